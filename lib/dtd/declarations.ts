// What a DTD says, as plain data. The same objects are events in a stream.

/** `<!ELEMENT name model>` */
export interface ElementDeclaration {
  readonly type: 'elementDecl';
  readonly name: string;
  /** `EMPTY`, `ANY` or the content model, without whitespace. */
  readonly model: string;
}

/** One attribute of an `<!ATTLIST>`. */
export interface AttributeDefinition {
  readonly name: string;
  /** A keyword such as `CDATA` or `ID`, or a list: `(a|b)`, `NOTATION (a|b)`. */
  readonly type: string;
  readonly mode: '#REQUIRED' | '#IMPLIED' | '#FIXED' | undefined;
  /** The default, decoded and normalised. */
  readonly value: string | undefined;
}

/** `<!ATTLIST name ...>` */
export interface AttlistDeclaration {
  readonly type: 'attlistDecl';
  /** The element's name. */
  readonly name: string;
  readonly attributes: readonly AttributeDefinition[];
}

/** The identifiers after `PUBLIC` or `SYSTEM`. */
export interface ExternalId {
  readonly publicId: string | undefined;
  readonly systemId: string | undefined;
}

/** `<!ENTITY name ...>` or `<!ENTITY % name ...>` */
export interface EntityDeclaration extends ExternalId {
  readonly type: 'entityDecl';
  readonly name: string;
  readonly parameter: boolean;
  /** The replacement text of an internal entity. */
  readonly value: string | undefined;
  /** The notation of an unparsed entity. */
  readonly notation: string | undefined;
}

/** `<!NOTATION name ...>` */
export interface NotationDeclaration extends ExternalId {
  readonly type: 'notationDecl';
  readonly name: string;
}

/**
 * A `%name;` between declarations. If the entity could be read, its declarations follow this
 * reference.
 */
export interface ParameterEntityReference {
  readonly type: 'parameterEntity';
  readonly name: string;
}

/** A comment, by value. */
export interface CommentData {
  readonly type: 'comment';
  readonly text: string;
}

/** A processing instruction, by value. */
export interface InstructionData {
  readonly type: 'instruction';
  readonly target: string;
  readonly data: string;
}

/** Anything that can stand in a DTD. */
export type Declaration =
  | ElementDeclaration
  | AttlistDeclaration
  | EntityDeclaration
  | NotationDeclaration
  | ParameterEntityReference
  | CommentData
  | InstructionData;

/** A whole document type declaration. */
export interface DoctypeData extends ExternalId {
  readonly name: string;
  readonly declarations: readonly Declaration[];
}

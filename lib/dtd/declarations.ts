// What a DTD says, as plain data. The same objects are events in a stream.

/** `<!ELEMENT name model>` */
export interface ElementDeclaration {
  /** Marks the declaration of an element. */
  readonly type: 'elementDecl';
  /** The name of the element. */
  readonly name: string;
  /** `EMPTY`, `ANY` or the content model, without whitespace. */
  readonly model: string;
}

/** One attribute of an `<!ATTLIST>`. */
export interface AttributeDefinition {
  /** The name of the attribute. */
  readonly name: string;
  /** A keyword such as `CDATA` or `ID`, or a list: `(a|b)`, `NOTATION (a|b)`. */
  readonly type: string;
  /** The keyword that follows the type, or `undefined` if there is only a default value. */
  readonly mode: '#REQUIRED' | '#IMPLIED' | '#FIXED' | undefined;
  /** The default, decoded and normalised. */
  readonly value: string | undefined;
}

/** `<!ATTLIST name ...>` */
export interface AttlistDeclaration {
  /** Marks the declaration of an element's attributes. */
  readonly type: 'attlistDecl';
  /** The element's name. */
  readonly name: string;
  /** The attributes that are declared, in order. */
  readonly attributes: readonly AttributeDefinition[];
}

/** The identifiers after `PUBLIC` or `SYSTEM`. */
export interface ExternalId {
  /** The public identifier, if there is one. */
  readonly publicId: string | undefined;
  /** The system identifier, which is an address, if there is one. */
  readonly systemId: string | undefined;
}

/** `<!ENTITY name ...>` or `<!ENTITY % name ...>` */
export interface EntityDeclaration extends ExternalId {
  /** Marks the declaration of an entity. */
  readonly type: 'entityDecl';
  /** The name of the entity, without `&` or `%`. */
  readonly name: string;
  /** Whether this is a parameter entity, which is declared with `%`. */
  readonly parameter: boolean;
  /** The replacement text of an internal entity. */
  readonly value: string | undefined;
  /** The notation of an unparsed entity. */
  readonly notation: string | undefined;
}

/** `<!NOTATION name ...>` */
export interface NotationDeclaration extends ExternalId {
  /** Marks the declaration of a notation. */
  readonly type: 'notationDecl';
  /** The name of the notation. */
  readonly name: string;
}

/**
 * A `%name;` between declarations. If the entity could be read, its declarations follow this
 * reference.
 */
export interface ParameterEntityReference {
  /** Marks a reference to a parameter entity. */
  readonly type: 'parameterEntity';
  /** The name of the entity, without `%` and `;`. */
  readonly name: string;
}

/** A comment, by value. */
export interface CommentData {
  /** Marks a comment. */
  readonly type: 'comment';
  /** The text between `<!--` and `-->`. */
  readonly text: string;
}

/** A processing instruction, by value. */
export interface InstructionData {
  /** Marks a processing instruction. */
  readonly type: 'instruction';
  /** The name that follows `<?`. */
  readonly target: string;
  /** The text that follows the target. */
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

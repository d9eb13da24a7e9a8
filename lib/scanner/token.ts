/** The kinds of piece. The last two come from the XML reader, not from a scanner. */
export const enum Token {
  /** The input so far holds no whole piece. */
  More,
  End,
  Text,
  StartTag,
  EmptyTag,
  EndTag,
  Comment,
  CData,
  Instruction,
  XmlDeclaration,
  Doctype,
  ByteOrderMark,
  /** In HTML: source that stands for nothing. */
  Ignored,
  /** Under `recover`: an element ends without an end tag. It has no source. */
  MissingEndTag,
  /** Under `recover`: an end tag that closes nothing. */
  StrayEndTag,
}

/**
 * The features that the scanner noticed in a text or a tag, so that later code need not search for
 * them again.
 */
export const enum Flag {
  None = 0,
  /** There is a reference to an entity other than the predefined five. */
  Entity = 1,
  /** An attribute declares a namespace, or has a prefix that needs checking. */
  Namespace = 2,
}

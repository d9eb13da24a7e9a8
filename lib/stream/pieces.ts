import type { XmlReader } from '../parser/xml-reader.js';

/** A cursor over the pieces of a document, in either mode: see `XmlReader`. */
export type Pieces = Pick<
  XmlReader,
  | 'next'
  | 'name'
  | 'depth'
  | 'offset'
  | 'declaration'
  | 'doctype'
  | 'source'
  | 'leaf'
  | 'text'
  | 'attributes'
>;

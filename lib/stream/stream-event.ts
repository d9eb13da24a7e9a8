import type { Declaration, ExternalId } from '../dtd/declarations.js';
import type { Attribute } from '../syntax/attribute-cursor.js';
import type { XmlDeclaration } from '../syntax/xml-declaration.js';

/**
 * One thing that a document says, by value: references are decoded and entities expanded. The
 * declarations of a DTD come between `startDoctype` and `endDoctype`.
 */
export type StreamEvent =
  | ({ readonly type: 'xmlDecl' } & XmlDeclaration)
  | ({ readonly type: 'startDoctype'; readonly name: string } & ExternalId)
  | Declaration
  | { readonly type: 'endDoctype' }
  | { readonly type: 'startElement'; readonly name: string; readonly attributes: Attribute[] }
  | { readonly type: 'endElement'; readonly name: string }
  | { readonly type: 'text'; readonly text: string }
  | { readonly type: 'cdata'; readonly text: string }
  | { readonly type: 'endDocument' };

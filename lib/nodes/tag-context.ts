import type { Attribute, AttributeCursor } from '../syntax/attribute-cursor.js';
import type { Mode } from '../syntax/mode.js';
import type { HtmlTagContext } from './html/html-tag-context.js';
import type { Text } from './text.js';
import type { XmlTagContext } from './xml-tag-context.js';

/**
 * What a Tag knows beyond its own text: its name, and the rules by which it is read and edited.
 * The parser shares one context among all tags of a name in a scope. A context never changes.
 */
export type TagContext = XmlTagContext | HtmlTagContext;

/** The members that the contexts of both modes have. */
export interface TagRules {
  readonly mode: Mode;
  /** The `nodeName`. */
  readonly name: string;
  readonly localName: string;
  readonly prefix: string | undefined;
  readonly namespaceURI: string | undefined;
  /** Whether the tag is the whole element: `<a/>`, or a void element of HTML. */
  readonly empty: boolean;
  /** The groups of HTML's elements that it is in. An element of XML is in none. */
  readonly groups: number;
  /** Whether a line break right after the tag is no part of the text, as in HTML's `pre`. */
  readonly dropsFirstLineBreak: boolean;

  hasName(name: string): boolean;
  /** The decoded attributes of a tag with this source. */
  attributes(source: string): Attribute[];
  attribute(source: string, name: string): string | undefined;
  /** Whether the cursor is at an attribute of that name. */
  isAt(cursor: AttributeCursor, name: string): boolean;
  /** Throws unless an attribute can have that name. */
  checkAttributeName(name: string): void;
  escapeAttribute(value: string, quote: '"' | "'"): string;
  /** A leaf that holds the value as text within this element. Throws if nothing can. */
  textNode(value: string): Text;
  /** The context for this tag after an edit has given it that source. */
  edited(source: string): TagContext;
}

// With `keepSpelling`, a node that is copied is written as its source has it. So is what stands among
// the nodes and is none: the declaration, the doctype, the whitespace around the root, an empty CDATA
// section, and an end tag that closes nothing.
import {
  endIndexOf,
  endsText,
  isNoText,
  nextChild,
  startOfText,
  valueBetween,
} from '../../model/children.js';
import { contentEnd, textBefore, type Markup } from '../../model/content.js';
import { isImplied, type Place } from '../../model/place.js';
import { DocumentType } from '../../nodes/document-type.js';
import { Endtag } from '../../nodes/endtag.js';
import { sourceOf } from '../../nodes/leaf.js';
import type { LeafNode, ParentNode } from '../../nodes/node.js';
import { Tag } from '../../nodes/tag.js';
import { nodeOf } from '../../nodes/walker.js';
import { AttributeCursor } from '../../syntax/attribute-cursor.js';
import { Char } from '../../syntax/characters.js';
import { escapeAttribute } from '../../syntax/escape.js';
import { ENDED_BY, Is } from '../../syntax/html/elements.js';
import { escapeHtmlAttribute } from '../../syntax/html/escape.js';
import { lineEndIn } from '../../syntax/margins.js';
import type { Mode } from '../../syntax/mode.js';
import { declaredPrefix } from '../../syntax/namespace-scope.js';
import type { ResultAttribute, ResultTag } from './result-tag.js';

/** How far the copy of a container has come among the children of its source. */
export interface ChildCursor {
  readonly holder: Place;
  /** The `index` of the last child that was copied. */
  index: number;
}

const ENTITY_REFERENCE = /&(?!#|(?:amp|lt|gt|quot|apos);)/;
/** In these elements, a text does not read as it would elsewhere. */
const OWN_RULES = Is.RawText | Is.EscapableText | Is.Preformatted | Is.Foreign;

export class SourceSpelling {
  /** The line end of the source document, which new text gets too. */
  readonly lineEnd: string;
  readonly #mode: Mode;
  /** Among the children of the source document, if its prolog is kept. */
  readonly #top: ChildCursor | undefined;
  readonly #keepsDoctype: boolean;
  /** The elements that have just ended and whose source has no end tag, the innermost first. */
  #unclosed: ResultTag[] = [];

  constructor(mode: Mode, document: Place | undefined, keepsDoctype: boolean) {
    this.#mode = mode;
    this.#top = document && { holder: document, index: -1 };
    this.#keepsDoctype = keepsDoctype && document !== undefined;
    this.lineEnd = (document && lineEndIn(String(document.node))) ?? '\n';
  }

  /** Makes an element keep its spelling, unless its source is of the other dialect. */
  adopt(tag: ResultTag): void {
    const { source, parent } = tag;
    if (source?.element.mode !== this.#mode) return;
    tag.cursor = (isImplied(source) && this.#cursorIn(parent)) || { holder: source, index: -1 };
  }

  /** What must be written before the next child of an element, or of the whole result. */
  before(parent: ResultTag | undefined, source: Place | undefined, isElement: boolean): string {
    const cursor = this.#cursorIn(parent);
    if (source !== undefined && isImplied(source)) return '';
    if (
      cursor !== undefined &&
      source !== undefined &&
      source.parent?.node === cursor.holder.node
    ) {
      return this.#endTagsBefore(source) + this.#advance(cursor, source.index);
    }
    if (cursor === undefined || parent !== undefined) return this.#endTagsBefore(undefined);
    // Anything else comes after the declaration, and an element takes the place of the root.
    const root = isElement ? cursor.holder.items.findIndex(Array.isArray) : 0;
    return this.#endTagsBefore(undefined) + this.#advance(cursor, 2 * root + 1);
  }

  /** The start tag of an element that keeps its spelling, with the attributes that it has now. */
  startTag(tag: ResultTag, hasContent: boolean): string {
    const source = tag.source!;
    const { markup, context, attributes } = source.element.startTag;
    if (isImplied(source) && tag.attributes.length === 0) return '';
    const isHtml = context.mode === 'html';
    const keyOf = (name: string): string => (isHtml ? name.toLowerCase() : name);
    const old = new Map(attributes.map(([name, value]) => [keyOf(name), value]));
    const wanted = new Map(tag.attributes.map((each) => [keyOf(each.name), each]));
    const written = new Set<string>();

    const cursor = AttributeCursor.over(markup);
    let result = markup.slice(0, cursor.end);
    while (cursor.next()) {
      const name = keyOf(cursor.name);
      const prefix = declaredPrefix(name);
      let value = wanted.get(name)?.value;
      if (prefix !== undefined) value = isHtml ? old.get(name) : (tag.scope.lookup(prefix) ?? '');
      if (value === undefined) continue;
      written.add(name);
      result += this.#writtenAt(cursor, source, value, value === old.get(name));
    }

    const quote = cursor.quote === Char.Apostrophe ? "'" : '"';
    const list =
      context.mode === 'xml' && this.#hasDoctype(source) ? context.attributeList : undefined;
    const isNew = (name: string, value: string): boolean =>
      !written.has(keyOf(name)) && list?.defaultOf(name) !== value;
    for (const [name, uri] of isHtml ? [] : tag.declarations) {
      if (isNew(name, uri)) result += ` ${name}=${this.#quoted(uri, quote)}`;
    }
    for (const attribute of tag.attributes) {
      const { name, value } = attribute;
      if (!isNew(name, value)) continue;
      result += this.attribute(attribute) ?? ` ${name}=${this.#quoted(value, quote)}`;
    }
    const close = markup.slice(cursor.end);
    const opens = hasContent && context.empty && !(context.groups & Is.Void);
    return result + (opens ? close.replace(/\s*\/>$/, '>') : close);
  }

  /** An attribute that was copied, with the space before it, unless its spelling cannot be kept. */
  attribute({ name, value, source }: ResultAttribute): string | undefined {
    if (source?.element.mode !== this.#mode || source.name !== name) return undefined;
    for (const cursor = AttributeCursor.over(source.element.startTag.markup); cursor.next();) {
      if (!source.element.startTag.context.isAt(cursor, name)) continue;
      return this.#writtenAt(cursor, source, value, true).replace(/^(?!\s)\/*/, ' ');
    }
    return undefined;
  }

  /** What ends an element that keeps its spelling. */
  endTag(tag: ResultTag, hadContent: boolean): string {
    const source = tag.source!;
    if (isImplied(source)) return '';
    const { startTag, endTag } = source.element;
    const { empty, groups } = startTag.context;
    const endsAsWritten = this.#unclosed.at(-1)?.source!.parent?.node === source.node;
    const inner = endsAsWritten ? '' : this.#endTagsBefore(undefined);
    if (empty) return hadContent && !(groups & Is.Void) ? `${inner}</${tag.name}>` : inner;
    const rest = inner + this.#advance(tag.cursor!, endIndexOf(source));
    if (endTag === undefined) this.#unclosed.push(tag);
    else if (endsAsWritten) this.#unclosed = [];
    return rest + (endTag?.markup ?? '');
  }

  /** The source of a text, unless it would read otherwise in its new parent. */
  text(source: Place, parent: ResultTag | undefined): string | undefined {
    const holder = source.parent?.node as ParentNode | undefined;
    if (holder?.mode !== this.#mode) return undefined;
    const groups =
      (holder.isElement() ? holder.startTag.context.groups : 0) | (parent?.groups ?? 0);
    if (groups & OWN_RULES && parent?.source?.node !== holder) return undefined;
    const { items } = source.parent!;
    const markup = sourceBetween(items, startOfText(items, source.index >> 1), source.index >> 1);
    return this.#readsAlike(markup, source) ? markup : undefined;
  }

  /** The source of a comment or an instruction. */
  leaf({ node, parent }: Place): string | undefined {
    const holder = parent?.node as ParentNode | undefined;
    return holder?.mode === this.#mode ? (node as LeafNode).markup : undefined;
  }

  /** What follows the last node of the result. */
  rest(): string {
    const top = this.#top;
    return top ? this.#advance(top, endIndexOf(top.holder)) : this.#endTagsBefore(undefined);
  }

  #cursorIn(parent: ResultTag | undefined): ChildCursor | undefined {
    return parent === undefined ? this.#top : parent.cursor;
  }

  #hasDoctype({ tree }: Place): boolean {
    return this.#keepsDoctype && tree === this.#top!.holder.tree;
  }

  #readsAlike(markup: string, source: Place): boolean {
    return this.#mode === 'html' || this.#hasDoctype(source) || !ENTITY_REFERENCE.test(markup);
  }

  #quoted(value: string, quote: '"' | "'"): string {
    const escape = this.#mode === 'html' ? escapeHtmlAttribute : escapeAttribute;
    return quote + escape(value, quote) + quote;
  }

  /** The attribute at a cursor, in which only the value is written anew, and only if it has to be. */
  #writtenAt(cursor: AttributeCursor, source: Place, value: string, isSame: boolean): string {
    const { source: markup, start, end, quote, nameEnd, valueStart } = cursor;
    if (isSame && this.#readsAlike(cursor.rawValue, source)) return markup.slice(start, end);
    const head =
      quote === 0 ? `${markup.slice(start, nameEnd)}=` : markup.slice(start, valueStart - 1);
    return head + this.#quoted(value, quote === Char.Apostrophe ? "'" : '"');
  }

  /** End tags that the source leaves out stay out if what follows ends the elements as it did there. */
  #endTagsBefore(next: Place | undefined): string {
    const unclosed = this.#unclosed;
    if (unclosed.length === 0) return '';
    this.#unclosed = [];
    const { parent, index, node } = unclosed.at(-1)!.source!;
    if (next !== undefined && parent !== undefined && next.parent?.node === parent.node) {
      const follows = nextChild(parent, index)?.index === next.index;
      if (follows || ENDED_BY.get(node!.nodeName)?.includes(next.node?.nodeName ?? '')) return '';
    }
    return unclosed.map(({ name }) => `</${name}>`).join('');
  }

  /** Moves a cursor to the child with that `index`, and gives what lies on the way and is no node. */
  #advance(cursor: ChildCursor, to: number): string {
    const { items } = cursor.holder;
    let markup = '';
    for (let index = cursor.index + 1; index < to; index++) {
      const end = index >> 1;
      const item = items[end];
      if (index % 2 === 1) {
        if (item instanceof DocumentType && this.#keepsDoctype) markup += item.markup;
      } else if (end === items.length || endsText(item)) {
        const start = startOfText(items, end);
        if (!isNoText(valueBetween(items, start, end), items)) continue;
        const source = sourceBetween(items, start, end);
        if (this.#readsAlike(source, cursor.holder)) markup += source;
      }
    }
    cursor.index = Math.max(cursor.index, to);
    return markup;
  }
}

/** As `valueBetween`, with each character as it is written. */
function sourceBetween(items: ParentNode, start: number, end: number): string {
  let markup = start === 0 ? '' : marginAfter(items[start - 1]);
  for (let i = start; i < end; i++) {
    const item: unknown = items[i];
    if (item instanceof Tag) markup += item.context.empty ? '' : item.trailingMargin;
    else if (item instanceof Endtag && i === contentEnd(items)) markup += textBefore(item);
    else if (item !== undefined && item !== null)
      markup += sourceOf(nodeOf(item, items) as LeafNode);
  }
  return end < items.length ? markup + textBefore(items[end]) : markup;
}

function marginAfter(node: Markup): string {
  if (!Array.isArray(node)) return node.trailingMargin;
  return (node.startTag.context.empty ? node.startTag : node.endTag)?.trailingMargin ?? '';
}

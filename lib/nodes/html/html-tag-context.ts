import { AttributeCursor, tagNameEnd, type Attribute } from '../../syntax/attribute-cursor.js';
import { asciiLowerCase, Char, normalizeLineEnds } from '../../syntax/characters.js';
import { ElementType } from '../../syntax/html/element-type.js';
import { Is, MATHML_NAMESPACE, SVG_NAMESPACE } from '../../syntax/html/elements.js';
import { checkRawText, escapeHtmlAttribute, withoutNulls } from '../../syntax/html/escape.js';
import { foreignAttributeName, foreignElementName } from '../../syntax/html/foreign-names.js';
import { decodeHtmlReferences } from '../../syntax/html/references.js';
import { markupStart } from '../../syntax/margins.js';
import { valueByExpandedName } from '../expanded-names.js';
import type { TagRules } from '../tag-context.js';
import type { Text } from '../text.js';
import { htmlTextNode, RawText } from './leaves.js';

/** Bits for the ways in which two tags of the same type can differ. */
export const enum Variant {
  Plain = 0,
  Empty = 1,
  /** In a `pre` or its like. */
  Preformatted = 2,
  /** An `annotation-xml` that says it holds HTML. */
  HoldsHtml = 4,
}

/** The context of a tag in HTML, and in the SVG and MathML inside it. */
export class HtmlTagContext implements TagRules {
  readonly type: ElementType;
  readonly name: string;
  readonly empty: boolean;
  /** Whether the element is, or is inside, one whose whitespace shows as it is. */
  readonly preformatted: boolean;
  /** Whether start tags and text inside are read as HTML's, rather than as foreign content. */
  readonly holdsHtml: boolean;

  private constructor(type: ElementType, variant: Variant) {
    const { groups } = type;
    this.type = type;
    this.name = type.name;
    this.empty = Boolean(variant & Variant.Empty || groups & Is.Void);
    this.preformatted = Boolean(variant & Variant.Preformatted || groups & Is.Preformatted);
    this.holdsHtml = Boolean(
      !(groups & Is.Foreign) || groups & Is.IntegrationPoint || variant & Variant.HoldsHtml,
    );
  }

  static for(type: ElementType, variant: Variant): HtmlTagContext {
    return (type.contexts[variant] ??= new HtmlTagContext(type, variant)) as HtmlTagContext;
  }

  /** The context of a start tag inside an element, or at the top of a page. */
  static of(source: string, parent?: HtmlTagContext): HtmlTagContext {
    const start = source.indexOf('<') + 1;
    const html = ElementType.of(source.slice(start, tagNameEnd(source, start)));
    const isForeign = parent?.readsAsForeign(html) && !breaksOut(html, source);
    const type = isForeign ? ElementType.of(html.name, parent!.namespaceURI) : rootTypeOf(html);
    return HtmlTagContext.ofType(type, source, parent?.preformatted ?? false);
  }

  /** The context of a start tag whose type is known. Only a foreign one's source matters. */
  static ofType(type: ElementType, source: string, preformatted: boolean): HtmlTagContext {
    let variant = preformatted ? Variant.Preformatted : Variant.Plain;
    if (!(type.groups & Is.Foreign)) return HtmlTagContext.for(type, variant);
    if (source.includes('/>')) {
      const cursor = AttributeCursor.over(source);
      while (cursor.next());
      if (cursor.selfClosing) variant |= Variant.Empty;
    }
    if (type.name === 'annotation-xml' && type.namespace === MATHML_NAMESPACE) {
      const encoding = HtmlTagContext.for(type, variant).attribute(source, 'encoding') ?? '';
      if (/^(?:text\/html|application\/xhtml\+xml)$/i.test(encoding)) variant |= Variant.HoldsHtml;
    }
    return HtmlTagContext.for(type, variant);
  }

  get mode(): 'html' {
    return 'html';
  }

  get localName(): string {
    return foreignElementName(this.name, this.type.namespace);
  }

  get prefix(): undefined {
    return undefined;
  }

  get namespaceURI(): string {
    return this.type.namespace;
  }

  get groups(): number {
    return this.type.groups;
  }

  get dropsFirstLineBreak(): boolean {
    return Boolean(this.type.groups & Is.Preformatted);
  }

  /** Whether the element holds text and no markup. */
  get holdsOnlyText(): boolean {
    return Boolean(this.type.groups & (Is.RawText | Is.EscapableText));
  }

  /** https://html.spec.whatwg.org/multipage/parsing.html#tree-construction-dispatcher */
  readsAsForeign({ name }: ElementType): boolean {
    const isMathMl = this.type.namespace === MATHML_NAMESPACE;
    if (!this.holdsHtml) return !(name === 'svg' && isMathMl && this.name === 'annotation-xml');
    return isMathMl && this.name !== 'annotation-xml' && /^m(?:glyph|alignmark)$/.test(name);
  }

  hasName(name: string): boolean {
    return (
      this.name === name || (this.name.length === name.length && this.name === asciiLowerCase(name))
    );
  }

  /** Of a name that is repeated, the first counts. */
  attributes(source: string): Attribute[] {
    const attributes: Attribute[] = [];
    const { groups, namespace } = this.type;
    // A set pays only for many attributes, where a search for each would be quadratic.
    let seen: Set<string> | undefined;
    for (const cursor = AttributeCursor.over(source); cursor.next();) {
      const lower = foldedName(cursor);
      const name = groups & Is.Foreign ? foreignAttributeName(lower, namespace) : lower;
      if (attributes.length === 16) seen ??= new Set(attributes.map(([each]) => each));
      let isRepeat = seen !== undefined && seen.size === seen.add(name).size;
      for (let i = 0; !seen && i < attributes.length; i++) isRepeat ||= attributes[i][0] === name;
      if (!isRepeat) attributes.push([name, valueAt(cursor)]);
    }
    return attributes;
  }

  attribute(source: string, name: string): string | undefined {
    const value = this.#written(source, name);
    return value === undefined && name[0] === '{' ? valueByExpandedName(this, source, name) : value;
  }

  isAt(cursor: AttributeCursor, name: string): boolean {
    return isNameAt(cursor.source, cursor.nameStart, cursor.nameEnd, name);
  }

  /** Passes over each ` name="value"` without reading the value. The cursor takes any other form. */
  #written(source: string, name: string): string | undefined {
    let index = markupStart(source) + 1 + this.name.length;
    while (source.charCodeAt(index) === Char.Space) {
      const start = index + 1;
      let end = start;
      let code = source.charCodeAt(end);
      while (code > Char.Greater || code === Char.Hyphen) code = source.charCodeAt(++end);
      if (code !== Char.Equals || end === start || source.charCodeAt(end + 1) !== Char.Quote) break;
      const close = source.indexOf('"', end + 2);
      if (close === -1) break;
      if (isNameAt(source, start, end, name))
        return decodeHtmlAttribute(source.slice(end + 2, close));
      index = close + 1;
    }
    if (source.charCodeAt(index) === Char.Greater) return undefined;
    const cursor = new AttributeCursor(source, index);
    while (cursor.next()) if (this.isAt(cursor, name)) return valueAt(cursor);
    return undefined;
  }

  checkAttributeName(name: string): void {
    if (/^[^\0- "'/<=>\x7f-\x9f]+$/.test(name)) return;
    throw new RangeError(`${JSON.stringify(name)} is not a valid HTML attribute name`);
  }

  escapeAttribute(value: string, quote: '"' | "'"): string {
    return escapeHtmlAttribute(value, quote);
  }

  textNode(value: string): Text {
    if (!(this.type.groups & Is.RawText)) return htmlTextNode(value);
    checkRawValue(value, this.name);
    return new RawText(value);
  }

  edited(source: string): HtmlTagContext {
    const isForeign = this.type.groups & Is.Foreign;
    return isForeign ? HtmlTagContext.ofType(this.type, source, this.preformatted) : this;
  }
}

/**
 * @throws RangeError unless a value stays text in a raw-text element. A `noscript` is one only with
 * `scripting`, and a parser without that reads the same characters as markup.
 */
export function checkRawValue(value: string, element: string): void {
  checkRawText(value, element);
  if (element !== 'noscript' || !/<[a-z!?/]/i.test(value)) return;
  throw new RangeError(
    'Where scripts do not run, this text of <noscript> would be markup; set its innerHTML',
  );
}

/** The type of a start tag that is read by HTML's rules: `svg` and `math` begin foreign content. */
export function rootTypeOf(type: ElementType): ElementType {
  if (type.name === 'svg') return ElementType.of('svg', SVG_NAMESPACE);
  return type.name === 'math' ? ElementType.of('math', MATHML_NAMESPACE) : type;
}

/** Whether a start tag ends the foreign content that it stands in. */
export function breaksOut(type: ElementType, source: string): boolean {
  if (type.name !== 'font') return Boolean(type.groups & Is.Breakout);
  const context = HtmlTagContext.for(type, Variant.Plain);
  return ['color', 'face', 'size'].some((name) => context.attribute(source, name) !== undefined);
}

function valueAt({ plain, rawValue }: AttributeCursor): string {
  return plain ? rawValue : decodeHtmlAttribute(rawValue);
}

/** The value of an attribute in HTML, given what stands between its quotes. */
export function decodeHtmlAttribute(raw: string): string {
  return /[&\r\0]/.test(raw)
    ? withoutNulls(decodeHtmlReferences(normalizeLineEnds(raw), 'attribute'))
    : raw;
}

/** The name at the cursor as HTML reads it. */
function foldedName({ source, nameStart, nameEnd, name }: AttributeCursor): string {
  for (let index = nameStart; index < nameEnd; index++) {
    const code = source.charCodeAt(index);
    if (code !== folded(code)) return withoutNulls(asciiLowerCase(name));
  }
  return name;
}

function isNameAt(source: string, start: number, end: number, name: string): boolean {
  if (end - start !== name.length) return false;
  for (let index = 0; index < name.length; index++) {
    if (folded(source.charCodeAt(start + index)) !== folded(name.charCodeAt(index))) return false;
  }
  return true;
}

/** A character of a name as HTML reads it: `A` as `a`, and U+0000 as U+FFFD. */
function folded(code: number): number {
  if (code > 0x5a) return code;
  return code >= 0x41 ? code + 0x20 : code === 0 ? 0xfffd : code;
}

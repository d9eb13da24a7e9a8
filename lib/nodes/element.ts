import type { Attribute } from '../syntax/attribute-cursor.js';
import { escapeText } from '../syntax/escape.js';
import { isVoidElement } from '../syntax/html/elements.js';
import type { Mode } from '../syntax/mode.js';
import { noteChange } from './changes.js';
import { classListOf, type ClassList } from './class-list.js';
import { characterDataOf } from './concatenate.js';
import { Container } from './container.js';
import { textOf } from './content.js';
import { editor } from './editor.js';
import { Endtag } from './endtag.js';
import { rareLinksIfAny, rareLinksOf } from './links.js';
import { ELEMENT_NODE } from './node-type.js';
import { defineAssignable, isNode, type ChildNode, type ParentNode } from './node.js';
import { isMadeInCode } from './notes.js';
import { parentFor } from './placed.js';
import { Tag } from './tag.js';
import { Text } from './text.js';

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging
   -- the interface declares what `defineAssignable` adds */
/**
 * An element is the array `[Tag, ...children, Endtag]`, or `[Tag]` if it is written as `<a/>`. It
 * has no Endtag if the source had none.
 */
export interface Element {
  /** The names in the `class` attribute, to read and to change. */
  classList: ClassList;
}

/** `[Tag, ...children, Endtag]`, or `[Tag]` when it is empty. It has no Endtag if the source had none. */
export class Element extends Container {
  #parent: ParentNode | undefined;

  /** Takes the start tag as markup: `new Element('<p>')`. */
  constructor(tag: string | Tag);
  /** @internal Room for that many items. */
  constructor(length: number);
  constructor(tag: string | Tag | number = 0) {
    super(typeof tag === 'number' ? tag : 1);
    if (typeof tag !== 'number') this[0] = tag instanceof Tag ? tag : new Tag(tag);
  }

  /**
   * Makes an element of a start tag, children and an end tag: `Element.of('<p>', child, '</p>')`.
   * The first string is markup, and so is the last if it is an end tag. Any other is text.
   */
  static of(tag: string | Tag, ...items: (ChildNode | string)[]): Element {
    const element = new Element(tag);
    const last = items.at(-1);
    const closes = typeof last === 'string' && /^\s*<\/[^<>]+>\s*$/.test(last);
    element.fillWith(closes ? items.slice(0, -1) : items);
    return closes ? element.endtag(last) : element;
  }

  override get nodeType(): typeof ELEMENT_NODE {
    return ELEMENT_NODE;
  }

  /** The name as it is written in XML, and in lower case in HTML. */
  override get nodeName(): string {
    return tagOf(this)?.nodeName ?? '#element';
  }

  /** The name without its prefix. */
  get localName(): string {
    return tagOf(this)?.localName ?? this.nodeName;
  }

  /** The part of the name before its colon. */
  get prefix(): string | undefined {
    return tagOf(this)?.prefix;
  }

  /** The namespace of the name, if it is in one. */
  get namespaceURI(): string | undefined {
    return tagOf(this)?.namespaceURI;
  }

  /** All the character data inside, as the DOM's `textContent`. Setting it replaces the content. */
  get text(): string {
    const tag: unknown = this[0];
    if (!(tag instanceof Tag)) return characterDataOf(this, 0, this.length);
    const endtag = this.endTag;
    const end = endtag === undefined ? this.length : this.length - 1;
    const first: unknown = end === 2 ? this[1] : undefined;
    const inner = first instanceof Text ? first.text : characterDataOf(this, 1, end);
    return (tag.context.empty ? '' : tag.trailingText) + inner + (endtag?.leadingMargin ?? '');
  }

  set text(value: string | number | bigint | boolean) {
    editor.setText(this, textOf(value, 'The text'));
  }

  /** Names and decoded values in source order, then the DTD's defaults. A new array each time. */
  get attributes(): Attribute[] {
    return tagOf(this)?.attributes ?? [];
  }

  /**
   * Returns the decoded value of an attribute, or `undefined`. Its name may be given as
   * `'{uri}local'`.
   */
  getAttribute(name: string): string | undefined {
    return tagOf(this)?.getAttribute(name);
  }

  /** Tells whether the attribute is written here or has a default in the DTD. */
  hasAttribute(name: string): boolean {
    return this.getAttribute(name) !== undefined;
  }

  /**
   * Sets an attribute to a value, which is escaped. No other character of the tag changes.
   * @throws RangeError if the name is not valid, the value cannot be written, or the tag would break
   * a rule of namespaces.
   */
  setAttribute(name: string, value: string | number | boolean): this {
    if (value === undefined || value === null) {
      throw new TypeError(`The value for ${name} is ${String(value)}; use removeAttribute`);
    }
    const text = typeof value === 'string' ? value : textOf(value, `The attribute ${name}`);
    editor.setAttribute(this, name, text);
    return this;
  }

  /** Removes an attribute, if it is written here. A default from the DTD then shows again. */
  removeAttribute(name: string): this {
    editor.removeAttribute(this, name);
    return this;
  }

  /**
   * Gives an attribute another name, if the element has it. Its place, quotes and value stay as they are
   * written. Either name may be given as `'{uri}local'`.
   * @throws RangeError if the new name is not valid, or another attribute has it.
   */
  renameAttribute(name: string, newName: string): this {
    editor.renameAttribute(this, name, newName);
    return this;
  }

  /**
   * Removes an attribute that is there and adds one that is not, with the value `''`; or does as `on`
   * says. Tells whether the element has it afterwards.
   */
  toggleAttribute(name: string, on: boolean = !this.hasAttribute(name)): boolean {
    if (!on) this.removeAttribute(name);
    else if (!this.hasAttribute(name)) this.setAttribute(name, '');
    return this.hasAttribute(name);
  }

  /**
   * Gives the element another name, in both its tags. Nothing else changes. A name given as
   * `'{uri}local'` takes the prefix or the default namespace that is in scope, or else declares one.
   * @throws RangeError if the name is not valid, or such an element of HTML cannot hold the content.
   */
  rename(name: string): this {
    editor.rename(this, name);
    return this;
  }

  /** Puts the content in the place of this element, and returns the element, which is then empty. */
  unwrap(): this {
    editor.unwrap(parentFor(this, 'unwrap'), this);
    return this;
  }

  /** Adds an end tag, given as markup: `el.endtag('</p>\n')`. */
  endtag(markup: string | Endtag): this {
    this.push(isNode(markup, Endtag) ? markup : new Endtag(markup));
    return this;
  }

  /**
   * Tells whether the start tag is the whole element. With `'xml'` that means it ends in `/>`; with
   * `'html'` a void name such as `br` will do too. A parsed element defaults to its own rules, and
   * a lone tag made in code to `'html'`.
   */
  isEmptyElement(mode?: Mode): boolean {
    const { context, markup } = this.startTag;
    const isLoneTag = this.length === 1 && context.mode === 'xml' && isMadeInCode(this);
    if (mode === undefined && !isLoneTag) return context.empty;
    return markup.endsWith('/>') || (mode !== 'xml' && isVoidElement(context.name.toLowerCase()));
  }

  /** @internal */
  override get parentHint(): ParentNode | undefined {
    return #parent in this ? this.#parent : rareLinksIfAny(this)?.parent;
  }

  /** @internal */
  override set parentHint(parent: ParentNode | undefined) {
    if (#parent in this) this.#parent = parent;
    else rareLinksOf(this).parent = parent;
  }

  /** @internal */
  isProxy(): boolean {
    return !(#parent in this);
  }

  /** @internal */
  get startTag(): Tag {
    const tag = tagOf(this);
    if (tag === undefined) throw new TypeError('This element has lost its start tag');
    return tag;
  }

  /** @internal */
  set startTag(tag: Tag) {
    this[this[0] instanceof Tag ? 0 : this.indexOf(this.startTag)] = tag;
    noteChange(this);
  }

  /** @internal The end tag that closes this element, if one is written. */
  get endTag(): Endtag | undefined {
    const last: unknown = this[this.length - 1];
    return last instanceof Endtag && !last.stray ? last : undefined;
  }

  /** @internal */
  get mode(): Mode {
    return tagOf(this)?.context.mode ?? 'xml';
  }

  /** @internal */
  newElement(tag: Tag): Element {
    return new Element(tag);
  }

  /** @internal */
  textNode(value: string): Text {
    return tagOf(this)?.context.textNode(value) ?? new Text(escapeText(value));
  }

  /** @internal */
  override hasName(name: string): boolean {
    return tagOf(this)?.hasName(name) ?? false;
  }
}
defineAssignable<Element>(Element.prototype, { classList: classListOf });

// These are not private methods, which would cost every element a slot for V8's brand check.

/** The Tag is the first item, unless a method such as `reverse` has moved it. */
function tagOf(element: Element): Tag | undefined {
  const first: unknown = element[0];
  return first instanceof Tag ? first : element.find((item) => item instanceof Tag);
}

import { cdata, comment, instruction, type Value } from '../../build/leaves.js';
import { Adoption } from '../../edit/adopt/adoption.js';
import { clone } from '../../edit/clone.js';
import { indentElement, WIDEST_INDENT } from '../../edit/layout/indentation.js';
import { isNonBlankText } from '../../edit/layout/whitespace.js';
import { optionsOf } from '../../errors/kind-of.js';
import { textOf } from '../../nodes/content.js';
import type { Document } from '../../nodes/document.js';
import type { Element } from '../../nodes/element.js';
import { stripMargins } from '../../nodes/margins.js';
import type { ChildNode, LeafNode, Node } from '../../nodes/node.js';
import { Origin } from '../../nodes/origin.js';
import { isBlank, isXmlCharacter } from '../../syntax/characters.js';
import { escapeAttribute, escapeText } from '../../syntax/escape.js';
import { checkName } from '../../syntax/names.js';
import { NamespaceScope } from '../../syntax/namespace-scope.js';
import { MarkupChecker } from './markup-checker.js';
import { SinkWriter, type Sink } from './sink.js';
import { refuse, StartTag } from './start-tag.js';

/** How a Writer lays out what it writes. */
export interface WriterOptions {
  /** Gives each element a line of its own, except beside text. Default false. */
  readonly prettify?: boolean;
  /** What each level is indented by. Default two spaces. */
  readonly indent?: string;
}

interface OpenElement {
  readonly tag: StartTag;
  /**
   * Whether whitespace would be text here, because the element or one of its ancestors has text.
   */
  isMixed: boolean;
  hasLines: boolean;
}

/**
 * Writes an XML document to a sink as the calls come. A call that would make it malformed throws a
 * `RangeError` and writes nothing.
 */
export class Writer {
  /** Whether elements get lines of their own. It may be changed on the way. */
  prettify: boolean;

  readonly #sink: SinkWriter;
  readonly #unit: string;
  readonly #checker = new MarkupChecker();
  readonly #open: OpenElement[] = [];
  /** The start tag that still lacks its `>`. */
  #tag: StartTag | undefined;
  #attribute: { readonly name: string; value: string } | undefined;
  #stage: 'empty' | 'prolog' | 'root' | 'ended' = 'empty';
  /** Whether what was last written is a line break, with or without indentation. */
  #onFreshLine = true;

  constructor(sink: Sink, options: WriterOptions = {}) {
    const { prettify = false, indent = '  ' } = optionsOf(options, 'new Writer');
    if (/[^ \t]/.test(indent)) throw new RangeError('The indent must be spaces or tabs');
    this.#sink = new SinkWriter(sink);
    this.prettify = prettify;
    this.#unit = indent;
  }

  /** Starts an element. Its tag stays open for attributes until the next other call. */
  startElement(name: string): this {
    const tag = new StartTag(name, this.#scope);
    this.#checkRootIsNew(name);
    this.#markup(`<${name}`);
    this.#open.push({ tag, isMixed: this.#open.at(-1)?.isMixed ?? false, hasLines: false });
    this.#tag = tag;
    this.#stage = 'root';
    return this;
  }

  /** Writes an attribute of the element that has just started. */
  attribute(name: string, value: Value): this {
    const text = textOf(value, `The value of ${name}`);
    const tag = this.#tagFor(name);
    const markup = ` ${name}="${escapeAttribute(text)}"`;
    tag.addAttribute(name, text);
    return this.#put(markup);
  }

  /** Starts an attribute whose value comes from `write` and the methods for references. */
  startAttribute(name: string): this {
    this.#tagFor(name);
    this.#attribute = { name, value: '' };
    return this.#put(` ${name}="`);
  }

  /** Ends the attribute of `startAttribute`. */
  endAttribute(): this {
    if (this.#attribute === undefined) refuse('no attribute has been started');
    this.#tag!.addAttribute(this.#attribute.name, this.#attribute.value);
    this.#attribute = undefined;
    return this.#put('"');
  }

  /** Writes the `>` of an open start tag, so that the element ends as `<a></a>`, not `<a/>`. */
  finishStartTag(): this {
    return this.#put(this.#closeTag('>'));
  }

  /** Ends the innermost element. If a name is given, it must be that element's. */
  endElement(name?: string): this {
    const element = this.#open.at(-1);
    if (element === undefined) refuse('there is no element to end');
    const own = element.tag.name;
    if (name !== undefined && name !== own) refuse(`</${name}> does not close <${own}>`);
    const breaks = this.prettify && element.hasLines && !element.isMixed && !this.#onFreshLine;
    const line = breaks ? this.#line(this.#open.length - 1) : '';
    const markup = this.#closeTag('/>') || `${line}</${own}>`;
    this.#open.pop();
    return this.#put(markup);
  }

  /** Writes text, escaped: content, or part of the value after `startAttribute`. */
  write(value: Value): this {
    const text = textOf(value, 'A text');
    if (this.#attribute !== undefined) return this.#inAttribute(escapeAttribute(text), text);
    if (this.#open.length > 0)
      return text === '' ? this.finishStartTag() : this.#text(escapeText(text));
    if (!isBlank(text)) refuse('text cannot stand outside the root element');
    return this.#put(text);
  }

  /** Writes a CDATA section. Around `]]>`, it closes and opens again. */
  cdataSection(content: Value): this {
    return this.#text(String(cdata(content)));
  }

  /** Writes `&name;`, for a predefined entity or one that the written doctype declares. */
  entityReference(name: string): this {
    checkName(name, 'entity');
    const reference = `&${name};`;
    if (this.#attribute) return this.#inAttribute(reference, this.#checker.valueOf(reference));
    this.#checker.checkContent(reference, this.#scope);
    return this.#text(reference);
  }

  /** Writes a reference to a code point, or to the first character of a string. */
  characterReference(character: number | string): this {
    const point = typeof character === 'string' ? character.codePointAt(0) : character;
    if (!Number.isInteger(point) || !isXmlCharacter(point!)) {
      refuse(`XML cannot hold the character ${JSON.stringify(character)}`);
    }
    const reference = `&#${point};`;
    if (this.#attribute) return this.#inAttribute(reference, String.fromCodePoint(point!));
    return this.#text(reference);
  }

  /** Writes a comment with exactly this text. */
  comment(text: Value): this {
    return this.#markup(String(comment(text)));
  }

  /** Writes a processing instruction; with the target `xml`, first of all, the XML declaration. */
  processingInstruction(target: string, data?: Value): this {
    return this.writeNodeTree(instruction(target, data));
  }

  /** Starts a new line, indented for the present depth. */
  indent(): this {
    this.#put(this.#closeTag('>') + this.#line(this.#open.length));
    this.#onFreshLine = true;
    if (this.#open.length > 0) this.#open.at(-1)!.hasLines = true;
    return this;
  }

  /**
   * Writes a node and all that it holds. It keeps its values and namespaces, and is not changed.
   */
  writeNodeTree(node: Node): this {
    if (node.isDocument()) return this.writeDocument(node);
    if (node.isFragment()) for (const child of node.children()) this.writeNodeTree(child);
    else if (node.isTag() || node.isEndtag()) refuse('a tag cannot be written without its element');
    else if (node.isDoctype() || node.isInstruction('xml')) this.#prolog(node);
    else if (node.isText()) this.write(node.text);
    else this.#content(node);
    return this;
  }

  /** Writes a whole document. With nothing before it and no `prettify`, that is its very markup. */
  writeDocument(document: Document): this {
    if (this.#stage !== 'empty' || this.prettify || document.mode === 'html') {
      for (const child of document.children()) {
        if (!(this.prettify && child.isText() && isBlank(child.text))) this.writeNodeTree(child);
      }
      return this;
    }
    const markup = String(document);
    this.#checker.checkDocument(markup);
    this.#put(markup);
    this.#stage = 'root';
    return this;
  }

  /**
   * Resolves when the sink can take more: a Node stream has drained, or the promises from its
   * `write` have settled. Await it now and then while writing a large document, and before closing
   * a sink that gives promises. It rejects if the sink fails.
   */
  ready(): Promise<void> {
    return this.#sink.ready();
  }

  /** Ends the document, which must be complete. The sink is left open. */
  end(): this {
    const open = this.#open.at(-1);
    if (open !== undefined) refuse(`<${open.tag.name}> has not been ended`);
    if (this.#stage === 'empty' || this.#stage === 'prolog') refuse('there is no root element');
    this.#put(this.prettify && !this.#onFreshLine ? '\n' : '');
    this.#stage = 'ended';
    this.#sink.release();
    return this;
  }

  get #scope(): NamespaceScope {
    return this.#open.at(-1)?.tag.scope ?? NamespaceScope.INITIAL;
  }

  get #addsLines(): boolean {
    return this.prettify && !this.#open.at(-1)?.isMixed && !this.#scope.preservesSpace;
  }

  #checkRootIsNew(name: string): void {
    if (this.#open.length === 0 && this.#stage === 'root')
      refuse(`<${name}> would be a second root`);
  }

  #tagFor(attribute: string): StartTag {
    if (this.#tag === undefined)
      refuse(`the attribute ${attribute} has no open start tag to go in`);
    this.#checkNoAttribute();
    this.#tag.checkAttribute(attribute);
    return this.#tag;
  }

  #checkNoAttribute(): void {
    if (this.#attribute) refuse(`the attribute ${this.#attribute.name} has not been ended`);
  }

  /** If a start tag is open, closes the tag and returns `closer`. */
  #closeTag(closer: string): string {
    if (this.#tag === undefined) return '';
    this.#checkNoAttribute();
    this.#tag.checkPrefixes();
    this.#tag = undefined;
    return closer;
  }

  #inAttribute(markup: string, value: string): this {
    this.#attribute!.value += value;
    return this.#put(markup);
  }

  #text(markup: string): this {
    const parent = this.#open.at(-1);
    if (parent === undefined) refuse('text cannot stand outside the root element');
    this.#put(this.#closeTag('>') + markup);
    parent.isMixed = true;
    return this;
  }

  /** Writes markup, on a line of its own where that is wanted and harmless. */
  #markup(markup: string): this {
    const breaks = this.#addsLines && !this.#onFreshLine;
    this.#put(this.#closeTag('>') + (breaks ? this.#line(this.#open.length) : '') + markup);
    if (breaks && this.#open.length > 0) this.#open.at(-1)!.hasLines = true;
    return this;
  }

  #prolog(node: LeafNode): void {
    if (this.#stage !== 'empty' && (this.#stage !== 'prolog' || !node.isDoctype())) {
      refuse('the XML declaration must come first, and the doctype before the root element');
    }
    const markup = node.markup.replace(/^<!doctype/i, '<!DOCTYPE');
    this.#checker.addToProlog(markup);
    this.#markup(markup + (this.prettify ? '' : node.trailingMargin));
  }

  #content(node: ChildNode): void {
    const scope = this.#scope;
    const destination = { mode: 'xml', origin: Origin.LOST, scope } as const;
    const nodes = Adoption.plan([clone(node)], destination).commit();
    if (this.#addsLines && !isNonBlankText(node)) {
      stripMargins(nodes, 0);
      if (node.isElement()) this.#layOut(nodes[0] as Element);
    }
    const markup = nodes.join('');
    this.#checker.checkContent(markup, scope);
    if (isNonBlankText(node)) return void this.#text(markup);
    if (node.isElement()) this.#checkRootIsNew(node.nodeName);
    this.#markup(this.#addsLines ? markup.trimStart() : markup);
    if (node.isElement()) this.#stage = 'root';
  }

  #layOut(element: Element): void {
    const indent = this.#line(this.#open.length).slice(1);
    indentElement(element, { indent, unit: this.#unit, lineEnd: '\n' }, true);
  }

  #line(depth: number): string {
    return `\n${this.#unit.repeat(Math.min(depth, WIDEST_INDENT / (this.#unit.length || 1)))}`;
  }

  #put(markup: string): this {
    if (this.#stage === 'ended') refuse('the document has been ended');
    if (markup === '') return this;
    this.#sink.write(markup);
    if (this.#stage === 'empty') this.#stage = 'prolog';
    this.#onFreshLine = markup.endsWith('\n');
    return this;
  }
}

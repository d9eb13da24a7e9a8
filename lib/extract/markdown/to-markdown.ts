import { optionsOf } from '../../errors/kind-of.js';
import { textAfter, textBefore } from '../../model/content.js';
import { readContent, type ContentHandler } from '../../model/read-content.js';
import { checkNode } from '../../nodes/arguments.js';
import type { Element } from '../../nodes/element.js';
import type { LeafNode, Node, ParentNode } from '../../nodes/node.js';
import { drawsFormulas, splitAtFormulas } from '../parts/formulas.js';
import { findNotes, isBackLink, withoutLabel, type Note, type Footnotes } from '../parts/notes.js';
import { PlainParts } from '../parts/plain-parts.js';
import { isHidden, isUnseen, parseStyle } from '../rendering.js';
import { baseOf, type Address } from '../urls.js';
import { MarkdownConverter } from './converter.js';
import { compileRules, type Conversion, type MarkdownRule } from './rules.js';

/** How `toMarkdown` reads a node. */
export interface MarkdownOptions {
  /** The page's address. With it, links and images are absolute. */
  readonly url?: Address;
  /** Includes elements with `hidden`, and closed `dialog`s. Default false. */
  readonly hidden?: boolean;
  /** Leaves out what a `style` attribute hides. Default false. */
  readonly styles?: boolean;
  /** With `false`, images are left out. Default true. */
  readonly images?: boolean;
  /**
   * Your own conversions. The first rule whose pattern matches an element decides its Markdown.
   * @example
   * ```ts
   * import { parseHTML } from 'soxtree';
   * import { toMarkdown } from 'soxtree/extract';
   *
   * const page = parseHTML('<mark>new</mark>');
   * toMarkdown(page, { rules: [['mark', (element, content) => `==${content}==`]] }); // => '==new=='
   * ```
   */
  readonly rules?: readonly MarkdownRule[];
}

/**
 * Writes a node as CommonMark, with GFM's tables, task lists, strike-through and footnotes, and
 * formulas as TeX between dollar signs. Text is escaped so that it stays text. Like `readableText`,
 * it has no line end after its last line.
 * @throws TypeError if `url` is not absolute, or a rule is not a pattern and a function.
 * @example
 * ```ts
 * import { parseHTML } from 'soxtree';
 * import { toMarkdown } from 'soxtree/extract';
 *
 * toMarkdown(parseHTML('<h1>Tides</h1><p>It is <b>high</b>.')); // => '# Tides\n\nIt is **high**.'
 * ```
 */
export function toMarkdown(node: Node, options?: MarkdownOptions): string {
  checkNode(node, 'toMarkdown');
  const reader = new MarkdownReader(node, optionsOf(options, 'toMarkdown'));
  readContent(node, reader);
  return reader.finish();
}

/** Whether a node may say how the page is to be read. */
function isSetting(node: Node): node is Element {
  return node.isElement() && (node.localName === 'base' || node.localName === 'script');
}

/** Decides what is written and where: it applies the rules, makes parts plain, and moves the notes. */
class MarkdownReader implements ContentHandler {
  readonly #root: Node;
  readonly #options: MarkdownOptions;
  readonly #conversionOf: ReturnType<typeof compileRules>;
  readonly #parts = new PlainParts();
  readonly #hasTexInText: boolean;
  readonly #ancestors: ParentNode[];
  /** For each open element that a rule matches, the rule and the converter around the element. */
  readonly #ruled: ({ convert: Conversion; outer: MarkdownConverter } | undefined)[] = [];
  readonly #main: MarkdownConverter;
  #converter: MarkdownConverter;

  readonly #notes: Footnotes;
  /** The notes whose marks have been written, and the note that each of their nodes belongs to. */
  readonly #numbers = new Map<Note, number>();
  readonly #noteOfNode = new Map<Node, Note>();
  /** The notes whose place has been passed. They are written once no list or table is open. */
  readonly #due = new Set<Note>();
  readonly #written = new Set<Note>();
  /** The note that is being written, and whether its text is yet to begin. */
  #note: Note | undefined;
  #isAtNoteStart = false;

  constructor(root: Node, options: MarkdownOptions) {
    const settings = root.isDocument() ? root.descendants(isSetting) : [];
    const base = settings.find((node) => node.localName === 'base' && node.hasAttribute('href'));
    this.#root = root;
    this.#options = options;
    this.#conversionOf = compileRules(options.rules);
    this.#hasTexInText = settings.some(drawsFormulas);
    this.#ancestors = Array.isArray(root) && !root.isElement() ? [root] : [];
    this.#main = this.#converter = new MarkdownConverter({
      root,
      base: baseOf(options.url, base?.getAttribute('href')),
      images: options.images ?? true,
    });
    this.#notes = findNotes(root, (element) => isUnseen(element) || this.#isHidden(element));
  }

  finish(): string {
    this.#writeNotes(this.#numbers.keys());
    return this.#main.finish();
  }

  open(given: Element): Element | undefined {
    if (given !== this.#root && (this.#isHidden(given) || this.#isTakenByNote(given))) return;
    let element: Element | undefined = given;
    let convert = this.#conversionOf(given, this.#ancestors);
    if (convert === undefined && !this.#converter.isInCodeBlock) {
      element = this.#parts.resolve(given);
      if (element === undefined || this.#addMark(element)) return undefined;
      if (element !== given) convert = this.#conversionOf(element, this.#ancestors);
    }
    const outer = this.#converter;
    if (convert === undefined) {
      if (!outer.open(element, given === this.#root)) return undefined;
    } else if (isUnseen(element) || element.localName === 'svg') {
      return void outer.insert(element, convert(element, ''));
    } else {
      this.#converter = outer.forContentOf(element);
    }
    this.#ruled.push(convert && { convert, outer });
    this.#ancestors.push(element);
    return element;
  }

  close(): void {
    const element = this.#ancestors.pop() as Element;
    const ruled = this.#ruled.pop();
    if (ruled === undefined) {
      this.#converter.close();
    } else {
      const inner = this.#converter;
      this.#converter = ruled.outer;
      ruled.outer.insert(element, ruled.convert(element, inner.finish()), inner);
    }
    const isFree = this.#note === undefined && this.#converter === this.#main;
    if (this.#due.size > 0 && isFree && this.#main.isBetweenBlocks) this.#writeNotes(this.#due);
  }

  text(written: string, leaf?: LeafNode): void {
    if (leaf !== undefined && this.#isTakenByNote(leaf)) return;
    const value = this.#isAtNoteStart ? withoutLabel(written, this.#note!) : written;
    if (this.#isAtNoteStart && written.trim() !== '') this.#isAtNoteStart = false;
    const converter = this.#converter;
    if (!this.#hasTexInText || converter.isInCode) return converter.text(value);
    for (const piece of splitAtFormulas(value)) {
      if (typeof piece === 'string') converter.text(piece);
      else converter.addFormula(piece);
    }
  }

  strayEndTag(name: 'p' | 'br'): void {
    this.#converter.strayEndTag(name);
  }

  #isHidden(element: Element): boolean {
    const { hidden, styles } = this.#options;
    if (hidden) return false;
    const { display, visibility } = parseStyle((styles && element.getAttribute('style')) || '');
    return display === 'none' || visibility === 'hidden' || isHidden(element);
  }

  /** Whether a node is written with a note rather than here, or only serves to find the note. */
  #isTakenByNote(node: Node): boolean {
    if (this.#notes.byMark.size === 0) return false;
    const note = this.#noteOfNode.get(node);
    if (note !== undefined && note !== this.#note) {
      this.#due.add(note);
      return true;
    }
    if (!node.isElement()) return false;
    if (this.#note === undefined) return this.#notes.switches.has(node);
    return !(this.#note.nodes.length === 1 && note) && isBackLink(node, this.#notes);
  }

  #addMark(element: Element): boolean {
    const note = this.#notes.byMark.get(element);
    if (note === undefined) return false;
    if (!this.#numbers.has(note)) {
      this.#numbers.set(note, this.#numbers.size + 1);
      for (const node of note.nodes) this.#noteOfNode.set(node, note);
    }
    if (note.nodes[0]?.parentNode === element) this.#due.add(note);
    this.#converter.addNoteMark(this.#numbers.get(note)!);
    return true;
  }

  /** The list may grow meanwhile, as a note can have marks of its own. */
  #writeNotes(notes: Iterable<Note>): void {
    for (const note of notes) {
      if (this.#written.has(note)) continue;
      this.#written.add(note);
      [this.#note, this.#isAtNoteStart] = [note, true];
      const end = this.#main.openNote(this.#numbers.get(note)!, note.nodes);
      for (const node of note.nodes) {
        if (node.isElement()) this.text(textBefore(node));
        readContent(node, this);
        if (node.isElement()) this.text(textAfter(node));
      }
      end();
    }
    [this.#note, this.#isAtNoteStart] = [undefined, false];
    this.#due.clear();
  }
}

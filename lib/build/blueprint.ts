import { destinationIn, holdsOnlyText } from '../edit/adopt/destination.js';
import { ParseError } from '../errors/parse-error.js';
import type { DocumentFragment } from '../nodes/document-fragment.js';
import type { Document } from '../nodes/document.js';
import { RawText } from '../nodes/html/leaves.js';
import { sourceOf } from '../nodes/leaf.js';
import type { LeafNode, ParentNode } from '../nodes/node.js';
import { SilentText } from '../nodes/text.js';
import { Walker } from '../nodes/walker.js';
import { parse, parseFragment } from '../parser/parse.js';
import { CODE_ELEMENTS } from '../syntax/html/name-lists.js';
import type { Mode } from '../syntax/mode.js';

/**
 * A template, parsed once with a marker for each interpolation. The values are never parsed, so no
 * value can become markup.
 */
export class Blueprint {
  readonly mode: Mode;
  readonly tree: Document | DocumentFragment;
  readonly #stem: string;
  readonly #markers: RegExp;
  /** The interpolations that stand in content. Each has become a comment, which owns its margins. */
  readonly #inContent = new Set<number>();

  constructor(strings: TemplateStringsArray, mode: Mode) {
    // A tagged template has no cooked string where it holds an escape such as `\u` in a path.
    const parts = strings.map((cooked: string | undefined, index) => cooked ?? strings.raw[index]);
    const whole = parts.join('').toLowerCase();
    let stem = 'interpolation_';
    while (whole.includes(stem)) stem += '_';
    this.mode = mode;
    this.#stem = stem;
    this.#markers = new RegExp(`${stem}(\\d+)_`, 'g');
    this.tree = this.#parse(parts);
    this.#locate(parts.length - 1);
    if (this.#inContent.size > 0) this.tree = this.#parse(parts);
  }

  hasMarker(text: string): boolean {
    return text.includes(this.#stem);
  }

  /** The number of the interpolation that makes up a whole text. */
  soleMarker(text: string): number | undefined {
    const [number] = this.#numbersIn(text);
    return text === this.#marker(number) ? number : undefined;
  }

  /** The number of the interpolation in content that a leaf stands for. */
  contentAt(leaf: LeafNode): number | undefined {
    const number = leaf.isComment() ? this.soleMarker(leaf.text) : undefined;
    return number !== undefined && this.#inContent.has(number) ? number : undefined;
  }

  replaceMarkers(text: string, valueOf: (number: number) => string): string {
    return text.replace(this.#markers, (_, number: string) => valueOf(Number(number) - 1));
  }

  #marker(number: number): string {
    return `${this.#stem}${number + 1}_`;
  }

  #numbersIn(text: string): number[] {
    return Array.from(text.matchAll(this.#markers), (match) => Number(match[1]) - 1);
  }

  #parse(parts: readonly string[]): Document | DocumentFragment {
    const source = parts.reduce((joined, part, index) => {
      const marker = this.#marker(index - 1);
      return joined + (this.#inContent.has(index - 1) ? `<!--${marker}-->` : marker) + part;
    });
    // A prefix may be declared where the result is put.
    const options = { mode: this.mode, namespaces: false };
    try {
      return this.mode === 'xml' && /^\s*<\?xml\s|^[^[]*<!DOCTYPE/.test(source)
        ? parse(source.trimStart(), options)
        : parseFragment(source, options);
    } catch (error) {
      if (!(error instanceof ParseError) || !source.startsWith(this.#stem, error.offset))
        throw error;
      const [number] = this.#numbersIn(source.slice(error.offset));
      throw this.#refusal(number, 'in markup', error);
    }
  }

  /**
   * Finds where each interpolation stands, and refuses an interpolation whose value could not
   * remain text in that position.
   */
  #locate(count: number): void {
    const unseen = new Set(Array.from({ length: count }, (_, number) => number));
    for (const walker = new Walker(this.tree); walker.next();) {
      const { node, ancestors } = walker;
      if (Array.isArray(node) || !this.hasMarker(sourceOf(node))) continue;
      const parent = ancestors[ancestors.length - 1];
      const allowed = this.#numbersIn(valuesOf(node, parent));
      for (const number of this.#numbersIn(sourceOf(node))) {
        if (!allowed.includes(number)) throw this.#refusal(number, placeName(node, parent));
        if (node.isText() && !holdsOnlyText(destinationIn(parent))) this.#inContent.add(number);
        unseen.delete(number);
      }
    }
    for (const number of unseen) throw this.#refusal(number, 'in markup');
  }

  #refusal(number: number, where: string, cause?: Error): SyntaxError {
    return new SyntaxError(
      `Interpolation ${number + 1} of this ${this.mode} template stands ${where}, where it could ` +
        'not stay text; put it in content or a quoted attribute value, or use element()',
      cause && { cause },
    );
  }
}

/** The parts of a leaf in which an interpolation can stand. */
function valuesOf(leaf: LeafNode, parent: ParentNode): string {
  if (leaf.isTag()) return leaf.attributes.map(([, value]) => value).join(' ');
  if (leaf.isComment()) return leaf.markup.startsWith('<!--') ? leaf.text : '';
  if (leaf.isCDATA()) return leaf.text;
  const isCode = parent.mode === 'html' && CODE_ELEMENTS.has(parent.nodeName);
  const isText =
    leaf.isText() && !(isCode || leaf instanceof RawText || leaf instanceof SilentText);
  return isText ? leaf.text : '';
}

function placeName(leaf: LeafNode, parent: ParentNode): string {
  if (leaf.isTag() || leaf.isEndtag()) return 'in a name';
  return leaf.isText() && parent.isElement() ? `in <${parent.nodeName}>` : 'in markup';
}

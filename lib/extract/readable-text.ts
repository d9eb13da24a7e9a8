// Follows `innerText` under the browser's own style sheet and no other.
import { optionsOf } from '../errors/kind-of.js';
import { checkNode } from '../nodes/arguments.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { TextLines, type LineSink } from './lines.js';
import { readContent, type ContentHandler } from '../model/read-content.js';
import {
  isBlock,
  isHidden,
  isPreformatted,
  isUnseen,
  parseStyle,
  type Style,
} from './rendering.js';

/** What `readableText` counts as shown. */
export interface ReadableTextOptions {
  /** Includes what is hidden, and the content of closed `details` and `dialog`. Default false. */
  readonly hidden?: boolean;
  /** Obeys `display` and `visibility` in `style` attributes. Default false. */
  readonly styles?: boolean;
}

/**
 * Returns the text of a page, or of a part of one, as a reader sees it. Blocks and `br` start new
 * lines, tabs separate table cells, and whitespace is collapsed except in `pre`. Hidden content is
 * left out, but the given node is read even if it is hidden itself.
 * @example
 * ```ts
 * import { parseHTML, readableText } from 'soxtree';
 *
 * readableText(parseHTML('<div>a   b<br>c<script>d()</script></div>')); // => 'a b\nc'
 * ```
 */
export function readableText(node: Node, options?: ReadableTextOptions): string;
/** This form allows `nodes.map(readableText)`, which passes an index as the second argument. */
export function readableText(node: Node, index: number): string;
export function readableText(node: Node, options?: ReadableTextOptions | number): string {
  checkNode(node, 'readableText');
  const lines = new TextLines();
  const settings = optionsOf(options as ReadableTextOptions, 'readableText');
  readContent(node, new TextReader(node, settings, lines));
  return lines.text;
}

/** How the content of an open element shows. */
interface State {
  readonly isBlock: boolean;
  readonly preformatted: boolean;
  /** False under `visibility: hidden`, which an element inside can undo. */
  readonly visible: boolean;
  /** A closed `details` shows only its summary. */
  readonly folded: boolean;
}

const NO_STYLE: Style = {};

/** @internal Decides what is shown, and where lines and cells start. */
export class TextReader implements ContentHandler {
  readonly lines: LineSink;
  readonly #root: Node;
  readonly #options: ReadableTextOptions;
  readonly #outer: State[] = [];
  #state: State;

  constructor(root: Node, options: ReadableTextOptions, lines: LineSink) {
    this.lines = lines;
    this.#root = root;
    this.#options = options;
    const context = root.isElement() ? root.startTag.context : undefined;
    const preformatted = context?.mode === 'html' && context.preformatted;
    this.#state = { isBlock: false, preformatted, visible: true, folded: false };
  }

  open(element: Element): Element | undefined {
    const name = element.localName;
    const outer = this.#state;
    const { hidden, styles } = this.#options;
    const { display, visibility } = styles
      ? parseStyle(element.getAttribute('style') ?? '')
      : NO_STYLE;
    const isRoot = element === this.#root;
    const showsAnyway = isRoot || hidden;
    if (!isRoot && (isUnseen(element) || (outer.folded && name !== 'summary'))) return undefined;
    if (!showsAnyway && (display === undefined ? isHidden(element) : display === 'none'))
      return undefined;

    const state: State = {
      isBlock: startsLine(display) ?? isBlock(element),
      preformatted: outer.preformatted || isPreformatted(name),
      visible: showsAnyway || (isVisible(visibility) ?? outer.visible),
      folded: !showsAnyway && name === 'details' && !element.hasAttribute('open'),
    };
    if (state.isBlock) this.lines.endLine();
    else if (name === 'td' || name === 'th' || display === 'table-cell') this.lines.startCell();
    if (name === 'br' && state.visible) this.lines.breakLine();
    this.#outer.push(outer);
    this.#state = state;
    return element;
  }

  close(): void {
    if (this.#state.isBlock) this.lines.endLine();
    this.#state = this.#outer.pop()!;
  }

  text(value: string): void {
    const { visible, folded, preformatted } = this.#state;
    if (visible && !folded) this.lines.write(value, preformatted);
  }

  strayEndTag(name: 'p' | 'br'): void {
    if (this.#state.folded) return;
    if (name === 'p') this.lines.endLine();
    else this.lines.breakLine();
  }
}

/** `undefined` for a value of `display` that leaves it to the element's name. */
function startsLine(display: string | undefined): boolean | undefined {
  if (display === undefined) return undefined;
  if (/^(?:inline|contents$|table-cell$)/.test(display)) return false;
  return /^(?:block|flex|flow-root|grid|list-item|table)\b/.test(display) || undefined;
}

function isVisible(visibility: string | undefined): boolean | undefined {
  if (visibility === 'hidden' || visibility === 'collapse') return false;
  return visibility === 'visible' || visibility === 'initial' || undefined;
}

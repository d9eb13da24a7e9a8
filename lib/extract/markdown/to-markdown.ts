import { optionsOf } from '../../errors/kind-of.js';
import { checkNode } from '../../nodes/arguments.js';
import type { Element } from '../../nodes/element.js';
import type { Node } from '../../nodes/node.js';
import { readContent, type ContentHandler } from '../../model/read-content.js';
import { isBlock, isHidden, isPreformatted, isUnseen, parseStyle } from '../rendering.js';
import { isDataTable } from '../tables.js';
import { baseOf, imageSource, resolve, type Address } from '../urls.js';
import { BlockWriter } from './block-writer.js';
import { codeBlock, destination, escapeText } from './escape.js';
import { InlineWriter, type Mark } from './inline-writer.js';
import { TableWriter } from './table-writer.js';

/** How `toMarkdown` reads a node. */
export interface MarkdownOptions {
  /** The page's address. With it, links and images are absolute. */
  readonly url?: Address;
  /** Includes elements with `hidden`, and closed `dialog`s. Default false. */
  readonly hidden?: boolean;
  /** Leaves out what a `style` attribute hides. Default false. */
  readonly styles?: boolean;
}

/**
 * A node as CommonMark, with GFM's tables, task lists and strike-through. Text is escaped so that
 * it stays text. Like `readableText`, it has no line end after its last line.
 * @throws TypeError if `url` is not absolute.
 */
export function toMarkdown(node: Node, options?: MarkdownOptions): string {
  checkNode(node, 'toMarkdown');
  const converter = new Converter(node, optionsOf(options, 'toMarkdown'));
  readContent(node, converter);
  return converter.finish();
}

const MARKS = new Map<string, Exclude<Mark['name'], 'a'>>([
  ['em', 'em'],
  ['i', 'em'],
  ['strong', 'strong'],
  ['b', 'strong'],
  ['del', 'del'],
  ['s', 'del'],
  ['strike', 'del'],
  ['sub', 'sub'],
  ['sup', 'sup'],
]);
/** Each line repeats the signs of all that it is in, so nesting past this is flattened. */
const DEEPEST = 64;
const MOST_MARKS = 12;

/** What is to be done at an element's end. */
type Ending = (() => void) | undefined;

class Converter implements ContentHandler {
  readonly #root: Node;
  readonly #options: MarkdownOptions;
  readonly #blocks = new BlockWriter();
  readonly #inline = new InlineWriter();
  readonly #elements: Element[] = [];
  readonly #endings: Ending[] = [];
  readonly #base: string | undefined;
  #table: TableWriter | undefined;
  /** In a heading or a cell, which must stay on one line. */
  #line: 'heading' | 'cell' | undefined;
  #inCodeSpan = false;
  /** In a code block: what it has so far. */
  #code: { text: string; language: string; endsLine: boolean } | undefined;
  /** The `[x] ` that the next paragraph starts with. */
  #task = '';

  constructor(root: Node, options: MarkdownOptions) {
    this.#root = root;
    this.#options = options;
    const base = root.isDocument() ? root.descendant('base')?.getAttribute('href') : undefined;
    this.#base = baseOf(options.url, base);
  }

  finish(): string {
    this.#endParagraph();
    return String(this.#blocks);
  }

  open(element: Element): Element | undefined {
    if (element !== this.#root && this.#isLeftOut(element)) return undefined;
    const ending = this.#code ? this.#openInCode(element) : this.#open(element);
    this.#elements.push(element);
    this.#endings.push(ending);
    return element;
  }

  close(): void {
    this.#elements.pop();
    this.#endings.pop()?.();
  }

  text(value: string): void {
    if (value === '') return;
    if (this.#code) {
      this.#code.text += value.replace(/\r\n?/g, '\n');
      this.#code.endsLine = value.endsWith('\n');
    } else if (!this.#inCodeSpan || (/^\s*$/.test(value) && /[\n\r]/.test(value))) {
      this.#inline.text(value);
    } else {
      this.#inline.add(
        'code',
        value.replace(/[\t\n\r ]+/g, (run) => (/[\n\r]/.test(run) ? ' ' : run)),
      );
    }
  }

  strayEndTag(name: 'p' | 'br'): void {
    if (this.#code) this.text('\n');
    else if (name === 'p') this.#endParagraph();
    else this.#breakLine();
  }

  #isLeftOut(element: Element): boolean {
    const name = element.localName;
    if (isUnseen(element) || name === 'select' || name === 'svg') return true;
    // The button that copies the code.
    if (name === 'button' && this.#code) return true;
    const { hidden, styles } = this.#options;
    if (hidden) return false;
    const { display, visibility } = parseStyle((styles && element.getAttribute('style')) || '');
    return display === 'none' || visibility === 'hidden' || isHidden(element);
  }

  #open(element: Element): Ending {
    const name = element.localName;
    if (MARKS.has(name)) return this.#openEmphasis(name);
    if (isPreformatted(name)) return this.#openCodeBlock(element);
    switch (name) {
      case 'a':
        return this.#openLink(element);
      case 'code':
      case 'kbd':
      case 'samp':
      case 'tt':
        if (this.#inCodeSpan) return undefined;
        this.#inCodeSpan = true;
        return () => (this.#inCodeSpan = false);
      case 'img':
        return void this.#addImage(element);
      case 'br':
        return void this.#breakLine();
      case 'input':
        return void this.#addCheckbox(element);
      case 'td':
      case 'th':
        return this.#openCell(element);
    }
    if (!isBlock(element)) return undefined;
    this.#endParagraph();
    return (this.#line ? undefined : this.#openBlock(element)) ?? this.#endParagraph;
  }

  #openBlock(element: Element): Ending {
    const name = element.localName;
    const blocks = this.#blocks;
    if (/^h[1-6]$/.test(name)) return this.#openHeading(element);
    switch (name) {
      case 'hr':
        // In a list, `---` could underline the text above it or join the item's `-`.
        return void blocks.write('rule', blocks.depth > 0 ? '***' : '---');
      case 'blockquote':
        return this.#openContainer(element, () => blocks.openQuote());
      case 'ul':
      case 'ol':
      case 'menu':
      case 'dir':
        return this.#openContainer(element, () =>
          blocks.openList(startOf(element), isTight(element)),
        );
      case 'li':
        return this.#openItem(element);
      case 'table':
        return !this.#table && isDataTable(element) ? this.#openTable() : undefined;
      case 'thead':
      case 'tbody':
      case 'tfoot':
      case 'tr': {
        const ending = element === this.#root ? this.#openTable() : undefined;
        if (name === 'tr') this.#table?.startRow();
        else this.#table?.startGroup(name === 'thead');
        return ending;
      }
    }
    return undefined;
  }

  /** In a heading or a cell, it only ends the line. */
  readonly #endParagraph = (): void => {
    if (this.#line) return this.#inline.breakLine();
    const markdown = this.#inline.take('paragraph');
    if (markdown === '') return;
    this.#blocks.write('paragraph', this.#task + markdown);
    this.#task = '';
  };

  #breakLine(): void {
    if (this.#inline.isAfterBreak) this.#endParagraph();
    else this.#inline.breakLine();
  }

  #openEmphasis(written: string): Ending {
    const name = MARKS.get(written)!;
    const { marks } = this.#inline;
    // `<b>` in `<strong>` adds nothing, while `<em>` in `<em>` is a further degree.
    const isRepeated =
      (written !== name || name === 'del') && marks.some((mark) => mark.name === name);
    return isRepeated || this.#inCodeSpan || marks.length >= MOST_MARKS
      ? undefined
      : this.#openMark({ name });
  }

  #openLink(element: Element): Ending {
    const href = element.getAttribute('href');
    const isNested = this.#inline.marks.some(({ name }) => name === 'a');
    if (href === undefined || isNested || /^\s*javascript:/i.test(href)) return undefined;
    const title = element.getAttribute('title');
    const ending = this.#openMark({ name: 'a', href: resolve(href, this.#base), title });
    if (isMeantEmpty(element)) this.#inline.add('markdown', '');
    return ending;
  }

  #openMark(mark: Mark): Ending {
    this.#inline.open(mark);
    return () => this.#inline.close();
  }

  #addImage(element: Element): void {
    const source = imageSource(element);
    const alt = (element.getAttribute('alt') ?? '').replace(/[\t\n\f\r ]+/g, ' ');
    if (source === undefined) return this.#inline.text(alt);
    const target = destination(
      source && resolve(source, this.#base),
      element.getAttribute('title'),
    );
    this.#inline.add('markdown', `![${escapeText(alt, true).replace(/^\^/, '\\^')}]${target}`);
  }

  #addCheckbox(element: Element): void {
    if (element.getAttribute('type')?.toLowerCase() !== 'checkbox') return;
    if (!this.#blocks.isAtItemStart || !this.#inline.isEmpty || this.#line) return;
    this.#task = element.hasAttribute('checked') ? '[x] ' : '[ ] ';
  }

  #openHeading(element: Element): Ending {
    this.#line = 'heading';
    return () => {
      this.#line = undefined;
      const markdown = this.#inline.take('heading');
      if (markdown === '' && !isMeantEmpty(element)) return;
      this.#task = '';
      this.#blocks.write(
        'heading',
        `${'#'.repeat(Number(element.localName[1]))} ${markdown}`.trimEnd(),
      );
    };
  }

  #openContainer(element: Element, open: () => void): Ending {
    const blocks = this.#blocks;
    const { depth } = blocks;
    if (depth >= DEEPEST) return undefined;
    open();
    if (blocks.current !== 'list' && isMeantEmpty(element)) blocks.write('paragraph', '');
    return () => {
      this.#endParagraph();
      this.#task = '';
      blocks.closeTo(depth);
    };
  }

  /** An item stays open until the next, so that a list written between items belongs to it. */
  #openItem(element: Element): Ending {
    const blocks = this.#blocks;
    this.#task = '';
    if (blocks.depth >= DEEPEST) return undefined;
    const { depth, current } = blocks;
    blocks.startItem();
    if (isMeantEmpty(element)) blocks.write('paragraph', '');
    if (current === 'list' || current === 'item') return undefined;
    return () => {
      this.#endParagraph();
      blocks.closeTo(depth);
    };
  }

  #openTable(): Ending {
    const table = (this.#table = new TableWriter());
    return () => {
      this.#endParagraph();
      this.#table = undefined;
      const markdown = String(table);
      if (markdown !== '') this.#blocks.write('table', markdown);
    };
  }

  #openCell(element: Element): Ending {
    if (this.#line) return void this.#inline.text(' ');
    this.#endParagraph();
    const table = this.#table;
    if (table === undefined) return this.#endParagraph;
    this.#line = 'cell';
    return () => {
      this.#line = undefined;
      table.addCell(element, this.#inline.take('cell'));
    };
  }

  #openCodeBlock(element: Element): Ending {
    this.#endParagraph();
    const language = [element, ...this.#elements.slice(-2)].map(languageOf).find(Boolean) ?? '';
    const code = (this.#code = { text: '', language, endsLine: true });
    return () => {
      this.#code = undefined;
      if (!this.#line) {
        if (code.text === '' && element.child('code') === undefined) return;
        this.#task = '';
        return this.#blocks.write('code', codeBlock(code.text, code.language));
      }
      for (const line of code.text.split('\n')) {
        if (line.trim() !== '') this.#inline.add('code', line);
        this.#inline.breakLine();
      }
    };
  }

  /** Highlighters write a `br` after each line, or a `div` around it. */
  #openInCode(element: Element): Ending {
    const code = this.#code!;
    if (element.localName === 'code') code.language = languageOf(element) ?? code.language;
    if (element.localName === 'br') this.text('\n');
    if (!isBlock(element)) return undefined;
    const endLine = (): void => this.text(code.endsLine ? '' : '\n');
    endLine();
    return endLine;
  }
}

/**
 * Whether an empty element is worth writing. `<li></li>` is; `<a class="icon" href="/"></a>`, which
 * a style sheet fills, is not.
 */
function isMeantEmpty(element: Element): boolean {
  if (element.length > 3 || element.children().some((node) => !node.isText() || node.text.trim())) {
    return false;
  }
  return element.attributes.every(([name]) => name === 'href' || name === 'title');
}

function startOf(list: Element): number | undefined {
  if (list.localName !== 'ol') return undefined;
  const start = Number.parseInt(list.getAttribute('start') ?? '', 10);
  return Number.isNaN(start) ? 1 : start;
}

/** Markdown puts the text of all items in paragraphs, or of none. */
function isTight(list: Element): boolean {
  return list.child('li', 'p') === undefined;
}

function languageOf(element: Element): string | undefined {
  const named = /(?:^|\s)(?:language|lang|highlight-source)-(\S+)/.exec(
    element.getAttribute('class') ?? '',
  );
  return (
    named?.[1] ??
    /\S+/.exec(
      element.getAttribute('data-language') ?? element.getAttribute('data-lang') ?? '',
    )?.[0]
  );
}

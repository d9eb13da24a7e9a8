import type { Element } from '../../nodes/element.js';
import type { Node } from '../../nodes/node.js';
import { languageOf } from '../parts/code.js';
import { formulaOfImage, formulaOfMath, type Formula } from '../parts/formulas.js';
import { isBlock, isPreformatted, isUnseen } from '../rendering.js';
import { isDataTable } from '../tables.js';
import { BlockWriter } from './block-writer.js';
import { codeBlock, formulaText } from './escape.js';
import { InlineWriter, type Mark } from './inline-writer.js';
import { linkTo, writeImage, writePlayer } from './links.js';
import { integerOf, styleOfList } from './lists.js';
import { TableWriter } from './table-writer.js';

export interface ConverterSettings {
  readonly root: Node;
  /** What addresses are resolved against. */
  readonly base: string | undefined;
  readonly images: boolean;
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
/** A highlighter names the language on one of so many elements around the `pre`. */
const CODE_WRAPPERS = 3;

/** What is to be done at an element's end. */
type Ending = (() => void) | undefined;

/** Writes the Markdown of the elements and the text that it is given in document order. */
export class MarkdownConverter {
  readonly #settings: ConverterSettings;
  readonly #blocks = new BlockWriter();
  readonly #inline = new InlineWriter();
  readonly #elements: Element[] = [];
  readonly #endings: Ending[] = [];
  #table: TableWriter | undefined;
  /** In a heading or a cell, which must stay on one line. */
  #line: 'heading' | 'cell' | undefined;
  #inCodeSpan = false;
  /** In a code block: what it has so far. */
  #code: { text: string; language: string; endsLine: boolean } | undefined;
  /** The `[x] ` that the next paragraph starts with. */
  #task = '';
  /** The elements of the note that is being written. */
  #noteNodes: readonly Node[] = [];

  constructor(settings: ConverterSettings) {
    this.#settings = settings;
  }

  get isInCodeBlock(): boolean {
    return this.#code !== undefined;
  }

  get isInCode(): boolean {
    return this.#inCodeSpan || this.isInCodeBlock;
  }

  /** Whether no paragraph, list, quote or table is open. */
  get isBetweenBlocks(): boolean {
    const isInside = this.#table ?? this.#line ?? this.#inline.marks[0];
    return !isInside && !this.isInCode && this.#inline.isEmpty && this.#blocks.depth === 0;
  }

  finish(): string {
    if (this.#code) return this.#code.text;
    this.#endings.pop()?.();
    this.#endParagraph();
    return String(this.#blocks);
  }

  /** Returns whether the element's content is wanted. Only then does `close` follow. */
  open(element: Element, isRoot: boolean): boolean {
    const name = element.localName;
    if (!this.#code && this.#addWhole(element)) return false;
    // A button in a block of code copies the code.
    const isControl = name === 'select' || (name === 'button' && this.isInCodeBlock);
    if (!isRoot && (isUnseen(element) || isControl || name === 'svg')) return false;
    this.#endings.push(this.#code ? this.#openInCode(element) : this.#open(element));
    this.#elements.push(element);
    return true;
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

  addFormula({ tex, isDisplayed }: Formula): void {
    const text = formulaText(tex);
    if (text === '') return;
    if (!isDisplayed || this.#line) return this.#inline.add('formula', text);
    this.#endParagraph();
    this.#blocks.write('paragraph', `$$\n${text}\n$$`);
  }

  addNoteMark(number: number): void {
    this.#inline.addNoteMark(number);
  }

  /** Starts a footnote that is made of `nodes`, and returns the function that ends it. */
  openNote(number: number, nodes: readonly Node[]): () => void {
    this.#endParagraph();
    this.#blocks.openNote(number);
    this.#noteNodes = nodes;
    return () => {
      this.#endParagraph();
      this.#blocks.closeNote();
    };
  }

  /** A converter for the content of an element that a rule converts. */
  forContentOf(element: Element): MarkdownConverter {
    const name = element.localName;
    const inner = new MarkdownConverter(this.#settings);
    if (this.#code || isPreformatted(name))
      inner.#code = { text: '', language: '', endsLine: true };
    else if (name === 'table') inner.#endings.push(inner.#openBlock(element));
    else if (/^(?:[ou]l|menu|dir)$/.test(name)) inner.#blocks.openList(styleOfList(element));
    return inner;
  }

  /** Writes what a rule has made of an element. `inner` has converted the element's content. */
  insert(element: Element, markdown: string, inner?: MarkdownConverter): void {
    if (this.#code) return this.text(markdown);
    const name = element.localName;
    const isOwnBlock = isBlock(element) || markdown.includes('\n\n');
    const ending = name === 'td' || name === 'th' ? this.#openCell(element) : undefined;
    if (isOwnBlock) this.#endParagraph();
    if (inner && inner.#inline.startsWithSpace) this.#inline.text(' ');
    const lines = markdown.replace(/^\n+/, '').trimEnd();
    if (isOwnBlock && !this.#line) {
      if (lines !== '') this.#blocks.writeInPlaceOf(name, lines);
    } else if (markdown !== '') {
      const lineBreak = this.#line === 'cell' ? '<br>' : ' ';
      this.#inline.add('markdown', this.#line ? lines.replace(/\\?\n+/g, lineBreak) : markdown);
    }
    if (inner && inner.#inline.endsWithSpace) this.#inline.text(' ');
    if (isOwnBlock) this.#endParagraph();
    ending?.();
  }

  /** Writes a formula, an image or a player. Returns false for any other element. */
  #addWhole(element: Element): boolean {
    const name = element.localName;
    const { base, images } = this.#settings;
    if (name === 'math') {
      this.addFormula(formulaOfMath(element));
    } else if (name === 'img') {
      const formula = formulaOfImage(element);
      if (formula) this.addFormula(formula);
      else if (images) writeImage(element, this.#inline, base);
    } else if (name === 'video' || name === 'audio' || name === 'iframe' || name === 'embed') {
      writePlayer(element, this.#inline, base);
    } else {
      return false;
    }
    return true;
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
      case 'rt':
        // A browser that cannot set a reading over its word shows it in brackets.
        this.#inline.text('(');
        return () => this.#inline.text(')');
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
        return this.#openContainer(element, () => blocks.openList(styleOfList(element)));
      case 'li':
        return this.#noteNodes[0] === element ? undefined : this.#openItem(element);
      case 'table':
        return !this.#table && isDataTable(element) ? this.#openTable(element) : undefined;
      case 'thead':
      case 'tbody':
      case 'tfoot':
      case 'tr':
        if (element === this.#settings.root) return this.#openTable(element);
        this.#table?.enter(element);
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
    const [href, title] = [element.getAttribute('href'), element.getAttribute('title')];
    const link = linkTo(href, title, this.#settings.base);
    if (link === undefined || this.#inline.isInLink) return undefined;
    const ending = this.#openMark(link);
    if (isMeantEmpty(element)) this.#inline.add('markdown', '');
    return ending;
  }

  #openMark(mark: Mark): Ending {
    this.#inline.open(mark);
    return () => this.#inline.close();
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
    blocks.startItem(integerOf(element, 'value'));
    if (isMeantEmpty(element)) blocks.write('paragraph', '');
    if (current === 'list' || current === 'item') return undefined;
    return () => {
      this.#endParagraph();
      blocks.closeTo(depth);
    };
  }

  #openTable(element: Element): Ending {
    const table = (this.#table = new TableWriter());
    table.enter(element);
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
    table.enter(element);
    this.#line = 'cell';
    return () => {
      this.#line = undefined;
      table.addCell(element, this.#inline.take('cell'));
    };
  }

  #openCodeBlock(element: Element): Ending {
    this.#endParagraph();
    const around = this.#elements.slice(-CODE_WRAPPERS).reverse();
    const language = [element, ...around].map(languageOf).find(Boolean) ?? '';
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

// https://html.spec.whatwg.org/multipage/dom.html#the-innertext-idl-attribute
// The reader of `readableText` says what is shown and what is a block. The standard then counts line
// breaks in its own way: a paragraph has two on each side, and those of `br` and of rows add to them.
import type { LineSink } from '../../extract/lines.js';
import { TextReader } from '../../extract/readable-text.js';
import { isPreformatted, parseStyle } from '../../extract/rendering.js';
import { DocumentFragment } from '../../nodes/document-fragment.js';
import { Element } from '../../nodes/element.js';
import { HtmlTagContext } from '../../nodes/html/html-tag-context.js';
import { Tag } from '../../nodes/tag.js';
import { setOf } from '../../syntax/html/elements.js';
import { pathOf, textInside } from '../view/compare.js';
import { firstOf, nextOf } from '../view/read.js';
import { elementFrom } from '../view/selectors.js';
import { valueOf } from '../view/tag.js';
import { elementOf, holdsText, isElement, type ElementView, type LeafView } from '../view/view.js';
import { propertyIn } from './style.js';

/** These stand in a line as a word does, so the spaces on both sides of one stay. */
const BOXES = setOf(
  'button canvas embed iframe img input meter object progress select svg textarea video',
);
const TABLE_INSIDES = setOf('tbody tfoot thead tr');

class RenderedLines implements LineSink {
  text = '';
  /** The line breaks that blocks ask for, which are written only between other text. */
  #breaks = 0;
  #hasSpace = false;
  #isLineEmpty = true;

  write(text: string, preformatted: boolean): void {
    if (preformatted) return text === '' ? undefined : this.word(text);
    text.split(/[\t\n\f\r ]+/).forEach((word, index) => {
      if (index > 0) this.#hasSpace = true;
      if (word !== '') this.word(word);
    });
  }

  endLine(breaks = 1): void {
    this.#breaks = Math.max(this.#breaks, breaks);
    this.#isLineEmpty = true;
  }

  breakLine(separator = '\n'): void {
    this.#put(separator);
    this.#isLineEmpty = true;
  }

  startCell(): void {
    this.endLine(0);
  }

  word(text: string): void {
    this.#put(this.#hasSpace && !this.#isLineEmpty ? ` ${text}` : text);
    this.#hasSpace = this.#isLineEmpty = false;
  }

  #put(text: string): void {
    if (text === '') return;
    this.text += (this.text === '' ? '' : '\n'.repeat(this.#breaks)) + text;
    this.#breaks = 0;
  }
}

function treeElementOf(view: ElementView): Element {
  const markup = `<${view.name.localName}>`;
  return elementOf(view) ?? new Element(new Tag(markup, HtmlTagContext.of(markup)));
}

/** The text of an element as a browser shows it without style sheets. One that is hidden gives all its text. */
export function innerTextOf(root: ElementView): string {
  let lines = new RenderedLines();
  /** The parts of a table are set apart by the rules below, and not as blocks. */
  let isInsideTable = false;
  /** For each open element, the style that its text has. */
  const styles: TextStyle[] = [{ whiteSpace: '', transform: '' }];
  const sink: LineSink = {
    write(text, preformatted) {
      const { whiteSpace, transform } = styles.at(-1)!;
      const keeps = whiteSpace ? /^(?:pre|pre-wrap|break-spaces)$/.test(whiteSpace) : preformatted;
      if (transform === 'uppercase') text = text.toUpperCase();
      if (transform === 'lowercase') text = text.toLowerCase();
      (whiteSpace === 'pre-line' ? text.split('\n') : [text]).forEach((line, index) => {
        if (index > 0) lines.breakLine();
        lines.write(line, keeps);
      });
    },
    endLine: () => lines.endLine(isInsideTable ? 0 : 1),
    breakLine: () => lines.breakLine(),
    startCell: () => lines.startCell(),
  };
  const reader = new TextReader(new DocumentFragment(), { styles: true }, sink);
  const ancestors = pathOf(root).filter(isElement).reverse();
  if (!ancestors.every((each) => reader.open(treeElementOf(each)))) return textInside(root);
  for (const each of ancestors) styles.push(styleOf(each, styles.at(-1)!));
  lines = new RenderedLines();

  const open: ElementView[] = [];
  for (let view = firstOf(root); view !== undefined || open.length > 0;) {
    if (view === undefined) {
      const element = open.pop()!;
      isInsideTable = TABLE_INSIDES.has(element.name.localName);
      reader.close();
      styles.pop();
      endElement(element, lines);
      view = nextOf(element);
    } else if (!isElement(view)) {
      if (holdsText(view)) reader.text((view as LeafView).data);
      view = nextOf(view);
    } else {
      if (isBox(view)) lines.word('');
      isInsideTable = TABLE_INSIDES.has(view.name.localName);
      if (reader.open(treeElementOf(view)) === undefined) {
        view = nextOf(view);
        continue;
      }
      if (view.name.localName === 'p') lines.endLine(2);
      else if (isBox(view)) lines.endLine(0);
      open.push(view);
      styles.push(styleOf(view, styles.at(-1)!));
      view = firstOf(view);
    }
  }
  return lines.text;
}

interface TextStyle {
  readonly whiteSpace: string;
  readonly transform: string;
}

function styleOf(view: ElementView, outer: TextStyle): TextStyle {
  const style = valueOf(view, 'style') ?? '';
  const own = (property: string): string =>
    style.includes(property)
      ? propertyIn(style, property).toLowerCase().replace('inherit', '')
      : '';
  const inherited = isPreformatted(view.name.localName) ? '' : outer.whiteSpace;
  return {
    whiteSpace: own('white-space') || inherited,
    transform: own('text-transform') || outer.transform,
  };
}

function isBox(view: ElementView): boolean {
  if (!BOXES.has(view.name.localName) || valueOf(view, 'hidden') !== undefined) return false;
  const { display = '' } = parseStyle(valueOf(view, 'style') ?? '');
  return valueOf(view, 'type')?.toLowerCase() !== 'hidden' && !/^(?:none|block)$/.test(display);
}

function endElement(view: ElementView, lines: RenderedLines): void {
  const name = view.name.localName;
  if (name === 'p') {
    lines.endLine(2);
  } else if (name === 'td' || name === 'th') {
    lines.breakLine(elementFrom(nextOf(view), nextOf) === undefined ? '' : '\t');
  } else if (name === 'tr') {
    lines.breakLine(isLastRow(view) ? '' : '\n');
  } else if (isBox(view)) {
    lines.endLine(0);
    lines.word('');
  }
}

function isLastRow(row: ElementView): boolean {
  if (elementFrom(nextOf(row), nextOf) !== undefined) return false;
  for (let section = nextOf(row.parent!); section !== undefined; section = nextOf(section)) {
    const isSection = isElement(section) && TABLE_INSIDES.has(section.name.localName);
    if (isSection && elementFrom(firstOf(section as ElementView), nextOf)) return false;
  }
  return true;
}

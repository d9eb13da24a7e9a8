// Pages spell a formula, a block of code or a picture in many ways. Here each becomes one plain
// element, before `mainContent` judges the page or `toMarkdown` writes it.
import type { Element } from '../../nodes/element.js';
import { sourceOf } from '../../nodes/leaf.js';
import { parseFragment } from '../../parser/parse.js';
import { setOf } from '../../syntax/html/elements.js';
import { plainCode } from './code.js';
import { plainFormula } from './formulas.js';
import { repetitionOf } from './pictures.js';

/** `PlainParts` leaves an element as it is, unless it has one of these names or such a class. */
export const PART_NAMES = setOf('code img mjx-container noscript pre script table');
export const PART_CLASS = /[Mm]ath|katex|mjx|MJX/;

/** Serves one reading of a page, in document order. */
export class PlainParts {
  /** The `noscript` that repeats the last image. */
  #repetition: Element | undefined;

  /**
   * The element that is to be read in this one's place, if any. It is not for what is inside a `pre`,
   * which has been made plain as a whole.
   */
  resolve(element: Element): Element | undefined {
    const name = element.localName;
    if (element === this.#repetition) return undefined;
    if (name === 'img') {
      const repetition = repetitionOf(element);
      this.#repetition = repetition ?? this.#repetition;
      return repetition === element ? undefined : element;
    }
    if (!PART_NAMES.has(name) && !PART_CLASS.test(sourceOf(element.startTag))) return element;
    const mayBeCode = name === 'pre' || name === 'table' || name === 'code';
    const plain = mayBeCode ? plainCode(element) : plainFormula(element);
    return typeof plain === 'string'
      ? parseFragment(plain, { mode: 'html' }).child('*')
      : (plain ?? element);
  }
}

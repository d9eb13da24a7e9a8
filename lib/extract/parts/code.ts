// Blocks of code, as highlighters write them: with line numbers, in tables, and with a language.
import { readContent } from '../../model/read-content.js';
import type { Element } from '../../nodes/element.js';
import { escapeHtmlAttribute, escapeHtmlText } from '../../syntax/html/escape.js';
import { isBlock, isHidden, isUnseen } from '../rendering.js';
import { classOf, findNear, glanceAt } from './glance.js';

const NUMBERING =
  /line[-_]?n(?:o|um)|gutter|(?:^|[\s-])(?:lnt?|ln-n\w*|blob-num|crayon-nums?|select-none)(?:\s|$)/i;
/** A quick test of a whole tag, which the many tokens of highlighted code fail. */
const MAY_NUMBER = /line|gutter|ln|num|select/i;
const ONLY_NUMBERS = /^[\d\s.:|]*$/;
const LANGUAGE =
  /(?:^|\s)(?:language-|lang-|highlight-source-|mw-highlight-lang-)(\S+)|(?:^|\s)(?:highlight-|sourceCode |syntaxhighlighter +|src-|brush: ?)([\w+#]+)(?:[\s;]|$)/;
/** What stands where a language would, and is none. */
const NO_LANGUAGE = /^(?:default|none|nogutter|wrapper|container|wrap|block|code|lines?)$/;

/** The language that an element's class or attributes name. */
export function languageOf(element: Element): string | undefined {
  const [, named, hinted] = LANGUAGE.exec(classOf(element)) ?? [];
  const stated = element.getAttribute('data-language') ?? element.getAttribute('data-lang');
  const language = named ?? /\S+/.exec(stated ?? '')?.[0];
  return language ?? (hinted === undefined || NO_LANGUAGE.test(hinted) ? undefined : hinted);
}

/**
 * The markup of a plain `pre` for code that has line numbers or a toolbar, or that is a block only by
 * its class. It is `undefined` for any other element, and for a `pre` that is plain already.
 */
export function plainCode(element: Element): string | undefined {
  const name = element.localName;
  if (name === 'table' ? !hasGutter(element) : name === 'code' && !isCodeBlock(element)) return;
  const { text, language, hasExtras } = readCode(element);
  if (name === 'pre' && !hasExtras) return undefined;
  // A `code` element would turn a toolbar with no code into an empty block in Markdown.
  if (name === 'pre' && text === '') return '<pre></pre>';
  const names = language ? ` class="language-${escapeHtmlAttribute(language)}"` : '';
  const code = name === 'pre' ? text : text.replace(/^\n/, '').replaceAll('\xa0', ' ');
  return `<pre><code${names}>${escapeHtmlText(code)}</code></pre>`;
}

function isCodeBlock(code: Element): boolean {
  return /(?:^|\s)block(?:\s|$)/.test(classOf(code)) && findNear(code, 'pre', 1) === undefined;
}

/** Whether a table has line numbers in its first cell, and code in the only other one. */
function hasGutter(table: Element): boolean {
  const cells = findNear(table, 'tr', 2)?.children('td') ?? [];
  if (cells.length !== 2) return false;
  const [numbers, code] = cells.map((cell) => findNear(cell, 'pre', 3));
  const isCode = code !== undefined || /code/i.test(classOf(cells[1]));
  return isCode && (NUMBERING.test(classOf(cells[0])) || countsLines(numbers));
}

function countsLines(pre: Element | undefined): boolean {
  if (pre === undefined || pre.descendant('table') !== undefined) return false;
  const numbers = pre.text.trim().split(/\s+/).map(Number);
  return numbers.every((number, index) => number === numbers[0] + index);
}

/** Whether an element in a block of code is a line number, or a column of them. */
function isNumbering(element: Element, parent: Element): boolean {
  const { markup } = element.startTag;
  const isFirst = parent[1] === element;
  const isMarked =
    (MAY_NUMBER.test(markup) && NUMBERING.test(classOf(element))) ||
    /user-select: ?none/.test(markup) ||
    (isFirst && /\bflex\b/.test(parent.startTag.markup) && element.nextSibling?.isElement());
  const text = isMarked ? glanceAt(element)?.text : undefined;
  return text !== undefined && text !== '' && ONLY_NUMBERS.test(text);
}

interface Code {
  text: string;
  language: string | undefined;
  /** Whether there were line numbers or a toolbar to leave out. */
  hasExtras: boolean;
}

function readCode(root: Element): Code {
  const code: Code = { text: '', language: undefined, hasExtras: false };
  const open: Element[] = [];
  /** How many of the open elements show their whitespace, and how many are `div`s. */
  let [preformatted, divisions] = [0, 0];
  let endsLine = true;
  let hasCodeElement = false;
  /** Whether the last table that began has a gutter. */
  let isNumbered = false;
  const write = (text: string): void => {
    code.text += text;
    if (text !== '') endsLine = text.endsWith('\n');
  };
  const count = ({ localName }: Element, step: number): void => {
    if (localName === 'pre' || localName === 'code') preformatted += step;
    if (localName === 'div') divisions += step;
  };
  readContent(root, {
    open(element) {
      const name = element.localName;
      if (element !== root) {
        if (isUnseen(element) || isHidden(element) || name === 'svg') return undefined;
        const parent = open.at(-1)!;
        const isNumber =
          name === 'td'
            ? isNumbered && element.previousElementSibling === undefined
            : isNumbering(element, parent);
        const isExtra = isNumber || name === 'button';
        code.hasExtras ||= isExtra;
        if (isExtra) return undefined;
      }
      const holdsCode =
        name === 'code' || (name === 'div' && /\bcm-content\b/.test(classOf(element)));
      if (holdsCode && !hasCodeElement && root.localName === 'pre' && divisions > 1) {
        // What came before, as a chat's `<pre><div>Python<button>…<div><code>`, was a toolbar.
        code.hasExtras ||= code.text.trim() !== '';
        [code.text, endsLine] = ['', true];
      }
      if (name === 'table') isNumbered = hasGutter(element);
      hasCodeElement ||= holdsCode;
      if (name === 'pre' || name === 'code' || element === root)
        code.language = languageOf(element) ?? code.language;
      if (name === 'br' || (isBlock(element) && !endsLine)) write('\n');
      if (name === 'tr') endsLine = false;
      count(element, 1);
      open.push(element);
      return element;
    },
    text(value, leaf) {
      // Between the rows and lines of a table, whitespace only lays out the markup.
      const isLayout = leaf === undefined || (value.includes('\n') && value.trim() === '');
      if (preformatted > 0 || !isLayout) write(value);
    },
    close() {
      const element = open.pop()!;
      count(element, -1);
      if (element !== root && isBlock(element) && !endsLine) write('\n');
    },
    strayEndTag: () => write('\n'),
  });
  return code;
}

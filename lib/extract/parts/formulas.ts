// Formulas, as MathML, KaTeX, MathJax, MediaWiki, Pandoc and Sphinx write them.
import type { Element } from '../../nodes/element.js';
import { sourceOf } from '../../nodes/leaf.js';
import { escapeHtmlAttribute, escapeHtmlText } from '../../syntax/html/escape.js';
import { classOf, elementRightAfter, findNear, glanceAt } from './glance.js';
import { texOfMathML } from './tex.js';

export interface Formula {
  readonly tex: string;
  /** Whether it stands on a line of its own. */
  readonly isDisplayed: boolean;
}

/** The classes of what holds a formula, often twice: for the eye, and for screen readers. */
const WRAPPER =
  /(?:^|\s)(?:katex(?:-display)?|MathJax\w*|mjx-chtml|MJXc-display|mwe-math-element|arithmatex|math(?:-inline|-block|-display|-container|-tex)?)(?:\s|$)/;
const DISPLAYED = /display|math-block/i;
const DELIMITED = /^(?:\\\(([^]+)\\\)|\\\[([^]+)\\\]|\$\$([^]+)\$\$|\$([^$]+)\$|(\\begin\{[^]+))$/;
/** Between single dollar signs, only what could not be a price counts. */
const IN_TEXT =
  /\\\(((?:(?!\\[()])[^])+)\\\)|\\\[((?:(?!\\[[\]])[^])+)\\\]|\$\$([^$]+)\$\$|(?<![\w$\\])\$([a-z]|(?=[^$]*[\\^_=])[^\s$](?:[^$]*[^\s$])?)\$(?![\w$])/gi;

/** The formula of a `math` element: the TeX that it was made from, or else what its MathML spells. */
export function formulaOfMath(math: Element): Formula {
  const source = findNear(math, 'semantics', 2)
    ?.children('*')
    .find((child) => /tex$/i.test(child.getAttribute('encoding') ?? ''))?.text;
  const label = math.getAttribute('data-latex') ?? math.getAttribute('alttext');
  // An `alttext` may also be the formula in spoken words.
  const isTex = label !== undefined && (/[\\^_]/.test(label) || !/[a-z]{3} /i.test(label));
  const tex = (
    source?.trim() ||
    (isTex && label.trim()) ||
    texOfMathML(math) ||
    label ||
    ''
  ).trim();
  return {
    // MediaWiki puts this around every formula.
    tex: /^\{\\(?:display|text)style ([^]*)\}$/.exec(tex)?.[1] ?? tex,
    isDisplayed: math.getAttribute('display') === 'block',
  };
}

/** The formula that an image shows, if a service has drawn it from the TeX in its `alt`. */
export function formulaOfImage(image: Element): Formula | undefined {
  const tex = image.getAttribute('alt')?.trim();
  const names = classOf(image);
  const isDrawn =
    /(?:^|\s)(?:latex|tex|math|mwe-math-\S+)(?:\s|$)/.test(names) ||
    /\blatex\.(?:php|codecogs)|\/_images\/math\//.test(image.getAttribute('src') ?? '') ||
    /\\[a-z]{2,}\{/.test(tex ?? '');
  if (!tex || !isDrawn) return undefined;
  return { tex, isDisplayed: DISPLAYED.test(names) || tex.startsWith('\\begin{') };
}

/**
 * One `math` element, or its markup, for an element that holds a formula in another way. The markup is
 * empty for what MathJax has drawn from the script that follows. Any other element gives `undefined`.
 */
export function plainFormula(element: Element): Element | string | undefined {
  const name = element.localName;
  if (name === 'script') {
    if (!isTexScript(element)) return undefined;
    const type = element.getAttribute('type') ?? '';
    return markupOf({ tex: withoutWrapping(element.text), isDisplayed: DISPLAYED.test(type) });
  }
  const names = classOf(element);
  if (name === 'math' || (name !== 'mjx-container' && !WRAPPER.test(names))) return undefined;
  if (/mathjax|mjx/i.test(names) && isBeforeItsScript(element)) return '';
  // An author may call a whole paragraph `math`.
  const isGenerated = name === 'mjx-container' || /katex|MathJax|mjx|mwe-/.test(names);
  const isDisplayed = DISPLAYED.test(names) || element.getAttribute('display') === 'true';
  const stated = ['data-math', 'data-latex', 'data-tex']
    .map((key) => (element.child('mjx-math') ?? element).getAttribute(key))
    .find(Boolean);
  if (stated !== undefined) return markupOf({ tex: stated, isDisplayed });
  const math = isGenerated ? findNear(element, 'math', 3) : undefined;
  if (math === undefined) {
    const formula = delimitedIn(element);
    return formula && markupOf({ ...formula, isDisplayed: isDisplayed || formula.isDisplayed });
  }
  if (!isDisplayed || math.hasAttribute('display')) return math;
  return String(math)
    .trim()
    .replace(/^<math/i, '<math display="block"');
}

/** A `math` element that shows the TeX as its text. */
export function markupOf({ tex, isDisplayed }: Formula): string {
  const source = tex.trim();
  const display = isDisplayed ? ' display="block"' : '';
  if (source === '') return '';
  return `<math${display} data-latex="${escapeHtmlAttribute(source)}"><mtext>${escapeHtmlText(source)}</mtext></math>`;
}

/** Whether an element loads MathJax or KaTeX, which draw the TeX that they find in the page's text. */
export function drawsFormulas(element: Element): boolean {
  return element.localName === 'script' && /mathjax|katex/i.test(sourceOf(element.startTag));
}

/** Cuts the text of a page that `drawsFormulas` into its words and its formulas. */
export function splitAtFormulas(text: string): (string | Formula)[] {
  const pieces: (string | Formula)[] = [];
  let end = 0;
  for (const match of text.matchAll(IN_TEXT)) {
    pieces.push(text.slice(end, match.index), formulaOfMatch(match));
    end = match.index + match[0].length;
  }
  return [...pieces, text.slice(end)];
}

function formulaOfMatch([, round, square, double, single, bare]: RegExpMatchArray): Formula {
  const inline = round ?? single;
  return { tex: inline ?? square ?? double ?? bare, isDisplayed: inline === undefined };
}

/** The formula in `<span class="math">\(x\)</span>`. Sphinx puts its number in a `span` before it. */
function delimitedIn(element: Element): Formula | undefined {
  const glance = glanceAt(element);
  if (glance === undefined) return undefined;
  const number = glance.elements.find((inner) => classOf(inner) === 'eqno')?.text.trim() ?? '';
  const source = glance.text.slice(glance.text.startsWith(number) ? number.length : 0).trim();
  const match = DELIMITED.exec(source);
  // `\(a\) and \(b\)` is more than one formula.
  if (match === null || /\\\)|\$\$/.test(source.slice(2, -2))) return undefined;
  const formula = formulaOfMatch(match);
  const tag = /\((.+?)\)/.exec(number.slice(0, 20))?.[1];
  return tag === undefined ? formula : { ...formula, tex: `${formula.tex} \\tag{${tag}}` };
}

function isTexScript(element: Element | undefined): boolean {
  return (
    element?.localName === 'script' && /type\s*=\s*["']?math\/tex/i.test(sourceOf(element.startTag))
  );
}

/** MathJax 2 puts a preview and its drawing before the script. */
function isBeforeItsScript(element: Element): boolean {
  const next = elementRightAfter(element);
  if (next === undefined || isTexScript(next)) return next !== undefined;
  return classOf(element).includes('MathJax_Preview') && /mathjax|mjx/i.test(classOf(next));
}

/** kramdown wraps a script's TeX in CDATA. */
function withoutWrapping(tex: string): string {
  return tex.replace(/(?:% ?)?(?:<!\[CDATA\[|\]\]>)/g, '');
}

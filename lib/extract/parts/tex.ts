// Presentation MathML as TeX. https://www.w3.org/TR/mathml-core/
import { readContent } from '../../model/read-content.js';
import type { Element } from '../../nodes/element.js';
import { setOf } from '../../syntax/html/elements.js';
import { ACCENTS, FONTS, FUNCTION_NAME, SYMBOLS, TAKES_LIMITS } from './tex-symbols.js';

/** An element that has been read. */
interface Term {
  readonly name: string;
  readonly tex: string;
  /** The characters of a token, or of the one token in a row. */
  readonly text?: string;
}

const TOKENS = setOf('mi mn mo ms mtext');
const SILENT = setOf('annotation annotation-xml script style');
/** TeX of more characters than this is no single command, and is never searched. */
const SHORT = 24;
const NOTHING: Term = { name: 'none', tex: '' };

/** The TeX that the markup of a `math` element spells. */
export function texOfMathML(math: Element): string {
  const open: { element?: Element; terms: Term[]; text: string }[] = [{ terms: [], text: '' }];
  readContent(math, {
    open(element) {
      if (SILENT.has(element.localName)) return undefined;
      open.push({ element, terms: [], text: '' });
      return element;
    },
    text(value) {
      const top = open.at(-1)!;
      if (top.element && TOKENS.has(top.element.localName)) top.text += value;
      else if (value.trim() !== '') top.terms.push({ name: 'mi', tex: spell(value.trim()) });
    },
    close() {
      const { element, terms, text } = open.pop()!;
      const name = element!.localName;
      const outer = open.at(-1)!;
      if (TOKENS.has(name)) {
        const tex = texOfToken(element!, text.replace(/\s+/g, ' ')) + row(terms);
        outer.terms.push({ name, tex, text: text.trim() });
      } else {
        const only = name === 'mrow' && terms.length === 1 ? terms[0] : undefined;
        outer.terms.push(only ?? { name, tex: texOfLayout(element!, terms) });
      }
    },
    strayEndTag() {},
  });
  return row(open[0].terms).replace(/(\\[a-z]+) +(?![a-z\d])/gi, '$1');
}

function spell(text: string): string {
  return Array.from(text, (character) => SYMBOLS.get(character) ?? character).join('');
}

/** Joins with `+`, which copies nothing, so that deep nesting takes linear time. */
function row(terms: readonly Term[], separator = ''): string {
  return terms.reduce((all, { tex }, index) => (index === 0 ? tex : all + separator + tex), '');
}

function texOfToken(token: Element, written: string): string {
  const name = token.localName;
  const text = written.trim();
  if (name === 'mtext' || name === 'ms') {
    if (text === '') return written === '' ? '' : '\\;';
    const escaped = (name === 'ms' ? `"${text}"` : written).replace(/[{}#$%&_\\^~]/g, (sign) =>
      '\\^~'.includes(sign) ? `}${spell(sign)}\\text{` : `\\${sign}`,
    );
    return `\\text{${escaped}}`;
  }
  if (FUNCTION_NAME.test(text)) return `\\${text} `;
  const variant = token.getAttribute('mathvariant') ?? '';
  const isUpright = /^[a-z]{2,}$/i.test(text) || (variant === 'normal' && /^[a-z]$/i.test(text));
  const font = FONTS.get(variant) ?? (isUpright ? 'mathrm' : undefined);
  return font === undefined ? spell(text) : `\\${font}{${spell(text)}}`;
}

function texOfLayout(element: Element, terms: readonly Term[]): string {
  const [first = NOTHING, second = NOTHING, third = NOTHING] = terms;
  const get = (name: string): string | undefined => element.getAttribute(name);
  switch (element.localName) {
    case 'mfrac':
      return Number.parseFloat(get('linethickness') ?? '') === 0
        ? `{${first.tex}\\atop ${second.tex}}`
        : `\\frac{${first.tex}}{${second.tex}}`;
    case 'msqrt':
      return `\\sqrt{${row(terms)}}`;
    case 'mroot':
      return `\\sqrt[${second.tex}]{${first.tex}}`;
    case 'msub':
      return base(first) + scripts(second, NOTHING);
    case 'msup':
      return base(first) + scripts(NOTHING, second);
    case 'msubsup':
      return base(first) + scripts(second, third);
    case 'munder':
      return stack(first, second, NOTHING);
    case 'mover':
      return stack(first, NOTHING, second);
    case 'munderover':
      return stack(first, second, third);
    case 'mmultiscripts':
      return multiscripts(terms);
    case 'mfenced': {
      const [open, close] = [get('open') ?? '(', get('close') ?? ')'].map(spell);
      const separator = spell((get('separators') ?? ',').trim().slice(0, 1));
      return `\\left${open || '.'}${row(terms, separator)}\\right${close || '.'}`;
    }
    case 'menclose':
      return `\\${enclosureOf(get('notation') ?? '')}{${row(terms)}}`;
    case 'mphantom':
      return `\\phantom{${row(terms)}}`;
    case 'mspace':
      return Number.parseFloat(get('width') ?? '') > 0 ? '\\;' : '';
    case 'mtable':
      return terms.length === 1 && first.name === 'mlabeledtr'
        ? first.tex
        : `\\begin{matrix}${row(terms, ' \\\\ ')}\\end{matrix}`;
    case 'mtr':
      return row(terms, ' & ');
    case 'mlabeledtr':
      return `${row(terms.slice(1), ' ')}\\qquad ${first.tex}`;
    case 'semantics':
    case 'maction':
      return first.tex;
    default:
      return stretched(terms) ?? row(terms);
  }
}

/** Brackets around a table are as high as the table. */
function stretched(terms: readonly Term[]): string | undefined {
  const [open, table, close] = terms;
  if (terms.length > 3 || table?.name !== 'mtable' || !/^[([{|‖]$/.test(open.text ?? '')) return;
  if (close !== undefined && !/^[)\]}|‖]?$/.test(close.text ?? 'no token')) return;
  return `\\left${open.tex}${table.tex}\\right${close?.tex || '.'}`;
}

function enclosureOf(notation: string): string {
  if (notation === 'top') return 'overline';
  if (notation === 'bottom') return 'underline';
  if (notation === 'radical') return 'sqrt';
  return notation.includes('strike') ? 'cancel' : 'boxed';
}

/** What gets a script must be one thing. */
function base({ text, tex }: Term): string {
  return text ? tex : `{${tex}}`;
}

function scripts(under: Term, over: Term): string {
  return (under.tex && `_{${under.tex}}`) + (over.tex && `^{${over.tex}}`);
}

function stack(middle: Term, under: Term, over: Term): string {
  const [underAccent, overAccent] = [
    ACCENTS.munder.get(under.text ?? ''),
    ACCENTS.mover.get(over.text ?? ''),
  ];
  let { tex } = middle;
  if (!underAccent && !overAccent && tex.length < SHORT && TAKES_LIMITS.test(tex))
    return tex + scripts(under, over);
  if (under.tex || underAccent) tex = `${underAccent ?? `\\underset{${under.tex}}`}{${tex}}`;
  if (over.tex || overAccent) tex = `${overAccent ?? `\\overset{${over.tex}}`}{${tex}}`;
  return tex;
}

/** The base is followed by pairs of scripts, and after `mprescripts` by those that stand before it. */
function multiscripts([middle = NOTHING, ...rest]: readonly Term[]): string {
  const split = rest.findIndex(({ name }) => name === 'mprescripts');
  const pairsOf = (terms: readonly Term[]): string[] =>
    terms.flatMap((term, index) => (index % 2 ? [] : scripts(term, terms[index + 1] ?? NOTHING)));
  const before = split === -1 ? [] : pairsOf(rest.slice(split + 1));
  const after = pairsOf(split === -1 ? rest : rest.slice(0, split));
  return before.map((pair) => `{}${pair}`).join('') + base(middle) + after.join('{}');
}

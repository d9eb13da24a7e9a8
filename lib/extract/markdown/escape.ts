// Spelling values so that CommonMark and GFM read them back as they are.
// https://spec.commonmark.org/0.31.2/ and https://github.github.com/gfm/

const REFERENCE = /&(?=#?[a-z\d]{1,32};)/;
const INLINE_SYNTAX = new RegExp(
  [
    /[*`[\]~]/,
    /\\(?![\p{L}\p{N}])/u,
    // Between letters, as in snake_case, it means nothing.
    /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/u,
    /<(?! )/,
    REFERENCE,
  ]
    .map(({ source }) => source)
    .join('|'),
  'giu',
);
/** What makes GFM take `https://a.org`, `www.a.org` and `me@a.org` for links. */
const BARE_ADDRESS = /(?<=https?|ftp):(?=\/\/)|(?<=www)\.|(?<=^|[\w.+-])@(?=[\w\\.-])/gi;

/** Text anywhere in a line. */
export function escapeText(text: string, inLink: boolean): string {
  const escaped = text.replace(INLINE_SYNTAX, '\\$&');
  return inLink ? escaped : escaped.replace(BARE_ADDRESS, '\\$&');
}

/** Keeps a line of text from starting a heading, quote, list, rule or table, as `1. ` would. */
export function escapeLineStart(line: string): string {
  return line
    .replace(/^(?:[>|]|#(?=#{0,5}(?: |\\?$))|\+(?= |$)|-(?=[ |:-]|$)|=(?==*$)|:(?=-))/, '\\$&')
    .replace(/^(\d{1,9})([.)](?: |$))/, '$1\\$2');
}

/** The `(address "title")` of a link or an image. */
export function destination(address: string, title: string | undefined): string {
  // A browser passes over tabs and line ends in an address.
  const plain = escapeLiteral(address.trim().replace(/[\t\n\r]/g, ''), /[\\<>]/g);
  const needsBrackets = /[\0- \x7f]/.test(plain) || (plain === '' && Boolean(title));
  const isBalanced = !/[()]/.test(plain.replace(/\([^()]*\)/g, ''));
  const target = needsBrackets ? `<${plain}>` : isBalanced ? plain : plain.replace(/[()]/g, '\\$&');
  if (!title) return `(${target})`;
  return `(${target} "${escapeLiteral(title, /[\\"]/g).replace(/\r\n?|\n/g, '&#10;')}")`;
}

/** A code span, between runs of backticks of a length that its text does not have. */
export function codeSpan(code: string): string {
  const lengths = new Set(code.match(/`+/g)?.map(({ length }) => length));
  let length = 1;
  while (lengths.has(length)) length++;
  const needsRoom =
    /^`|`$/.test(code) || (code[0] === ' ' && code.endsWith(' ') && /[^ ]/.test(code));
  const [ticks, room] = ['`'.repeat(length), needsRoom ? ' ' : ''];
  return ticks + room + code + room + ticks;
}

/**
 * TeX on one line, for between dollar signs. To a renderer that knows no formulas it is ordinary
 * Markdown, so spaces, which mean nothing in TeX, keep it from spelling a tag or a link.
 */
export function formulaText(tex: string): string {
  let dollars = 0;
  return tex
    .replace(/\\[^]|%.*|\$/g, (match) => {
      if (match === '$') return dollars++ % 2 === 0 ? '\\(' : '\\)';
      return match.startsWith('%') ? '' : match;
    })
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/(?<!\\)((?:\\\\)*)\\$/, '$1')
    .replace(/<(?=[/!?]|[a-z][a-z\d+.-]*[ />:])|\](?=[(:])/gi, '$& ');
}

/** A fenced code block. */
export function codeBlock(code: string, language: string): string {
  const mark = language.includes('`') ? '~' : '`';
  const runs: string[] = code.match(mark === '~' ? /~{3,}/g : /`{3,}/g) ?? [];
  const fence = mark.repeat(runs.reduce((most, { length }) => Math.max(most, length + 1), 3));
  const lines = code === '' || code.endsWith('\n') ? code : `${code}\n`;
  return `${fence}${escapeLiteral(language, /[\\~]/g)}\n${lines}${fence}`;
}

function escapeLiteral(value: string, special: RegExp): string {
  return value.replace(special, '\\$&').replace(new RegExp(REFERENCE, 'gi'), '\\&');
}

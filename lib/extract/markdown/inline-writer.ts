import { joinPieces, type Emphasis, type EmphasisName, type Piece } from './delimiters.js';
import { codeSpan, destination, escapeLineStart, escapeText } from './escape.js';

/** What can be around text. Markdown has no syntax for `sub` and `sup`, so they stay tags. */
export type Mark =
  | { readonly name: EmphasisName | 'sub' | 'sup' }
  | { readonly name: 'a'; readonly href: string; readonly title: string | undefined };

/** Where the text will stand, which decides how lines break and what must be escaped. */
export type Setting = 'paragraph' | 'heading' | 'cell';

/** `code` is the text of a code span, `formula` is TeX, and the last two are written as they are. */
type ContentKind = 'text' | 'code' | 'formula' | 'markdown' | 'note';

type Token =
  | { readonly kind: ContentKind; value: string }
  | { readonly kind: 'open' | 'close'; readonly mark: Mark }
  | { readonly kind: 'break' };

const LINE_BREAKS: Record<Setting, string> = { paragraph: '\\\n', heading: ' ', cell: '<br>' };
const AUTOLINK = /^[a-z][a-z\d+.-]{1,31}:[^\0- <>|]*$/i;
/** Dollar signs that a renderer would take for a formula's, as those of `$5 or $6` are not. */
const DOLLARS = /\$(?:\$|[^\s$](?:[^$]*[^\s$])?\$(?!\d))/;
/** A long address is repeated in the paragraphs inside its link until it has filled so much. */
const REPEATED = { shortAddress: 200, characters: 100_000 };
const EMAIL = /^[\w.+-]+@[a-z\d]+(?:[.-][a-z\d]+)*$/i;

/**
 * Collects the content of one paragraph after another. A mark is written only once text follows, so
 * it never starts or ends with a space, and one around several paragraphs is repeated in each.
 */
export class InlineWriter {
  /** The marks of the open elements, outermost first. */
  readonly marks: Mark[] = [];
  /** How many of them the tokens have opened. */
  #written = 0;
  #tokens: Token[] = [];
  /** What is owed before the next content. */
  #space = '';
  #breaks = 0;
  /** Whether `#space` ends in a plain space. Asking a long joined string would copy it each time. */
  #spaceCollapses = false;

  /** The last link that went on past a paragraph, and how much its repetitions have filled. */
  #repeated: { link: Mark; spent: number } | undefined;

  /** Whether all that it was given starts with a space, and whether it ends with one. */
  startsWithSpace: boolean | undefined;
  endsWithSpace = false;

  get isInLink(): boolean {
    return this.marks.some(({ name }) => name === 'a');
  }

  get isEmpty(): boolean {
    return this.#tokens.length === 0;
  }

  /** Whether nothing has come since the last line break. */
  get isAfterBreak(): boolean {
    return this.#breaks > 0;
  }

  open(mark: Mark): void {
    this.marks.push(mark);
  }

  close(): void {
    const mark = this.marks.pop()!;
    if (this.#written <= this.marks.length) return;
    this.#written--;
    this.#tokens.push({ kind: 'close', mark });
  }

  text(value: string): void {
    const collapsed = value.replace(/[\t\n\f\r ]+/g, ' ');
    const words = collapsed.trim();
    const start = words === '' ? collapsed.length : collapsed.length - collapsed.trimStart().length;
    this.#owe(collapsed.slice(0, start));
    if (words !== '') this.add('text', words);
    this.#owe(collapsed.slice(start + words.length));
  }

  add(kind: ContentKind, value: string): void {
    this.startsWithSpace ??= false;
    this.endsWithSpace = false;
    if (!this.isEmpty && this.#breaks > 0) this.#tokens.push({ kind: 'break' });
    else if (!this.isEmpty && this.#space !== '') this.#push('text', this.#space);
    // A renderer trims the start of a paragraph, even of spaces that HTML shows.
    else if (this.#space.includes('\xa0'))
      this.#push('markdown', this.#space.replace(/^ /, '').replaceAll('\xa0', '&nbsp;'));
    this.#space = '';
    this.#breaks = 0;
    for (; this.#written < this.marks.length; this.#written++) {
      const mark = this.marks[this.#written];
      const last = this.#tokens.at(-1);
      // `<b>a</b><b>b</b>` is one stretch.
      if (last?.kind === 'close' && last.mark.name === mark.name && mark.name !== 'a')
        this.#tokens.pop();
      else this.#tokens.push({ kind: 'open', mark });
    }
    this.#push(kind, value);
  }

  /** A renderer raises the mark itself, so a `sup` around it is not begun for its sake. */
  addNoteMark(number: number): void {
    const waiting = this.marks.splice(this.#written);
    this.add('note', `[^${number}]`);
    this.marks.push(...waiting);
  }

  breakLine(): void {
    this.#breaks++;
  }

  /** The Markdown of all that came since the last call. */
  take(setting: Setting): string {
    const tokens = this.#tokens;
    while (this.#written > 0) tokens.push({ kind: 'close', mark: this.marks[--this.#written] });
    this.#space = '';
    this.#breaks = 0;
    if (tokens.length === 0) return '';
    this.#tokens = [];
    const markdown = joinPieces(piecesOf(this.#withoutSpentLinks(tokens), setting));
    if (setting === 'cell') return markdown.replaceAll('|', '\\|');
    if (setting === 'heading') return markdown.replace(/(?<=^| )#(?=#*$)/, '\\#');
    return markdown.split('\n').map(escapeLineStart).join('\n');
  }

  #withoutSpentLinks(tokens: Token[]): Token[] {
    const link = this.marks.find((mark) => mark.name === 'a');
    if (link === undefined) return tokens;
    const size = link.href.length + (link.title?.length ?? 0);
    const spent = link === this.#repeated?.link ? this.#repeated.spent + size : 0;
    this.#repeated = { link, spent };
    return size > REPEATED.shortAddress && spent > REPEATED.characters
      ? without(link, tokens)
      : tokens;
  }

  #owe(space: string): void {
    if (space === '') return;
    this.startsWithSpace ??= true;
    this.endsWithSpace = true;
    const isRepeated = this.#space !== '' && this.#spaceCollapses && space.startsWith(' ');
    this.#space += isRepeated ? space.slice(1) : space;
    this.#spaceCollapses = space.endsWith(' ');
  }

  #push(kind: ContentKind, value: string): void {
    const last = this.#tokens.at(-1);
    if (last?.kind === kind) last.value += kind === 'formula' ? ` ${value}` : value;
    else this.#tokens.push({ kind, value });
  }
}

function without(mark: Mark, tokens: readonly Token[]): Token[] {
  return tokens.filter((token) => !('mark' in token) || token.mark !== mark);
}

/** Whether the dollar signs in a paragraph's text could pair up, with each other or a formula's. */
function hasLooseDollars(tokens: readonly Token[]): boolean {
  if (!tokens.some((token) => token.kind === 'text' && token.value.includes('$'))) return false;
  const text = tokens.map((token) => (token.kind === 'text' ? token.value : '.')).join('');
  return tokens.some(({ kind }) => kind === 'formula') || DOLLARS.test(text);
}

function piecesOf(tokens: readonly Token[], setting: Setting): Piece[] {
  const pieces: Piece[] = [];
  const emphases: Emphasis[] = [];
  const escapesDollars = hasLooseDollars(tokens);
  let link: Mark | undefined;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token.kind === 'break') {
      pieces.push(LINE_BREAKS[setting]);
    } else if ('value' in token) {
      let piece = spell(token.kind, token.value, link !== undefined, setting);
      if (token.kind === 'text' && escapesDollars) piece = piece.replaceAll('$', '\\$');
      // `[^1](a)` would be a link, and `[^1]: a` a note.
      if (token.kind === 'text' && tokens[index - 1]?.kind === 'note')
        piece = piece.replace(index === 1 ? /^[(:]/ : /^\(/, '\\$&');
      if (piece !== '') pieces.push(piece);
    } else if (token.mark.name === 'a') {
      const { href, title } = token.mark;
      const autolink =
        token.kind === 'open' && !title && autolinkOf(href, tokens[index + 1], tokens[index + 2]);
      const last = pieces.at(-1);
      link = token.kind === 'open' && !autolink ? token.mark : undefined;
      if (link && typeof last === 'string') pieces[pieces.length - 1] = last.replace(/!$/, '\\!');
      pieces.push(autolink || (link ? '[' : `]${destination(href, title)}`));
      if (autolink) index += 2;
    } else if (token.mark.name === 'sub' || token.mark.name === 'sup') {
      pieces.push(`<${token.kind === 'open' ? '' : '/'}${token.mark.name}>`);
    } else if (token.kind === 'open') {
      const { name } = token.mark;
      emphases.push({ name, sign: name === 'del' ? '~' : '*', link });
      pieces.push({ emphasis: emphases.at(-1)!, opens: true });
    } else {
      pieces.push({ emphasis: emphases.pop()!, opens: false });
    }
  }
  return pieces;
}

function spell(kind: ContentKind, value: string, inLink: boolean, setting: Setting): string {
  if (kind === 'markdown' || kind === 'note') return value;
  // In a cell, `\|` stands for a plain bar.
  if (kind === 'formula')
    return `$${setting === 'cell' ? value.replace(/\\\| ?/g, '\\Vert{}') : value}$`;
  // GFM finds footnotes before links: `[^a](b)`.
  if (kind === 'text') return escapeText(value, inLink).replace(/^\^/, inLink ? '\\^' : '^');
  // A code span cannot hold `\|` in a cell; and `[`a]: b`](c)` would start a link definition.
  const isSafe =
    !(setting === 'cell' && value.includes('\\|')) && !(inLink && value.includes(']:'));
  return isSafe ? codeSpan(value) : `<code>${escapeText(value, inLink)}</code>`;
}

/** `<https://a.org>`, if the link shows nothing but its own address. */
function autolinkOf(href: string, content: Token, next: Token): string | undefined {
  if (content.kind !== 'text' || next.kind !== 'close') return undefined;
  const { value } = content;
  const isOwn =
    value === href
      ? AUTOLINK.test(value) && !/&#?\w+;/.test(value)
      : `mailto:${value}` === href && EMAIL.test(value);
  return isOwn ? `<${value}>` : undefined;
}

// The scanner's fast path. It recognises well-formed tags, text, comments and CDATA, many at a
// time, and stops at anything else. It reports nothing and runs no callbacks, so no other scanner
// can take its window.
import { Char, isSpace } from '../../syntax/characters.js';
import { marginStart } from '../../syntax/margins.js';
import { startsEntityReference } from '../../syntax/references.js';
import { isNameAt, readNameInWindow, tidyNames } from '../name-table.js';
import type { Name } from '../name.js';
import type { TagShape } from '../tag-shape.js';
import { Flag, Token } from '../token.js';
import { interruptionsBetween, CharacterRun, runEnd } from './character-runs.js';
import { codes, type CodeWindow } from './code-window.js';
import { Field, FULL, PieceSpan, type PieceList } from './piece-list.js';

/** What is scanned. */
export interface ScannedText {
  readonly source: string;
  readonly margins: boolean;
  /** Whether `source` reaches the end of the input. */
  readonly final: boolean;
  /** Where the document starts, after any byte order mark; -1 if that is not in `source`. */
  readonly first: number;
}

/** The elements that have started in this list and not ended. */
const opened: Name[] = [];
/** The extra results of the functions below, apart from the index that they return. */
const found = { shape: undefined as TagShape | undefined, flags: Flag.None };

/**
 * Fills a list with the pieces from `start` on. `from` is either `start` or the `<` after the first
 * piece's indentation, and the window must cover `from`. This is one function so that all its state
 * can stay in registers. `index`, `open` and `close` count in `codes`, and `start` in the source.
 * @returns the `<` of the piece after them, if it is known that markup is next; else -1
 */
export function findFastPathPieces(
  input: ScannedText,
  start: number,
  from: number,
  window: CodeWindow,
  list: PieceList,
): number {
  const { source, margins, first } = input;
  const { base, length, edge } = window;
  const { numbers, shapes } = list;
  /** Whitespace that runs up to this index may go on beyond it, so its margin is not known yet. */
  const unsure = margins && !(input.final && base + edge === source.length) ? edge : -1;
  let index = from - base;
  let size = 0;
  let tags = 0;
  let depth = 0;
  /** The name of the last tag. The name that follows it is nearly always the same as last time. */
  let previous: Name | undefined;
  let isInside = false;
  let open: number;
  tidyNames();

  for (;;) {
    // CharData and references. https://www.w3.org/TR/xml/#NT-content
    if (codes[index] !== Char.Less) {
      found.flags = Flag.None;
      index = checkedRunEnd(index, CharacterRun.Text, source, base);
      if (codes[index] !== Char.Less || index === edge) {
        open = edge; // No markup is known to be next.
        break;
      }
      const mayBeIndented = codes[index - 1] <= Char.Space && margins;
      const end = mayBeIndented ? marginStart(source, base + index, start, first) : base + index;
      if (end > start) {
        numbers[size + Field.Token] = Token.Text;
        numbers[size + Field.Flags] = found.flags;
        numbers[size + Field.End] = end;
        size += Field.Size;
      }
    }
    open = index;
    if (open === length || size >= FULL) break;

    let token: Token;
    let flags = Flag.None;
    let spans = 0;
    let code = codes[++index];
    if (code === Char.Question) break;
    if (code === Char.Bang) {
      token = codes[index + 1] === Char.Hyphen ? Token.Comment : Token.CData;
      index = literalEnd(open, token, source, window);
      if (index === -1) break;
    } else {
      // Checking a guess at the name is much quicker than looking the name up.
      const isEnd = code === Char.Slash;
      if (isEnd) index++;
      let name: Name | undefined;
      if (isEnd) name = depth > 0 ? opened[--depth] : undefined;
      else if (previous !== undefined) name = isInside ? previous.firstChild : previous.nextSibling;
      if (name === undefined || !isNameAt(name, index)) {
        name = readNameInWindow(index, source, base);
        if (name === undefined) break;
        if (!isEnd && previous !== undefined) {
          if (isInside) previous.firstChild = name;
          else previous.nextSibling = name;
        }
      }
      index += name.length;

      let { shape } = name;
      if (isEnd) {
        // ETag ::= '</' Name S? '>'
        token = Token.EndTag;
        while (codes[index] <= Char.Space && isSpace(codes[index])) index++;
      } else {
        // STag ::= '<' Name (S Attribute)* S? '>', and EmptyElemTag with '/>'
        if (codes[index] <= Char.Space) {
          index = attributesEnd(index, shape, numbers, size + Field.Size, source, base);
          if (index === -1) break;
          shape = found.shape!;
          flags = found.flags | shape.flags;
        }
        if (codes[index] === Char.Slash) {
          token = Token.EmptyTag;
          index++;
        } else {
          token = Token.StartTag;
          opened[depth++] = name;
        }
      }
      if (codes[index++] !== Char.Greater) break;
      spans = shape.size * PieceSpan.Size;
      shapes[tags++] = shape;
      previous = name;
      isInside = token === Token.StartTag;
    }

    // Reading the margin also shows whether markup is next.
    const close = index;
    let end = close;
    code = codes[index];
    if (code <= Char.Space && margins) {
      for (; ; code = codes[++index]) {
        if (code === Char.Space) continue;
        if (code === Char.LineFeed || code === Char.Return) end = index + 1;
        else if (code !== Char.Tab) break;
      }
    }
    if (index === unsure) break;
    if (code !== Char.Less || end === close || index === edge) index = end;

    numbers[size + Field.Token] = token;
    numbers[size + Field.Flags] = flags;
    numbers[size + Field.Open] = base + open;
    numbers[size + Field.Close] = base + close;
    numbers[size + Field.End] = start = base + end;
    size += Field.Size + spans;
  }
  list.length = size;
  list.position = list.tag = 0;
  return open === edge ? -1 : base + open;
}

/** The end of a sound comment or CDATA section that lies within the window, or -1. */
function literalEnd(
  open: number,
  token: Token,
  source: string,
  { base, length }: CodeWindow,
): number {
  const opener = token === Token.Comment ? '<!--' : '<![CDATA[';
  if (!source.startsWith(opener, base + open)) return -1;
  const closer = source.indexOf(
    token === Token.Comment ? '--' : ']]>',
    base + open + opener.length,
  );
  const end = closer + 3 - base;
  if (closer === -1 || end > length || codes[end - 1] !== Char.Greater) return -1;
  return interruptionsBetween(open, end) & CharacterRun.Literal ? -1 : end;
}

/**
 * Reads `(S Name Eq AttValue)* S?`, and returns where it ends, or -1. The spans are written to
 * `numbers`, starting at `at`.
 */
function attributesEnd(
  index: number,
  shape: TagShape,
  numbers: Int32Array,
  at: number,
  source: string,
  base: number,
): number {
  found.flags = Flag.None;
  for (let code = codes[index]; isSpace(code); code = codes[++index], at += PieceSpan.Size) {
    do code = codes[++index];
    while (code <= Char.Space && isSpace(code));
    if (code === Char.Greater || code === Char.Slash) break;
    let longer = shape.likely;
    if (longer === undefined || !isNameAt(longer.last!, index)) {
      const name = readNameInWindow(index, source, base);
      longer = name && shape.withAttribute(name);
      if (longer === undefined) return -1;
    }
    shape = longer;
    numbers[at + PieceSpan.NameStart] = base + index;

    index += shape.last!.length;
    while ((code = codes[index++]) !== Char.Equals) if (!isSpace(code)) return -1;
    while ((code = codes[index++]) !== Char.Quote && code !== Char.Apostrophe) {
      if (!isSpace(code)) return -1;
    }
    numbers[at + PieceSpan.ValueStart] = base + index;
    index = checkedRunEnd(
      index,
      code === Char.Quote ? CharacterRun.InQuotes : CharacterRun.InApostrophes,
      source,
      base,
    );
    if (codes[index] !== code) return -1;
    numbers[at + PieceSpan.ValueEnd] = base + index;
  }
  found.shape = shape;
  return index;
}

/**
 * Works like `runEnd`, but continues past a reference to an entity, and sets a flag for the
 * reference.
 */
function checkedRunEnd(index: number, run: CharacterRun, source: string, base: number): number {
  for (; ; index++) {
    index = runEnd(index, run);
    if (codes[index] !== Char.Ampersand || !startsEntityReference(source, base + index))
      return index;
    found.flags = Flag.Entity;
  }
}

import { XMLParser } from 'fast-xml-parser';
import { Char } from '../syntax/characters.js';
import type { Settings } from './settings.js';

/** Short enough to lose no digit, and not so small as to print as `1e-7`: a number under any options. */
const DECIMAL = /^(?=.{1,15}$)(?!-0$)-?(?:0|[1-9]\d*)(?:\.(?!0{6})\d+)?$/;
const HEXADECIMAL = /^0x[\da-fA-F]{1,12}$/;
const SIGNED_HEXADECIMAL = /^[+-]0x[\da-fA-F]+$/;
const NEVER_IN_A_NUMBER = /[<&\s]/;

const [CAPITAL_I, SMALL_F, SMALL_T] = [0x49, 0x66, 0x74];

/** Reads a text as the number or the boolean that it spells, if it does. */
export class Coercion {
  readonly #options: Settings['numberParseOptions'];
  readonly #answers = new Map<string, unknown>();
  #parser: XMLParser | undefined;

  constructor({ numberParseOptions }: Settings) {
    this.#options = numberParseOptions;
  }

  /** The usual cases are settled here. fast-xml-parser is asked about such as `007` and `1e999`. */
  of(text: string): unknown {
    // Most texts start with a letter, and of those only `true`, `false` and `Infinity` change.
    const first = text.charCodeAt(0);
    const isWord = first > Char.Greater && first < 0x7f;
    if (isWord && first !== SMALL_T && first !== SMALL_F && first !== CAPITAL_I) return text;
    const trimmed = text.trim();
    if (trimmed === 'true' || trimmed === 'false') return trimmed === 'true';
    if (isWord && trimmed !== 'Infinity') return text;
    if (trimmed === '') return text;

    const { hex = true, skipLike, unicode } = this.#options ?? {};
    if (skipLike === undefined) {
      if (DECIMAL.test(trimmed)) return Number(trimmed);
      if (hex && HEXADECIMAL.test(trimmed)) return Number(trimmed);
    }
    const mayBeNumber = unicode
      ? !NEVER_IN_A_NUMBER.test(trimmed)
      : !Number.isNaN(Number(trimmed)) || SIGNED_HEXADECIMAL.test(trimmed);
    if (!mayBeNumber) return text;
    if (!this.#answers.has(trimmed)) this.#answers.set(trimmed, this.#ask(trimmed));
    const answer = this.#answers.get(trimmed);
    return answer === trimmed ? text : answer;
  }

  #ask(text: string): unknown {
    const numberParseOptions = this.#options ?? { hex: true, leadingZeros: true };
    this.#parser ??= new XMLParser({ numberParseOptions });
    return (this.#parser.parse(`<v>${text}</v>`) as { v: unknown }).v;
  }
}

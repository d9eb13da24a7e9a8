// The types that come with the entry.
import { isSpace, skipSpace } from '../syntax/characters.js';
import { isDate, shown } from './bind-error.js';
import { formatDate, readDate } from './dates.js';

/**
 * A type of your own: `{ read: (text) => text.split(';'), write: (list) => list.join(';') }`. Either
 * function refuses by throwing, and the error's message becomes that of the issue.
 */
export interface TextCodec<Value> {
  /** The value of a text. */
  read: (text: string) => Value;
  /** A text that `read` turns into that value. */
  write: (value: Value) => string;
}

/** A codec for which the whitespace around a text is layout, and which can follow another spelling. */
export class TokenCodec<Value> implements TextCodec<Value> {
  readonly #expected: string;
  readonly #parse: (token: string) => Value | undefined;
  readonly #format: (value: unknown, like: string) => string | false;

  constructor(
    expected: string,
    parse: (token: string) => Value | undefined,
    format: (value: unknown, like: string) => string | false,
  ) {
    this.#expected = expected;
    this.#parse = parse;
    this.#format = format;
  }

  // These two are fields, so that a codec of the user's can borrow one of them.
  readonly read = (text: string): Value => this.#parse(trim(text)) ?? this.#refuse(text);
  readonly write = (value: Value): string => this.writeLike(value, '');

  /** Writes a value in the manner of another text, and within the same whitespace. */
  writeLike(value: unknown, like: string): string {
    const old = trim(like);
    const token = this.#format(value, old);
    if (token === false) this.#refuse(value);
    const start = skipSpace(like, 0);
    return old === '' ? token : like.slice(0, start) + token + like.slice(start + old.length);
  }

  #refuse(found: unknown): never {
    throw new RangeError(`expected ${this.#expected}, but got ${shown(found)}`);
  }
}

/** Takes off XML's whitespace. A no-break space is text. */
function trim(text: string): string {
  let end = text.length;
  while (end > 0 && isSpace(text.charCodeAt(end - 1))) end--;
  return end === 0 ? '' : text.slice(skipSpace(text, 0), end);
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** The fast path. Up to 15 digits and their power of ten are exact, so their quotient is rounded rightly. */
function shortDecimal(token: string, mayHavePoint: boolean): number | undefined {
  let digits = 0;
  let scale = 0;
  for (let index = 0; index < token.length; index++) {
    const digit = token.charCodeAt(index) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (mayHavePoint && token[index] === '.' && scale === 0 && index > 0) scale = 1;
    else return undefined;
  }
  return token === '' || token.length > 15 ? undefined : digits / (scale || 1);
}

function numeric(
  expected: string,
  form: RegExp,
  fits: (value: unknown) => boolean,
): TextCodec<number> {
  return new TokenCodec(
    expected,
    (token) => {
      const value =
        shortDecimal(token, form === DECIMAL) ?? (form.test(token) ? Number(token) : NaN);
      return fits(value) ? value : undefined;
    },
    (value) => fits(value) && (Object.is(value, -0) ? '-0' : String(value)),
  );
}

/**
 * This type reads the text without the spaces, tabs and line breaks around it. `update` leaves that
 * whitespace in place.
 */
export const trimmed: TextCodec<string> = new TokenCodec(
  'a string',
  (token) => token,
  (value) => typeof value === 'string' && value,
);

/**
 * This type reads a finite decimal number, such as `-1.5` or `1e3`. It refuses an empty text and
 * `0x10`.
 */
export const number: TextCodec<number> = numeric('a number', DECIMAL, Number.isFinite);

/**
 * This type reads digits, perhaps with a sign, that a number can hold exactly. It refuses `1.0` and
 * `1e3`.
 */
export const integer: TextCodec<number> = numeric(
  'an integer of less than 2^53 in size',
  /^[+-]?\d+$/,
  Number.isSafeInteger,
);

/**
 * This type reads `true` or `1` as true, and `false` or `0` as false. `update` replaces a digit
 * with a digit.
 */
export const boolean: TextCodec<boolean> = new TokenCodec(
  'true or false',
  (token) =>
    token === 'true' || token === '1'
      ? true
      : token === 'false' || token === '0'
        ? false
        : undefined,
  (value, like) =>
    typeof value === 'boolean' && String(like === '0' || like === '1' ? Number(value) : value),
);

/**
 * This type reads a Date from ISO 8601, or from the RFC 822 form that feeds use. A time without a
 * zone is in UTC. A date that changes is written in the form and the zone that it had.
 */
export const date: TextCodec<Date> = new TokenCodec(
  'a valid date in ISO 8601 or RFC 822',
  readDate,
  (value, like) => isDate(value) && !Number.isNaN(value.getTime()) && formatDate(value, like),
);

/**
 * Makes a type that allows only these words, and is typed as their union:
 * `oneOf('compile', 'test')`.
 */
export function oneOf<const Words extends readonly string[]>(
  ...words: Words
): TextCodec<Words[number]> {
  if (words.length === 0 || words.some((word) => typeof word !== 'string' || trim(word) !== word)) {
    throw new TypeError('oneOf takes one or more strings, without whitespace around them');
  }
  const known = new Set<unknown>(words);
  return new TokenCodec(
    `one of ${words.map(shown).join(', ')}`,
    (token) => (known.has(token) ? token : undefined),
    (value) => known.has(value) && (value as string),
  );
}

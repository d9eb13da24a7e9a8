// Every type but a shape comes down to a converter between a text and a value.
import { kindOf } from '../errors/kind-of.js';
import { isDate, reasonIn, shown } from './bind-error.js';
import { TokenCodec, type TextCodec } from './codecs.js';

/** Both functions refuse by throwing. */
export interface Converter {
  readonly read: (text: string) => unknown;
  /** `like` is the text that is replaced, or a neighbour's, or `''`. */
  readonly write: (value: unknown, like: string) => string;
}

/** As much of https://standardschema.dev as is used here. `encode` is zod's inverse of a codec. */
interface StandardSchema {
  readonly '~standard': { readonly validate: (text: string) => Outcome | PromiseLike<Outcome> };
  readonly encode?: (value: unknown) => unknown;
}

interface Outcome {
  readonly value?: unknown;
  readonly issues?: readonly { readonly message: string }[];
}

/** A fault of the shape that shows only once a text is read. It is no issue of the document. */
export class ShapeFault extends TypeError {}

const EXACT: Converter = {
  read: (text) => text,
  write(value) {
    if (typeof value === 'string') return value;
    throw new RangeError(`expected a string, but got ${shown(value)}`);
  },
};

/** The converter for a field's type, unless that is a shape or nothing known. `name` is for a message. */
export function converterFor(type: unknown, name: string): Converter | undefined {
  if (type === undefined) return EXACT;
  if (type instanceof TokenCodec)
    return { read: type.read, write: (value, like) => type.writeLike(value, like) };
  const given = Object(type) as Partial<StandardSchema & TextCodec<unknown>>;
  if (typeof given['~standard']?.validate === 'function')
    return schemaConverter(given as StandardSchema, name);
  if (typeof given.read !== 'function' || typeof given.write !== 'function') return undefined;
  return { read: (text) => given.read!(text), write: (value) => given.write!(value) };
}

function schemaConverter(schema: StandardSchema, name: string): Converter {
  const standard = schema['~standard'];
  function read(text: string): unknown {
    const outcome = standard.validate(text);
    if ('then' in outcome) {
      // Nobody awaits it, and a rejection that is not handled would end the process.
      outcome.then(undefined, () => undefined);
      throw new ShapeFault(`The field ${name} needs a synchronous schema, but got a promise`);
    }
    if (outcome.issues === undefined) return outcome.value;
    throw new RangeError(outcome.issues.map(({ message }) => message).join('; '));
  }
  // A schema has no inverse, so the usual spellings of the value are tried on it.
  function write(value: unknown): string {
    let reason: string | undefined;
    for (const spell of [(each: unknown) => schema.encode?.(each), ...SPELLINGS]) {
      const text = attempt(() => spell(value));
      if (typeof text !== 'string') continue;
      try {
        if (isSameValue(read(text), value)) return text;
      } catch (error) {
        if (error instanceof ShapeFault) throw error;
        reason ??= reasonIn(error);
      }
    }
    throw new RangeError(
      reason ?? `no text was found that the schema reads as ${shown(value)}; use { read, write }`,
    );
  }
  return { read, write };
}

const SPELLINGS: readonly ((value: unknown) => unknown)[] = [
  (value) => (isDate(value) ? value.toISOString() : String(value)),
  (value) => isDate(value) && value.toISOString().split('T')[0],
  (value) => typeof value === 'boolean' && String(Number(value)),
  (value) => typeof value === 'object' && JSON.stringify(value),
];

/** Stands for the result of a function that threw. It equals no value. */
export const FAILED: unique symbol = Symbol('failed');

export function attempt<Result>(work: () => Result): Result | typeof FAILED {
  try {
    return work();
  } catch (error) {
    if (error instanceof ShapeFault) throw error;
    return FAILED;
  }
}

/** Whether a text already says a value, however it spells it. */
export function says(converter: Converter, text: string, value: unknown): boolean {
  const found = attempt(() => converter.read(text));
  if (!isSameValue(found, value)) return false;
  if (typeof value !== 'object' || isDate(value)) return true;
  // An object may keep its state in private fields, which only `write` can see.
  const [old, next] = [found, value].map((each) => attempt(() => converter.write(each, '')));
  return old === next || old === FAILED;
}

/** The text for a value. It throws unless that text reads back as the value. */
export function textForValue(converter: Converter, value: unknown, like: string): string {
  const text: unknown = converter.write(value, like);
  if (typeof text !== 'string') throw new RangeError(`write gave ${shown(text)}, not a string`);
  if (says(converter, text, value)) return text;
  throw new RangeError(`${shown(value)} would read back as ${shown(converter.read(text))}`);
}

/** Compares values by their content. They may be deep or cyclic. */
function isSameValue(first: unknown, second: unknown): boolean {
  if (typeof first !== 'object') return Object.is(first, second);
  const seen = new Map<object, Set<object>>();
  const pending: [unknown, unknown][] = [[first, second]];
  for (const [a, b] of pending) {
    if (Object.is(a, b) || (typeof a === 'function' && typeof b === 'function')) continue;
    if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
    const partners = seen.get(a) ?? new Set();
    if (partners.has(b)) continue;
    seen.set(a, partners.add(b));
    const [ours, theirs] = [contentOf(a), contentOf(b)];
    if (kindOf(a) !== kindOf(b) || ours.length !== theirs.length) return false;
    ours.forEach((part, index) => pending.push([part, theirs[index]]));
  }
  return true;
}

function contentOf(value: object): unknown[] {
  if (isDate(value)) return [value.getTime()];
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)];
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  // A URL, for one, has no properties of its own.
  if (entries.length === 0) return [attempt(() => (value as URL).toString())];
  return entries.sort(([a], [b]) => (a < b ? -1 : 1)).flat();
}

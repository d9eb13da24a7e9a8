// `to-json` and `from-json`, in fast-xml-parser's shape.
import { buffer } from 'node:stream/consumers';
import { prettify } from '../edit/layout/prettify.js';
import { fromObject, toObject } from '../object/object.js';
import { toBytes } from '../serialize/to-bytes.js';
import { forEachInput, readDocument, type ReadingFlags } from './input.js';
import { write } from './output.js';

/** Both packages recurse, and so does `JSON.stringify`. */
const SHAPE = { ignoreAttributes: false, maxNestedTags: 1000 };

export function toJson(files: string[], flags: ReadingFlags): Promise<void> {
  return forEachInput(files, async (input) => {
    const value = toObject(await readDocument(input, flags), { ...SHAPE, parseTagValue: false });
    await write(`${JSON.stringify(value, undefined, 2)}\n`);
  });
}

export function fromJson(files: string[]): Promise<void> {
  return forEachInput(files, async (input) => {
    const value = parseJson(decode(await buffer(input)));
    const isRecord = typeof value === 'object' && value !== null && !Array.isArray(value);
    const document = isRecord ? fromObject(value, SHAPE) : undefined;
    if (!document?.isDocument())
      throw new Error('the JSON must have one root element, as in {"list": {"item": [1, 2]}}');
    await write(toBytes(prettify(document)));
  });
}

/**
 * JSON is UTF-8, but Windows also saves it as UTF-16. JSON starts with ASCII, so zero bytes reveal
 * UTF-16.
 */
function decode(bytes: Uint8Array): string {
  const isLittle = bytes[0] === 0xff || bytes[1] === 0;
  const isBig = bytes[0] === 0xfe || bytes[0] === 0;
  const encoding = isLittle ? 'utf-16le' : isBig ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error(`the JSON is not valid ${encoding.toUpperCase()}`, { cause });
  }
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.eE+-]*)/g;

/** A number is read as the string that spells it, so that `1.10` and a long ID lose no digit. */
function parseJson(text: string): unknown {
  // The original text is parsed first, so that a mistake is reported at its real position.
  JSON.parse(text);
  return JSON.parse(text.replace(STRING_OR_NUMBER, (all, number) => (number ? `"${all}"` : all)));
}

import { joinBytes } from './bytes.js';
import { isUnicode, tryEncode, type Codec, type Original } from './codec.js';
import { SEGMENT } from './segments.js';

/** Gives what to write for a character that the encoding lacks, or throws. Indexes only rise. */
export type Substitute = (character: string, index: number) => string;

/**
 * Encodes a text. Each segment that it has in common with `original` gets its original bytes: the
 * nth time that a segment stands in the text, those of its nth time there.
 */
export function encodeText(
  codec: Codec,
  text: string,
  substitute: Substitute,
  original?: Original,
): Uint8Array {
  if (!original?.spellings.length) return encodePlainly(codec, text, 0, substitute);
  const parts: Uint8Array[] = [];
  let copied = 0;
  const put = (index: number, length: number, bytes: Uint8Array): void => {
    parts.push(encodePlainly(codec, text.slice(copied, index), copied, substitute), bytes);
    copied = index + length;
  };
  if (text === original.text) {
    for (const { offset, text, bytes } of original.spellings) {
      put(offset - original.offset, text.length, bytes);
    }
  } else {
    const queues = spellingQueues(original);
    for (const { 0: segment, index } of text.matchAll(SEGMENT)) {
      const bytes = queues.get(segment)?.pop();
      if (bytes !== undefined) put(index, segment.length, bytes);
    }
  }
  put(text.length, 0, new Uint8Array());
  return joinBytes(parts);
}

/** For each segment that has a spelling somewhere: its bytes at each place, last place first. */
function spellingQueues(original: Original): Map<string, (Uint8Array | undefined)[]> {
  const queues = new Map<string, (Uint8Array | undefined)[]>();
  const byIndex = new Map<number, Uint8Array>();
  for (const { offset, text, bytes } of original.spellings) {
    queues.set(text, []);
    byIndex.set(offset - original.offset, bytes);
  }
  for (const { 0: segment, index } of original.text.matchAll(SEGMENT)) {
    queues.get(segment)?.push(byIndex.get(index));
  }
  for (const queue of queues.values()) queue.reverse();
  return queues;
}

function encodePlainly(codec: Codec, text: string, at: number, substitute: Substitute): Uint8Array {
  const unicode = isUnicode(codec);
  if (unicode && text.isWellFormed()) return codec.encode(text);
  const doubtful = unicode ? /\p{Surrogate}/gu : /[^\0-\r\x10-\x1a\x1c-\x7f]/gu;
  return codec.encode(
    text.replace(doubtful, (character, index: number) =>
      has(codec, character) ? character : substitute(character, at + index),
    ),
  );
}

const repertoires = new WeakMap<Codec, Map<string, boolean>>();

/** Some encoders write a look-alike for what they lack, so the test is whether it reads back. */
function has(codec: Codec, character: string): boolean {
  const repertoire = repertoires.get(codec) ?? new Map<string, boolean>();
  let found = repertoire.get(character);
  if (found === undefined) {
    const bytes = tryEncode(codec, character);
    found = bytes !== undefined && codec.decoder()(bytes, false) === character;
    repertoires.set(codec, repertoire.set(character, found));
  }
  return found;
}

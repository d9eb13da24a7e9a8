// Decodes a whole document at once.
import type { Fault } from '../errors/parse-error.js';
import { UTF_8 } from './basic-codecs.js';
import { ByteCursor, hasEscapes } from './byte-cursor.js';
import { asciiLength, textOfUnits } from './bytes.js';
import { codecFor, isUnicode, type Codec, type FileEncoding, type Original } from './codec.js';
import { BadBytes, chain } from './decoder.js';
import {
  byteOrderMark,
  declaredInXml,
  HEAD_LENGTH,
  packedFault,
  unsupportedFault,
  xmlDetector,
} from './detect.js';
import { declaredInHtml, labelInMeta, pageEncoding, utf16ByDeclaration } from './meta-charset.js';

export interface Decoded {
  /** Without a byte order mark, and with U+FFFD for bad bytes. */
  readonly text: string;
  readonly encoding: FileEncoding;
  /**
   * The faults, in order. Each is made only when it is asked for. If there can be no fault, this is
   * an empty array.
   */
  readonly faults: Iterable<Fault>;
}

const TOO_LONG: Fault = {
  code: 'input-too-long',
  reason: 'the input is too long for one string',
  hint: { name: 'twigs', text: 'read it piece by piece with twigs' },
  offset: 0,
  kind: 'limit',
};

/** Decodes an XML document or an external entity. */
export function decodeXml(file: Uint8Array, encoding?: string): Decoded {
  return unlessTooLong(file, () => {
    const { codec, bom, fault } = xmlDetector(encoding)(file, true)!;
    const bytes = file.subarray(bom.length);
    const text = codec.decoder()(bytes, false);
    const original = originalOf(codec, text, bytes);
    const lists: Iterable<Fault>[] = fault === undefined ? [] : [[fault]];
    if (original?.bytes !== undefined && text.includes('\ufffd')) {
      lists.push(new BadBytes().faultsIn(new ByteCursor(codec, original)));
    }
    const faults = lists.length === 0 ? [] : chain(lists);
    return { text, encoding: { codec, bom, original, declared: declaredInXml(text) }, faults };
  });
}

/**
 * Decodes a page: by its byte order mark, then `encoding`, then what it declares, then as UTF-8 if
 * it is valid, else as windows-1252. Bad bytes are no fault in HTML.
 */
export function decodeHtml(file: Uint8Array, encoding?: string): Decoded {
  return unlessTooLong(file, () => {
    const { name: marked, bom } = byteOrderMark(file);
    const bytes = file.subarray(bom.length);
    const faults = [packedFault(file) ?? []].flat();
    const available = (label: string | undefined): Codec | undefined => {
      const codec = label === undefined ? undefined : codecFor(label, true);
      if (label !== undefined && codec === undefined) faults.push(unsupportedFault(label, 0, true));
      return codec;
    };
    const given = available(encoding);
    const stated = available(marked) ?? given;
    const { codec, text, declared } = readPage(bytes, stated, available);
    const original = originalOf(codec, text, bytes);
    return { text, encoding: { codec, bom, original, declared }, faults };
  });
}

/** Decodes in the `stated` encoding, or finds one. `available` gives the codec for a label. */
function readPage(
  bytes: Uint8Array,
  stated: Codec | undefined,
  available: (label: string | undefined) => Codec | undefined,
): { codec: Codec; text: string; declared: string | undefined } {
  const readAs = (
    codec: Codec,
    text = codec.decoder()(bytes, false),
  ): ReturnType<typeof readPage> => ({
    codec,
    text,
    declared: declaredInHtml(text),
  });
  const known = stated ?? available(utf16ByDeclaration(bytes));
  if (known !== undefined) return readAs(known);
  // The markup is ASCII, so any decoding shows the <meta>. It is usually in the first bytes.
  const early = labelInMeta(textOfUnits(bytes.subarray(0, HEAD_LENGTH)));
  if (early !== undefined) return readAs(available(pageEncoding(early)) ?? UTF_8);
  const valid = validUtf8(bytes);
  const guess =
    valid === undefined ? readAs(codecFor('windows-1252', true)!) : readAs(UTF_8, valid);
  const late = available(guess.declared && pageEncoding(guess.declared));
  return late === undefined || late === guess.codec ? guess : readAs(late);
}

function validUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * The data needed to write the same bytes back. The bytes are copied, because the caller may reuse
 * its buffer.
 */
function originalOf(codec: Codec, text: string, bytes: Uint8Array): Original | undefined {
  const hasChoice = codec.multiByte && (hasEscapes(codec) || asciiLength(bytes) < bytes.length);
  if (hasChoice || text.includes('\ufffd')) return { text, bytes: new Uint8Array(bytes) };
  return isUnicode(codec) ? undefined : { text };
}

function unlessTooLong(file: Uint8Array, decode: () => Decoded): Decoded {
  try {
    return decode();
  } catch (error) {
    // Engines differ in how long a string may be and in how they say so, but all allow 2^28.
    if (file.length < 2 ** 28) throw error;
    return { text: '', encoding: { codec: UTF_8, bom: new Uint8Array() }, faults: [TOO_LONG] };
  }
}

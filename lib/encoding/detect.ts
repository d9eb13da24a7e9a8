// Works out an encoding from the first bytes. https://www.w3.org/TR/xml/#sec-guessing
import type { Fault, Remedy } from '../errors/parse-error.js';
import { UTF_8 } from './basic-codecs.js';
import { startsWithBytes } from './bytes.js';
import { codecFor, encodingNamed, underLabel, type FileEncoding } from './codec.js';

export interface Detection extends FileEncoding {
  readonly fault?: Fault;
}

/** A detector returns `undefined` only if it needs more bytes and more are to come. */
export type Detector = (head: Uint8Array, final: boolean) => Detection | undefined;

const MARKS = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
] as const;

/** An ASCII character in each wide encoding: which of the first bytes are zero. */
const ZERO_PATTERNS = [
  ['utf-32le', /^x000/],
  ['utf-32be', /^000x/],
  ['utf-16le', /^x0/],
  ['utf-16be', /^0x/],
] as const;

/** Files that hold markup without being text, as .svgz and .docx do. */
const PACKED = [
  ['compressed with gzip', [0x1f, 0x8b, 0x08]],
  ['compressed with bzip2', [0x42, 0x5a, 0x68, 0x39, 0x31, 0x41, 0x59, 0x26]],
  ['compressed with xz', [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0x00]],
  ['compressed with Zstandard', [0x28, 0xb5, 0x2f, 0xfd]],
  ['a ZIP archive', [0x50, 0x4b, 0x03, 0x04]],
] as const;

const EBCDIC = [0x4c, 0x6f, 0xa7, 0x94];
/**
 * How many bytes are searched first for a declaration. An XML declaration must lie within these
 * bytes.
 */
export const HEAD_LENGTH = 4096;
const DECLARED = /^\ufeff?\s*<\?xml\s[^>]*?encoding\s*=\s*["']([A-Za-z][\w.-]*)["']/;

export const OVERRIDE: Remedy = {
  name: 'encoding',
  text: 'give the real encoding in the encoding option',
};

/** The byte order mark that the bytes start with, and its encoding. */
export function byteOrderMark(bytes: Uint8Array): { name?: string; bom: Uint8Array } {
  const mark = MARKS.find(([, bom]) => startsWithBytes(bytes, bom));
  return { name: mark?.[0], bom: Uint8Array.from(mark?.[1] ?? []) };
}

/** The label in a text's XML declaration. */
export function declaredInXml(text: string): string | undefined {
  return DECLARED.exec(text.slice(0, HEAD_LENGTH))?.[1];
}

/** Replaces the encoding label in a text's XML declaration. */
export function withDeclaredEncoding(text: string, label: string): string {
  return text.replace(
    DECLARED,
    (start, old: string) => start.slice(0, -old.length - 1) + label + start.at(-1),
  );
}

/** The fault for a label that `codecFor` has no codec for. */
export function unsupportedFault(label: string, offset = 0, web = false): Fault {
  const fault = { code: 'unsupported-encoding', offset, kind: 'unsupported' } as const;
  const reason = `the encoding ${JSON.stringify(label)} is not supported`;
  if (encodingNamed(label, web) === undefined) return { ...fault, reason, hint: OVERRIDE };
  return { ...fault, reason: `${reason} by soxtree/lite; import from 'soxtree', which has it` };
}

/** The fault for a file that starts as gzip or ZIP does. */
export function packedFault(head: Uint8Array): Fault | undefined {
  const packed = PACKED.find(([, start]) => startsWithBytes(head, start))?.[0];
  if (packed === undefined) return undefined;
  const reason = `the input is not text, but ${packed}`;
  return { code: 'invalid-bytes', reason, hint: 'unpack it first', offset: 0 };
}

/**
 * For any text: the given encoding, then a byte order mark, then the look of the bytes, then UTF-8.
 */
export function plainDetector(given: string | undefined): Detector {
  return (head, final) => {
    if (head.length < 4 && !final) return undefined;
    const { name: marked, bom } = byteOrderMark(head);
    const packed = packedFault(head);
    if (packed !== undefined) return { codec: UTF_8, bom, fault: packed };
    const zeros = Array.from(head.subarray(0, 4), (byte) => (byte === 0 ? '0' : 'x')).join('');
    const found = marked ?? ZERO_PATTERNS.find(([, form]) => form.test(zeros))?.[0] ?? 'utf-8';
    const label = given === undefined || isEitherOrder(given, found) ? found : given;
    const codec = codecFor(label);
    if (codec !== undefined) return { codec, bom };
    return { codec: codecFor(found) ?? UTF_8, bom, fault: unsupportedFault(label) };
  };
}

/** Whether a label is the encoding `name` with the byte order left open, as UTF-16 is UTF-16BE. */
function isEitherOrder(label: string, name: string): boolean {
  const family = /^utf-(?:16|32)/.exec(name)?.[0];
  if (family === undefined || /[lb]e$/i.test(label)) return false;
  return encodingNamed(label)?.startsWith(family) === true;
}

/** As `plainDetector`, with the XML declaration before UTF-8. */
export function xmlDetector(given: string | undefined): Detector {
  const detectPlain = plainDetector(given);
  return (head, final) => {
    const plain = detectPlain(head, final);
    if (plain === undefined) return undefined;
    const { codec, bom } = plain;
    const text = codec.decoder()(head.subarray(bom.length, HEAD_LENGTH), false);
    if (!final && head.length < HEAD_LENGTH && !text.includes('>')) return undefined;
    const declared = declaredInXml(text);
    if (given !== undefined || plain.fault !== undefined) return plain;
    if (startsWithBytes(head, EBCDIC)) return { ...plain, fault: unsupportedFault('EBCDIC') };
    if (declared === undefined) return plain;

    const offset = DECLARED.exec(text)![0].length - declared.length - 1;
    const named = codecFor(declared);
    if (named === undefined) return { ...plain, fault: unsupportedFault(declared, offset) };
    if (bom.length === 0 && codec.width === 1 && named.width === 1) {
      return { codec: named, bom };
    }
    if (named === codec) return plain;
    if (isEitherOrder(declared, codec.name)) return { codec: underLabel(codec, declared), bom };
    const actual = codec.name.toUpperCase();
    const fault = {
      code: 'encoding-mismatch',
      reason:
        `the declaration says ${declared}, but the bytes ${bom.length > 0 ? 'are marked as' : 'look like'} ` +
        `${actual}: the file was probably saved again in another encoding`,
      hint: [
        'correct the declaration',
        { name: 'encoding', value: codec.name, text: `set the encoding option to '${codec.name}'` },
      ],
      offset,
    };
    return { ...plain, fault };
  };
}

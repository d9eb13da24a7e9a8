import type { Fault } from '../errors/fault.js';
import type { FileEncoding } from './file-encoding.js';

export function decodeXml(
  bytes: Uint8Array,
  encoding?: string,
): { text: string; encoding: FileEncoding; faults: Fault[] } {
  const name = encoding ?? { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]] ?? 'utf-8';
  const bom = bytes[0] >= 0xef;
  return { text: new TextDecoder(name).decode(bytes), encoding: { name, bom }, faults: [] };
}

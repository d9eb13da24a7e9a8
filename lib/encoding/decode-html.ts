import { codecFor, UTF_8, type Codec } from './codec.js';
import { decodeWhole, type Decoded } from './decode-whole.js';
import { byteOrderMark, unsupportedFault } from './detect.js';
import { declaredInHtml, metaCodec } from './meta-charset.js';

/**
 * Decodes a page: by its byte order mark, then `encoding`, then its `<meta>`, then as UTF-8 if it is
 * valid, else as windows-1252. Bad bytes are no fault in HTML.
 */
export function decodeHtml(bytes: Uint8Array, encoding?: string): Decoded {
  const { codec: marked, bom } = byteOrderMark(bytes);
  const given = encoding === undefined ? undefined : codecFor(encoding, true);
  const decodeAs = (codec: Codec): Decoded => decodeWhole(bytes, () => ({ codec, bom }));

  // The markup is ASCII, so a reading as UTF-8 shows the <meta>, and is mostly the right one too.
  let decoded = decodeAs(marked ?? given ?? UTF_8);
  const declared = declaredInHtml(decoded.text);
  if (marked === undefined && given === undefined) {
    const guess = decoded.faults.length === 0 ? UTF_8 : codecFor('windows-1252')!;
    const codec = declared === undefined ? guess : metaCodec(declared)!;
    if (codec !== UTF_8) decoded = decodeAs(codec);
  }
  const faults = decoded.faults.filter(({ kind }) => kind === 'limit');
  if (encoding !== undefined && given === undefined) faults.push(unsupportedFault(encoding));
  return { text: decoded.text, encoding: { ...decoded.encoding, declared }, faults };
}

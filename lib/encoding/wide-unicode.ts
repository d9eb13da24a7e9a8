// What neither the platform nor the imported parts of @exodus/bytes do: write UTF-16, and UTF-32.

export function encodeUtf16(text: string, bigEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), !bigEndian);
  return new Uint8Array(view.buffer);
}

export function encodeUtf32(text: string, bigEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 4));
  let length = 0;
  for (let i = 0; i < text.length; i++, length += 4) {
    const point = text.codePointAt(i)!;
    view.setUint32(length, point, !bigEndian);
    if (point > 0xffff) i++;
  }
  return new Uint8Array(view.buffer, 0, length);
}

/** How many arguments `fromCodePoint` gets at a time. */
const BATCH = 4096;

export function decodeUtf32(bytes: Uint8Array, bigEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const parts: string[] = [];
  const points: number[] = [];
  for (let i = 0; i < bytes.length; i += 4) {
    const point = i + 4 <= bytes.length ? view.getUint32(i, !bigEndian) : Infinity;
    points.push(point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff) ? 0xfffd : point);
    if (points.length === BATCH) parts.push(String.fromCodePoint(...points.splice(0)));
  }
  parts.push(String.fromCodePoint(...points));
  return parts.join('');
}

/** The little that is used of Node's Buffer. */
interface Host {
  readonly Buffer?: {
    from(memory: ArrayBufferLike): { write(text: string, encoding: 'utf16le'): number };
  };
}

/** A function that copies a text to the start of an array, which must have its memory to itself. */
export function copierTo(codes: Uint16Array): (text: string) => void {
  const bytes = (globalThis as Host).Buffer?.from(codes.buffer);
  // A browser has no Buffer, and on a big-endian machine it would swap the bytes.
  bytes?.write('\ud801', 'utf16le');
  if (bytes !== undefined && codes[0] === 0xd801) return (text) => bytes.write(text, 'utf16le');
  return (text) => {
    for (let index = 0; index < text.length; index++) codes[index] = text.charCodeAt(index);
  };
}

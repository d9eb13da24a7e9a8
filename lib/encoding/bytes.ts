/**
 * Views an ArrayBuffer, or any view of a buffer, as bytes. `instanceof` would miss objects from
 * another realm.
 */
export function asBytes(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  const isBuffer = /ArrayBuffer\]$/.test(Object.prototype.toString.call(value));
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : undefined;
}

/** The parts in one new array. */
export function joinBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

export function startsWithBytes(bytes: Uint8Array, prefix: ArrayLike<number>): boolean {
  for (let i = 0; i < prefix.length; i++) if (bytes[i] !== prefix[i]) return false;
  return true;
}

/** How many bytes at the start are ASCII. */
export function asciiLength(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let length = 0;
  for (const last = bytes.length - 8; length <= last; length += 8) {
    if ((view.getInt32(length, true) | view.getInt32(length + 4, true)) & 0x80808080) break;
  }
  while (length < bytes.length && bytes[length] < 0x80) length++;
  return length;
}

/** The small part of Node's Buffer that is used here. */
interface Host {
  readonly Buffer?: {
    from(memory: ArrayBufferLike, offset: number, length: number): { toString(as: string): string };
  };
}

/** The string of these code units, which must have no lone surrogate. */
export function textOfUnits(units: Uint8Array | Uint16Array): string {
  const isNarrow = units.BYTES_PER_ELEMENT === 1;
  const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  // Where there is a Buffer, it is several times as fast, and keeps a long string off the heap.
  const buffer = (globalThis as Host).Buffer?.from(
    units.buffer,
    units.byteOffset,
    units.byteLength,
  );
  if (buffer && isLittleEndian) return buffer.toString(isNarrow ? 'latin1' : 'utf16le');
  const decoder = new TextDecoder(isLittleEndian ? 'utf-16le' : 'utf-16be', { ignoreBOM: true });
  return decoder.decode(isNarrow ? new Uint16Array(units) : units);
}

/** Bytes that are added at one end and taken from the other. */
export class ByteQueue {
  #memory = new Uint8Array();
  #start = 0;
  #end = 0;

  /** The bytes in the queue. The view is valid until the next `push`. */
  get bytes(): Uint8Array {
    return this.#memory.subarray(this.#start, this.#end);
  }

  push(bytes: Uint8Array): void {
    if (this.#end + bytes.length > this.#memory.length) {
      const held = this.bytes;
      this.#memory = new Uint8Array(held.length + Math.max(held.length, bytes.length));
      this.#memory.set(held);
      this.#start = 0;
      this.#end = held.length;
    }
    this.#memory.set(bytes, this.#end);
    this.#end += bytes.length;
  }

  /** Takes bytes from the front, and returns them in an array that the caller owns. */
  shift(length = this.#end - this.#start): Uint8Array<ArrayBuffer> {
    const memory = this.#memory;
    if (length < memory.length) return memory.slice(this.#start, (this.#start += length));
    this.#memory = new Uint8Array();
    this.#end = 0;
    return memory;
  }

  /** Drops bytes from the back. */
  pop(length: number): void {
    this.#end -= length;
  }
}

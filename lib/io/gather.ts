import { joinBytes } from '../encoding/bytes.js';
import type { Chunk } from '../stream/chunks.js';

/** A source that could not be fetched or read whole. A missing file is Node's own error instead. */
export class LoadError extends Error {
  /** The name is always `'LoadError'`. */
  override name = 'LoadError';
  /** `http-status`, `network`, `timeout`, `too-large`, `bad-redirect` or `unsupported-url`. */
  readonly code: string;
  /** The HTTP status, for `http-status`. */
  readonly status: number | undefined;

  constructor(code: string, message: string, details: { status?: number; cause?: unknown } = {}) {
    super(`${message} [${code}]`, 'cause' in details ? { cause: details.cause } : undefined);
    this.code = code;
    this.status = details.status;
  }
}

/** All the chunks of a stream, as text or as bytes, whichever they are. */
export async function gather(
  chunks: AsyncIterable<Chunk>,
  name: string,
  maxBytes: number,
): Promise<string | Uint8Array> {
  const texts: string[] = [];
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    if (typeof chunk === 'string' && parts.length === 0) texts.push(chunk);
    else if (typeof chunk !== 'string' && texts.length === 0) parts.push(new Uint8Array(chunk));
    else throw new TypeError('A stream must give only strings or only bytes');
    size += Buffer.byteLength(chunk);
    if (size > maxBytes) {
      const way = 'raise the maxBytes option, or read it piece by piece with twigs';
      throw new LoadError('too-large', `${name} is larger than ${maxBytes} bytes; ${way}`);
    }
  }
  return texts.length > 0 ? texts.join('') : joinBytes(parts);
}

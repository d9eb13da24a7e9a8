import { chunksOf, throwIfAborted, type StreamSource } from './chunks.js';
import { EventReader } from './event-reader.js';
import type { StreamOptions } from './options.js';
import { notify, type StreamListener } from './stream-listener.js';

/** Reads a document to its end, and calls the listener's methods on the way. */
export async function parseStream(
  source: StreamSource,
  listener: Partial<StreamListener>,
  options: StreamOptions = {},
): Promise<void> {
  const reader = new EventReader(options);
  for await (const _ of reader.stream.feed(chunksOf(source, options.signal))) {
    for (let wait; (wait = notifyUntilWait(reader, listener, options)) !== undefined;) await wait;
  }
}

/** Delivers the events at hand until a method returns a promise. V8 optimises it better apart. */
function notifyUntilWait(
  reader: EventReader,
  listener: Partial<StreamListener>,
  { signal }: StreamOptions,
): PromiseLike<unknown> | undefined {
  for (let event; (event = reader.next()) !== undefined;) {
    throwIfAborted(signal);
    const result = notify(listener, event);
    if (typeof result === 'object' && result !== null && 'then' in result) {
      return result as PromiseLike<unknown>;
    }
  }
  return undefined;
}

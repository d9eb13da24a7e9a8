import { chunksOf, throwIfAborted, type StreamSource } from './chunks.js';
import { EventReader } from './event-reader.js';
import type { StreamOptions } from './options.js';
import type { StreamEvent } from './stream-event.js';

/**
 * The events of a document, read only as fast as they are taken. A malformed one gives all that
 * comes before the fault, and then throws.
 */
export async function* events(
  source: StreamSource,
  options: StreamOptions = {},
): AsyncGenerator<StreamEvent, void, undefined> {
  const reader = new EventReader(options);
  for await (const _ of reader.stream.feed(chunksOf(source, options.signal))) {
    for (let event; (event = reader.next()) !== undefined;) {
      throwIfAborted(options.signal);
      yield event;
    }
  }
}

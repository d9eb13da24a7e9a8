import type { Element } from '../nodes/element.js';
import { chunksOf, throwIfAborted, type StreamSource } from './chunks.js';
import type { StreamOptions } from './options.js';
import { TwigReader, type TwigPattern } from './twig-reader.js';

/**
 * The complete Elements whose start tag matches, one at a time. Nothing else of the document is
 * kept. A match inside a twig is part of that twig, and is not given again.
 */
export async function* twigs(
  source: StreamSource,
  pattern: TwigPattern,
  options: StreamOptions = {},
): AsyncGenerator<Element, void, undefined> {
  const reader = new TwigReader(pattern, options);
  for await (const _ of reader.stream.feed(chunksOf(source, options.signal))) {
    for (let twig; (twig = reader.next()) !== undefined;) {
      throwIfAborted(options.signal);
      yield twig;
    }
  }
}

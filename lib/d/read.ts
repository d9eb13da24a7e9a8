import { optionsOf } from '../errors/kind-of.js';
import type { Source } from '../scanner/options.js';
import { chunksOf, syncChunks, type Signal, type StreamSource } from '../stream/chunks.js';
import { DReader, type DReadOptions, type LocatedRecord } from './d-reader.js';
import type { DRecord } from './record.js';

/** How a D-file is read from a stream. */
export interface DStreamOptions extends DReadOptions {
  /** Stops the reading, closes the source and throws the signal's reason. */
  readonly signal?: Signal;
}

/**
 * Reads the records of a D-file, which has one `name:value` field on each line and blank lines
 * between records.
 * @throws ParseError for a line without a colon, or bytes that cannot be decoded.
 */
export function parseD(source: Source, options?: DReadOptions): DRecord[] {
  options = optionsOf(options, 'parseD');
  const reader = new DReader(options);
  const records: DRecord[] = [];
  const take = (batch: Iterable<LocatedRecord>): void => {
    for (const { fields } of batch) records.push(fields);
  };
  for (const chunk of syncChunks(source)) take(reader.write(chunk));
  take(reader.end());
  return records;
}

/** Reads the records of a D-file from a stream, one at a time. */
export async function* parseDStream(
  source: StreamSource,
  options?: DStreamOptions,
): AsyncGenerator<DRecord, void, undefined> {
  options = optionsOf(options, 'parseDStream');
  for await (const batch of recordBatches(source, options)) {
    for (const { fields } of batch) yield fields;
  }
}

/** For each chunk, the records that it completes. Each batch must be used up before the next. */
export async function* recordBatches(
  source: StreamSource,
  options: DStreamOptions,
): AsyncGenerator<Iterable<LocatedRecord>, void> {
  const reader = new DReader(options);
  for await (const chunk of chunksOf(source, options.signal)) yield reader.write(chunk);
  yield reader.end();
}

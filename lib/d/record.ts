/** One line of a D-file. */
export type DField = [name: string, value: string];
/** A record is a list of fields. A name may repeat, and the order of the fields matters. */
export type DRecord = DField[];
/** A record that is only read. */
export type ReadonlyDRecord = readonly (readonly [name: string, value: string])[];

/** Names of fields: a list of them, or a test. */
export type FieldList = readonly string[] | ((name: string) => boolean);

export function fieldTest(list: FieldList = []): (name: string) => boolean {
  return typeof list === 'function' ? list : (name) => list.includes(name);
}

/** The field for text that stands directly in a record. */
export const TEXT_FIELD = '#text';

export const LINE_END = /\r\n?|\n/;

/**
 * Writes records as a D-file. A value of several lines becomes one field a line, and a record
 * without fields is left out, as D has no way to write it.
 * @throws RangeError for a name with a colon or a line break.
 */
export function stringifyD(records: Iterable<ReadonlyDRecord>): string {
  return Array.from(records, linesOf).filter(Boolean).join('\n');
}

/** Writes records as `stringifyD` does, but gives the text in chunks. */
export async function* stringifyDStream(
  records: Iterable<ReadonlyDRecord> | AsyncIterable<ReadonlyDRecord>,
): AsyncGenerator<string, void, undefined> {
  let separator = '';
  for await (const record of records) {
    if (record.length === 0) continue;
    yield separator + linesOf(record);
    separator = '\n';
  }
}

function linesOf(record: ReadonlyDRecord): string {
  let lines = '';
  for (const [name, value] of record) {
    if (/[:\r\n]|^\ufeff/.test(name)) {
      throw new RangeError(`${JSON.stringify(name)} cannot be the name of a field; a colon is %3A`);
    }
    const text = String(value);
    for (const line of LINE_END.test(text) ? text.split(LINE_END) : [text])
      lines += `${name}:${line}\n`;
  }
  return lines;
}

/** One line of a D-file. */
export type DField = [name: string, value: string];
/** Names repeat, and their order matters. */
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

import { optionsOf } from '../errors/kind-of.js';
import { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import type { StreamSource } from '../stream/chunks.js';
import type { DStreamOptions } from './read.js';
import { recordBatches } from './read.js';
import { RecordImporter, type DImportOptions } from './record-importer.js';
import type { DRecord, ReadonlyDRecord } from './record.js';

/**
 * Builds the tree that DtoXml writes for some files, each an array of records.
 * @throws ParseError for what XML cannot hold. Its line is the field's in `stringifyD` of its file.
 */
export function dToTree(
  files: Iterable<Iterable<ReadonlyDRecord>>,
  options?: DImportOptions,
): Document {
  options = optionsOf(options, 'dToTree');
  const importer = new RecordImporter(options);
  const root = importer.root();
  for (const [index, records] of [...files].entries()) {
    const file = importer.file(index);
    const lineStart = { file: options.names?.[index], line: 1, offset: 0 };
    for (const record of records) {
      const fields = fieldsOf(record);
      const lengths = fields.map(([name, value]) => name.length + value.length + 2);
      addTo(file, importer.record({ ...lineStart, fields, lengths }));
      lineStart.line += fields.length + 1;
      lineStart.offset += lengths.reduce((sum, length) => sum + length, 1);
    }
    addTo(root, file);
  }
  return Document.of(root);
}

function fieldsOf(record: ReadonlyDRecord): DRecord {
  if (!record.every((field) => Array.isArray(field))) {
    throw new TypeError('dToTree takes an array of files, each an array of records: [records]');
  }
  return record.map(([name, value]) => [name, String(value)]);
}

function addTo(parent: Element, child: Element): void {
  parent.splice(-1, 0, child);
}

/**
 * Converts the sources of D-files to chunks of the XML that `dToTree` would build. Only one record
 * is held at a time.
 */
export async function* dToXmlStream(
  files: Iterable<StreamSource>,
  options?: DImportOptions & Omit<DStreamOptions, 'base'>,
): AsyncGenerator<string, void, undefined> {
  options = optionsOf(options, 'dToXmlStream');
  const importer = new RecordImporter(options);
  const root = importer.root();
  let markup = String(root[0]);
  for (const [index, source] of [...files].entries()) {
    const file = importer.file(index);
    markup += String(file[0]);
    try {
      for await (const batch of recordBatches(source, {
        ...options,
        base: options.names?.[index],
      })) {
        for (const record of batch) markup += String(importer.record(record));
        const chunk = markup;
        markup = '';
        if (chunk !== '') yield chunk;
      }
    } catch (error) {
      if (markup.includes('</')) yield markup;
      throw error;
    }
    markup += String(file[1]);
  }
  yield markup + String(root[1]);
}

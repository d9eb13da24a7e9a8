import '../edit/install.js';
import '../encoding/install.js';

export type { DReadOptions } from '../d/d-reader.js';
export { treeToD, xmlToDStream, type DExportOptions } from '../d/export.js';
export { dToTree, dToXmlStream } from '../d/import.js';
export { parseD, parseDStream, type DStreamOptions } from '../d/read.js';
export type { DImportOptions } from '../d/record-importer.js';
export type { DField, DRecord } from '../d/record.js';
export { stringifyD, stringifyDStream } from '../d/record.js';

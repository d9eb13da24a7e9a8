export type { DReadOptions } from './d-reader.js';
export { treeToD, xmlToDStream, type DExportOptions } from './export.js';
export { dToTree, dToXmlStream } from './import.js';
export { parseD, parseDStream, type DStreamOptions } from './read.js';
export type { DImportOptions } from './record-importer.js';
export type { DField, DRecord } from './record.js';
export { stringifyD, stringifyDStream } from './stringify.js';

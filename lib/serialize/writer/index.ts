export { escapeAttribute, escapeText } from '../../syntax/escape.js';
export type { Sink } from './sink.js';
export { unescapeText } from '../../dtd/unescape.js';
export { Writer, type WriterOptions } from './writer.js';

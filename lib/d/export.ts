import { optionsOf } from '../errors/kind-of.js';
import { checkContainer } from '../nodes/arguments.js';
import type { Element } from '../nodes/element.js';
import type { LeafNode, ParentNode } from '../nodes/node.js';
import { compilePattern, type Pattern } from '../nodes/pattern.js';
import { nodeOf, Walker } from '../nodes/walker.js';
import type { StreamOptions, StreamSource } from '../stream/chunks.js';
import { twigs, type TwigPattern } from '../stream/twigs.js';
import { isBlank } from '../syntax/characters.js';
import { fieldNameOf } from './field-names.js';
import { fieldTest, LINE_END, TEXT_FIELD, type DRecord, type FieldList } from './record.js';

/** How XML becomes records. */
export interface DExportOptions<RecordPattern = Pattern> {
  /** The elements that are records. Default `record`. */
  readonly record?: RecordPattern;
  /** The fields that give their markup rather than their text. */
  readonly raw?: FieldList;
  /** Reads the `_xHHHH_` escapes of an import back. Default false. */
  readonly escapeNames?: boolean;
}

/** Returns a record for each outermost element that matches, the node itself included. */
export function treeToD(root: ParentNode, options?: DExportOptions): DRecord[] {
  options = optionsOf(options, 'treeToD');
  checkContainer(root, 'treeToD');
  const matches = compilePattern(options.record ?? 'record');
  const records: DRecord[] = [];
  for (const walker = new Walker(root); walker.next();) {
    const { node, entering, ancestors } = walker;
    if (!entering || !node.isElement() || !matches(node, ancestors)) continue;
    records.push(recordOf(node, options));
    walker.skip();
  }
  return records;
}

/**
 * Gives the records that `treeToD` would, from a stream of XML. Only one record is held at a time.
 */
export async function* xmlToDStream(
  source: StreamSource,
  options?: DExportOptions<TwigPattern> & StreamOptions,
): AsyncGenerator<DRecord, void, undefined> {
  options = optionsOf(options, 'xmlToDStream');
  for await (const twig of twigs(source, options.record ?? 'record', options)) {
    yield recordOf(twig, options);
  }
}

function recordOf(
  element: Element,
  { raw, escapeNames = false }: DExportOptions<unknown>,
): DRecord {
  const isRaw = fieldTest(raw);
  const fields: DRecord = [];
  const add = (name: string, value: string): void => {
    if (!LINE_END.test(value)) fields.push([name, value]);
    else for (const line of value.split(LINE_END)) fields.push([name, line]);
  };
  const addAttributes = ({ attributes }: Element): void => {
    for (const [name, value] of attributes) add(`@${fieldNameOf(name, escapeNames)}`, value);
  };

  addAttributes(element);
  for (let start = 1, end = 1; start < element.length; start = ++end) {
    while (end < element.length && !Array.isArray(element[end])) end++;
    if (end > start)
      for (const line of textLines(element, start, end, isRaw(TEXT_FIELD))) add(TEXT_FIELD, line);
    const child = element.at(end);
    if (!child?.isElement()) continue;
    const name = fieldNameOf(child.nodeName, escapeNames);
    add(name, isRaw(name) ? innerMarkup(child) : child.text);
    addAttributes(child);
  }
  return fields;
}

/**
 * The lines of the text between two fields. A blank line counts as layout, unless it has a CDATA
 * section.
 */
function textLines(record: Element, start: number, end: number, raw: boolean): string[] {
  const lines: string[] = [];
  let line = '';
  let counts = false;
  const append = (text: string, isQuoted: boolean): void => {
    text.split(LINE_END).forEach((part, index) => {
      if (index > 0) {
        if (counts) lines.push(line);
        line = '';
        counts = false;
      }
      line += part;
      counts ||= isQuoted || !isBlank(part);
    });
  };
  for (let i = start; i < end; i++) {
    const leaf = nodeOf(record[i], record) as LeafNode | undefined;
    if (leaf === undefined) continue;
    append(leaf.leadingMargin, false);
    if (leaf.isText() || leaf.isCDATA()) append(raw ? leaf.markup : leaf.text, leaf.isCDATA());
    append(leaf.trailingMargin, false);
  }
  append('\n', false);
  return lines;
}

function innerMarkup(element: Element): string {
  const { startTag, endTag } = element;
  if (startTag.context.empty) return '';
  const before = startTag.length - startTag.trailingMargin.length;
  const after = endTag === undefined ? 0 : endTag.length - endTag.leadingMargin.length;
  const markup = String(element);
  return markup.slice(before, markup.length - after);
}

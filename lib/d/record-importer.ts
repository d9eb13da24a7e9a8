import { ParseError, type Problem } from '../errors/parse-error.js';
import { CDATASection } from '../nodes/cdata-section.js';
import { Element } from '../nodes/element.js';
import { Endtag } from '../nodes/endtag.js';
import type { ChildNode } from '../nodes/node.js';
import { Tag } from '../nodes/tag.js';
import { Text } from '../nodes/text.js';
import { parseFragment } from '../parser/parse.js';
import { findForbiddenCharacter, isBlank } from '../syntax/characters.js';
import { escapeAttribute, escapeText } from '../syntax/escape.js';
import { checkName } from '../syntax/names.js';
import { characterFault } from '../syntax/piece-faults.js';
import { detach } from '../syntax/strings.js';
import { errorIn, type LocatedRecord } from './d-reader.js';
import { xmlNameOf } from './field-names.js';
import { fieldTest, TEXT_FIELD, type FieldList } from './record.js';

/** How records become XML. */
export interface DImportOptions {
  /** The name of the root element. Default `root`. */
  readonly root?: string;
  /** The name of the element for each file. Default `file`. */
  readonly file?: string;
  /** The name of the element for each record. Default `record`. */
  readonly record?: string;
  /** The fields whose values are markup, and are written as they are. */
  readonly raw?: FieldList;
  /** Writes a name that XML forbids with `_xHHHH_` escapes. Default false: it is an error. */
  readonly escapeNames?: boolean;
  /** The files' names, in order, for error messages. */
  readonly names?: readonly (string | undefined)[];
  /** The values for the files' `filename` attributes, in order. By default they have none. */
  readonly filenames?: readonly (string | undefined)[];
  /** Hears of each raw value that is not well-formed. */
  readonly onWarning?: (warning: ParseError) => void;
}

/** Once this many distinct names are remembered, they are all dropped. */
const CAPACITY = 10_000;

/** Makes the elements of an import, with the line ends of the DtoXml manual as their margins. */
export class RecordImporter {
  readonly #options: DImportOptions;
  readonly #recordName: string;
  readonly #isRaw: (name: string) => boolean;
  readonly #names = new Map<string, string>();
  readonly #plainTags = new Map<string, Tag>();

  constructor(options: DImportOptions) {
    const { root = 'root', file = 'file', record = 'record' } = options;
    for (const name of [root, file, record]) checkName(name, 'element');
    this.#options = options;
    this.#recordName = record;
    this.#isRaw = fieldTest(options.raw);
  }

  /** The root, with nothing between its tags yet. */
  root(): Element {
    const { root = 'root' } = this.#options;
    return Element.of(`<${root}>\n`, `</${root}>\n`);
  }

  /** The element for the file at this index, with nothing between its tags yet. */
  file(index: number): Element {
    const { file = 'file', filenames } = this.#options;
    const element = Element.of(`<${file}>\n`, `</${file}>\n\n`);
    const name = filenames?.[index];
    return name === undefined ? element : element.setAttribute('filename', name);
  }

  record(record: LocatedRecord): Element {
    const { fields } = record;
    const element = new Element(0);
    const name = this.#recordName;
    let [attributes, index] = this.#attributesFrom(record, 0);
    element.push(this.#tag(name, attributes, '\n'));
    while (index < fields.length) {
      const at = index;
      const content = this.#content(record, at);
      [attributes, index] = this.#attributesFrom(record, at + 1);
      if (fields[at][0] !== TEXT_FIELD) {
        const own = this.#nameAt(record, at, fields[at][0]);
        const field = new Element(content.length + 2);
        field[0] = this.#tag(own, attributes, '');
        content.forEach((node, i) => (field[i + 1] = node));
        field[content.length + 1] = new Endtag(`</${own}>\n`);
        element.push(field);
      } else if (attributes !== '') {
        const reason = `an attribute cannot follow ${TEXT_FIELD}, which makes no element to hold it`;
        throw errorAt(record, at + 1, 0, { code: 'misplaced-attribute', reason });
      } else if (isBlank(fields[at][1])) {
        // As plain whitespace, the value could not be told apart from the layout.
        element.push(new CDATASection(`<![CDATA[${fields[at][1]}]]>\n`));
      } else {
        for (const node of content) element.push(node);
        element.push(new Text('\n'));
      }
    }
    element.push(new Endtag(`</${name}>\n\n`));
    return element;
  }

  /** The markup of the run of `@` fields at an index, and the index after it. */
  #attributesFrom(record: LocatedRecord, index: number): [string, number] {
    const { fields } = record;
    let markup = '';
    let seen: Set<string> | undefined;
    for (; index < fields.length && fields[index][0].startsWith('@'); index++) {
      const name = this.#nameAt(record, index, fields[index][0].slice(1));
      if ((seen ??= new Set()).has(name)) {
        const reason = `the attribute ${name} is given twice for one element`;
        throw errorAt(record, index, 0, { code: 'duplicate-attribute', reason });
      }
      seen.add(name);
      markup += ` ${name}="${escapeAttribute(valueAt(record, index))}"`;
    }
    return [markup, index];
  }

  #tag(name: string, attributes: string, margin: string): Tag {
    const markup = `<${name}${attributes}>${margin}`;
    if (attributes.includes('xml')) return new Tag(markup);
    // A context made from markup depends only on the name, and on attributes of XML's own.
    if (this.#plainTags.size > CAPACITY) this.#plainTags.clear();
    if (!this.#plainTags.has(name)) this.#plainTags.set(name, new Tag(`<${name}>`));
    return new Tag(markup, this.#plainTags.get(name)!.context);
  }

  #nameAt(record: LocatedRecord, index: number, field: string): string {
    let name = this.#names.get(field);
    if (name !== undefined) return name;
    name = xmlNameOf(field, this.#options.escapeNames ?? false);
    if (name === undefined) {
      const reason = `${JSON.stringify(field)} is not a name that XML allows`;
      const hint = [
        'rename the field',
        { name: 'escapeNames', text: 'set the escapeNames option' },
      ];
      throw errorAt(record, index, 0, { code: 'invalid-name', reason, hint });
    }
    if (this.#names.size > CAPACITY) this.#names.clear();
    this.#names.set(detach(field), (name = detach(name)));
    return name;
  }

  #content(record: LocatedRecord, index: number): ChildNode[] {
    const [name] = record.fields[index];
    const value = valueAt(record, index);
    if (value === '') return [];
    if (!this.#isRaw(name)) return [new Text(escapeText(value))];
    if (!/[<&\]]/.test(value)) return [new Text(value)];
    try {
      const nodes = parseFragment(value, { namespaces: false });
      // Only inside an element would a declaration or a doctype show as out of place.
      if (/<[?!]/.test(value)) parseFragment(`<v>${value}</v>`, { namespaces: false });
      return nodes;
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      const reason = `the value of ${name} is written as it is, but is not well-formed: ${error.reason}`;
      const at = name.length + 1 + Math.min(error.offset, value.length);
      this.#options.onWarning?.(errorAt(record, index, at, { code: error.code, reason }));
      return [new Text(value)];
    }
  }
}

function valueAt(record: LocatedRecord, index: number): string {
  const [name, value] = record.fields[index];
  const bad = findForbiddenCharacter(value);
  if (bad !== -1) throw errorAt(record, index, name.length + 1 + bad, characterFault(value, bad));
  return value;
}

function errorAt(
  record: LocatedRecord,
  index: number,
  column: number,
  problem: Problem,
): ParseError {
  const { file, line, fields, lengths } = record;
  const offset = lengths.slice(0, index).reduce((sum, length) => sum + length, record.offset);
  return errorIn({ file, line: line + index, offset }, fields[index].join(':'), column, problem);
}

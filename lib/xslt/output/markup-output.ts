// Turns the nodes of a result into markup, by the output method `xml` or `html`.
// https://www.w3.org/TR/xslt-10/#output
import { cdata, comment, instruction } from '../../build/leaves.js';
import { isUnicode, type Codec } from '../../encoding/codec.js';
import { Repertoire } from '../../encoding/repertoire.js';
import { WIDEST_INDENT } from '../../edit/layout/indentation.js';
import type { Place } from '../../model/place.js';
import { isBlank, normalizeLineEnds } from '../../syntax/characters.js';
import { escapeAttribute, escapeText } from '../../syntax/escape.js';
import { ElementType } from '../../syntax/html/element-type.js';
import { Is } from '../../syntax/html/elements.js';
import type { Mode } from '../../syntax/mode.js';
import { isName, localPartOf } from '../../syntax/names.js';
import type { NamespaceScope } from '../../syntax/namespace-scope.js';
import { flat } from '../../syntax/strings.js';
import type { OutputSettings } from '../sheet/settings.js';
import { nameKey } from '../sheet/vocabulary.js';
import { htmlAttribute, htmlNameOf, htmlText, isBlock, namesEncoding } from './html-method.js';
import type { ResultOutput } from './result-output.js';
import { ResultTag } from './result-tag.js';
import { SourceSpelling } from './spelling.js';

/** What the markup is for. */
export interface MarkupPurpose {
  /** Whether it is to be read as a tree, in which no escaping can be disabled. */
  readonly isTree: boolean;
  readonly keepsSpelling: boolean;
  /** The root of the source, for the principal result. */
  readonly root?: Place;
  readonly codec?: Codec;
}

/** The markup of a result, without the XML declaration that `xsl:output` may ask for. */
export interface ResultMarkup {
  readonly markup: string;
  readonly mode: Mode;
  /** Whether it has the prolog of the source document. */
  readonly keepsProlog: boolean;
}

/** So much markup is joined into one piece at a time. Else the collector copies each small part of it. */
const BATCH = 8192;

export class MarkupOutput implements ResultOutput {
  readonly #settings: OutputSettings;
  readonly #purpose: MarkupPurpose;
  /** The markup so far is `#earlier` and then `#markup`. */
  #earlier = '';
  #markup = '';
  /** What comes before the first element waits here, as that element can decide the method. */
  #early: (() => void)[] | undefined = [];
  #isHtml = false;
  #keepsProlog = false;
  #spelling: SourceSpelling | undefined;
  #needsDoctype: boolean;
  /** The innermost open element, and whether its start tag is still to be written. */
  #open: ResultTag | undefined;
  #isPending = false;
  #depth = 0;
  /** Text that waits to become one CDATA section. */
  #cdata = '';
  /** The last text that was written, if nothing has followed it. */
  #lastText = '';
  /** In indented HTML, whether the last markup was the tag of a block, and how many `pre`s are open. */
  #isAfterBlock = false;
  #preformatted = 0;
  #head: ResultTag | undefined;

  constructor(settings: OutputSettings, purpose: MarkupPurpose) {
    this.#settings = settings;
    this.#purpose = purpose;
    this.#needsDoctype = (settings.systemId ?? settings.publicId) !== undefined;
    if (settings.method !== undefined) this.#choose('xml');
  }

  startElement(name: string, uri: string, namespaces: NamespaceScope, source?: Place): void {
    if (this.#early !== undefined) {
      const isCopy = this.#purpose.keepsSpelling && source !== undefined;
      this.#choose(
        !isCopy && uri === '' && name.toLowerCase() === 'html' ? 'html' : this.#usualMode,
      );
    }
    this.#startChild(source, true);
    const tag = new ResultTag(this.#open, name, uri, namespaces, source);
    if (this.#needsDoctype) this.#writeDoctype(tag.name);
    if (this.#isHtml && uri === '') tag.groups = ElementType.of(name.toLowerCase()).groups;
    else if (source !== undefined && uri === '') this.#checkName(name, source);
    this.#spelling?.adopt(tag);
    this.#open = tag;
    this.#isPending = true;
    this.#depth++;
  }

  attribute(name: string, uri: string, value: string, source?: Place): void {
    if (!this.#isPending) return;
    if (source !== undefined && uri === '') this.#checkName(name, source);
    this.#open!.addAttribute(name, uri, value, source);
  }

  namespace(prefix: string, uri: string): void {
    if (this.#isPending) this.#open!.addNamespace(prefix, uri);
  }

  endElement(): void {
    const tag = this.#open!;
    const hadContent = !this.#isPending;
    if (this.#isPending) this.#writeStartTag(false);
    else if (this.#cdata !== '') this.#writeCdata();
    this.#open = tag.parent;
    this.#depth--;
    this.#lastText = '';
    if (tag.cursor !== undefined) {
      this.#markup += this.#spelling!.endTag(tag, hadContent);
      return;
    }
    if (this.#spelling !== undefined) this.#markup += this.#spelling.before(tag, undefined, false);
    if (this.#isHtml && tag.uri === '') {
      if (!hadContent && tag !== this.#head) this.#isAfterBlock = false;
      this.#breakLineAt(tag, this.#depth);
      if (tag.groups & Is.Preformatted) this.#preformatted--;
      if (!(tag.groups & Is.Void)) this.#markup += `</${tag.name}>`;
    } else if (hadContent) {
      this.#markup += `</${tag.name}>`;
    }
  }

  text(value: string, source?: Place): void {
    if (value === '') return;
    if (this.#early !== undefined) {
      if (isBlank(value)) return void this.#early.push(() => this.text(value, source));
      this.#choose(this.#usualMode);
    }
    const open = this.#open;
    const spelling = this.#spelling;
    const spelled = source && spelling?.text(source, open);
    if (spelled === undefined && this.#takesCdata(open)) {
      if (this.#cdata === '') this.#startChild(source, false);
      this.#cdata += value;
      return;
    }
    // Two texts that were apart in the source must not spell `]]>` or one line end together.
    const last = spelling === undefined ? '' : this.#lastText.slice(-1);
    const isSafe = spelled !== undefined && last !== ']' && last !== '\r';
    this.#startChild(source, false);
    let markup = isSafe ? spelled : this.#isHtml ? htmlText(value, open) : escapeText(value);
    if (!isSafe && spelling !== undefined) markup = markup.replaceAll('\n', spelling.lineEnd);
    if (last === '\r' && markup.startsWith('\n')) this.#markup += '\n';
    this.#markup += this.#lastText = markup;
    this.#isAfterBlock = false;
  }

  unescaped(value: string): void {
    if (this.#purpose.isTree || isBlank(value)) return this.text(value);
    if (this.#early !== undefined) return void this.#early.push(() => this.unescaped(value));
    this.#startChild(undefined, false);
    this.#markup += value;
    this.#isAfterBlock = false;
  }

  comment(value: string, source?: Place): void {
    if (this.#early !== undefined) return void this.#early.push(() => this.comment(value, source));
    this.#startChild(source, false);
    const spelled = source && this.#spelling?.leaf(source);
    this.#markup += spelled ?? comment(normalizeLineEnds(value).replace(/-(?=-|$)/g, '- ')).markup;
  }

  instruction(target: string, data: string, source?: Place): void {
    if (this.#early !== undefined) {
      return void this.#early.push(() => this.instruction(target, data, source));
    }
    this.#startChild(source, false);
    const spelled = source && this.#spelling?.leaf(source);
    if (spelled !== undefined) return void (this.#markup += spelled);
    const { markup } = instruction(target, normalizeLineEnds(data).replaceAll('?>', '? >'));
    this.#markup += this.#isHtml ? `${markup.slice(0, -2)}>` : markup;
  }

  finish(): ResultMarkup {
    if (this.#early !== undefined) this.#choose(this.#usualMode);
    const markup = this.#earlier + this.#markup + (this.#spelling?.rest() ?? '');
    return { markup, mode: this.#isHtml ? 'html' : 'xml', keepsProlog: this.#keepsProlog };
  }

  get #sourceMode(): Mode {
    const node = this.#purpose.root?.node;
    return Array.isArray(node) ? node.mode : 'xml';
  }

  get #usualMode(): Mode {
    return this.#purpose.keepsSpelling ? this.#sourceMode : 'xml';
  }

  /** Settles the method, which is `byDefault` unless the stylesheet names one. */
  #choose(byDefault: Mode): void {
    const { keepsSpelling, root } = this.#purpose;
    const early = this.#early!;
    const mode = (this.#settings.method ?? byDefault) === 'html' ? 'html' : 'xml';
    this.#early = undefined;
    this.#isHtml = mode === 'html';
    if (mode === 'xml') this.#needsDoctype = this.#settings.systemId !== undefined;
    if (keepsSpelling) {
      this.#keepsProlog = root?.node?.isDocument() === true && this.#sourceMode === mode;
      const document = this.#keepsProlog ? root : undefined;
      this.#spelling = new SourceSpelling(mode, document, !this.#needsDoctype);
    }
    for (const write of early) write();
  }

  /** Writes whatever waits before the next node. */
  #startChild(source: Place | undefined, isElement: boolean): void {
    if (this.#isPending) this.#writeStartTag(true);
    else if (this.#cdata !== '') this.#writeCdata();
    this.#lastText = '';
    if (this.#markup.length > BATCH) {
      this.#earlier += flat(this.#markup);
      this.#markup = '';
    }
    if (this.#spelling !== undefined) {
      this.#markup += this.#spelling.before(this.#open, source, isElement);
    }
  }

  #writeStartTag(hasContent: boolean): void {
    const tag = this.#open!;
    const spelling = this.#spelling;
    const isHtml = this.#isHtml && tag.uri === '';
    this.#isPending = false;
    if (tag.cursor !== undefined) {
      this.#markup += spelling!.startTag(tag, hasContent);
      return;
    }
    if (isHtml && this.#head !== undefined && tag.parent === this.#head && namesEncoding(tag))
      return;
    let markup = `<${tag.name}`;
    if (tag.declared !== undefined) {
      for (const [name, uri] of tag.declarations) markup += ` ${name}="${escapeAttribute(uri)}"`;
    }
    for (const attribute of tag.attributes) {
      const { name, value } = attribute;
      markup +=
        spelling?.attribute(attribute) ??
        (isHtml ? htmlAttribute(name, value) : ` ${name}="${escapeAttribute(value)}"`);
    }
    if (isHtml) this.#writeHtmlStartTag(tag, `${markup}>`);
    else this.#markup += markup + (hasContent ? '>' : '/>');
  }

  #writeHtmlStartTag(tag: ResultTag, markup: string): void {
    this.#breakLineAt(tag, this.#depth - 1);
    this.#markup += markup;
    if (tag.groups & Is.Preformatted) this.#preformatted++;
    if (!(tag.groups & Is.Structural) || htmlNameOf(tag) !== 'head') return;
    const { mediaType = 'text/html', encoding = 'UTF-8' } = this.#settings;
    const content = htmlAttribute('content', `${mediaType}; charset=${encoding}`);
    this.#breakLineAt(tag, this.#depth);
    this.#markup += `<meta http-equiv="Content-Type"${content}>`;
    this.#head = tag;
  }

  /** HTML is indented only between the tags of two blocks, where a browser shows no whitespace. */
  #breakLineAt(tag: ResultTag, depth: number): void {
    if (!this.#settings.indents || this.#spelling !== undefined) return;
    const wasAfterBlock = this.#isAfterBlock;
    this.#isAfterBlock = isBlock(tag);
    if (!wasAfterBlock || !this.#isAfterBlock || this.#preformatted > 0) return;
    this.#markup += `\n${' '.repeat(Math.min(2 * depth, WIDEST_INDENT))}`;
  }

  #writeDoctype(root: string): void {
    const { publicId, systemId } = this.#settings;
    const ids = [publicId, systemId].filter((id) => id !== undefined);
    const literals = ids.map((id) => (id.includes('"') ? `'${id}'` : `"${id}"`)).join(' ');
    const kind = publicId === undefined ? 'SYSTEM' : 'PUBLIC';
    this.#markup += `<!DOCTYPE ${this.#isHtml ? 'html' : root} ${kind} ${literals}>\n`;
    this.#needsDoctype = false;
  }

  #takesCdata(tag: ResultTag | undefined): boolean {
    const names = this.#settings.cdataElements;
    if (names === undefined || tag === undefined || this.#isHtml) return false;
    return names.has(nameKey(tag.uri, localPartOf(tag.name)));
  }

  /** A character that the encoding lacks stands between two sections, where a reference can. */
  #writeCdata(): void {
    const { codec } = this.#purpose;
    const repertoire = codec && !isUnicode(codec) ? Repertoire.of(codec) : undefined;
    let markup = cdata(this.#cdata).markup;
    if (repertoire !== undefined) {
      markup = markup.replace(/[^\0-\x7f]/gu, (character) => {
        const point = character.codePointAt(0)!;
        return repertoire.has(point) ? character : `]]>&#${point};<![CDATA[`;
      });
    }
    this.#markup += markup.replace(/(?<=^|\]\]>&#\d+;)<!\[CDATA\[\]\]>(?=$|&#)/g, '');
    this.#cdata = '';
  }

  /** HTML allows names that XML does not, such as `@click`. */
  #checkName(name: string, { element }: Place): void {
    if (this.#isHtml || this.#purpose.isTree || element.mode === 'xml') return;
    if (isName(name) && /^(?:xml:)?[^:]*$/.test(name)) return;
    throw new RangeError(
      `XML cannot hold the name ${name} of the HTML; use the output method html`,
    );
  }
}

// Reads the text of nodes as spans, and makes leaves of spans again.
import { CDATASection, SplitCDATASection } from '../../nodes/cdata-section.js';
import { checkRawValue } from '../../nodes/html/html-tag-context.js';
import { EscapableText, HtmlText, RawText } from '../../nodes/html/leaves.js';
import { Leaf, sourceOf } from '../../nodes/leaf.js';
import { parentOf } from '../../nodes/links.js';
import type { LeafNode, ParentNode } from '../../nodes/node.js';
import { EntityText, SilentText, type Text } from '../../nodes/text.js';
import { rawTextEnd } from '../../scanner/html/html-scanner.js';
import { checkCharacters, normalizeLineEnds } from '../../syntax/characters.js';
import { escapeText } from '../../syntax/escape.js';
import { Is } from '../../syntax/html/elements.js';
import { escapeHtmlText } from '../../syntax/html/escape.js';
import { lineEndIn } from '../../syntax/margins.js';
import { checkFitsAncestors } from '../adopt/html-ancestors.js';
import { addSpans, newSpan, Spelled, valueOf, type SourceReading, type Span } from './spans.js';
import { respell, sourceOfSpans, type RespellOptions, type Spelling } from './spelling.js';

const AS_WRITTEN: SourceReading = { syntax: 'raw', decode: normalizeLineEnds };

/** The old text of a container, or of some of its leaves, which a new value is to take the place of. */
export class OldText {
  spans: Span[] = [];
  readonly #parent: ParentNode;
  /** A sample leaf of the class that is used for text in this position. */
  #model: Text;
  /** The name of the element, if it is an HTML element that holds only text. */
  readonly #textOnly: string | undefined;
  readonly #allowsCdata: boolean;
  #sections = 0;

  constructor(parent: ParentNode) {
    const context = parent.isElement() ? parent.startTag.context : undefined;
    const html = context?.mode === 'html' ? context : undefined;
    this.#parent = parent;
    this.#textOnly = html?.holdsOnlyText ? html.name : undefined;
    this.#allowsCdata = parent.mode === 'xml' || Boolean(html && html.groups & Is.Foreign);
    const model = parent.textNode('');
    const showsNulls =
      model instanceof HtmlText && (html?.holdsOnlyText || html?.holdsHtml === false);
    this.#model = showsNulls ? new EscapableText('') : model;
  }

  get value(): string {
    return valueOf(this.spans);
  }

  addMargin(margin: string): void {
    if (margin !== '') addSpans(this.spans, margin, AS_WRITTEN);
  }

  /**
   * Adds a Text. A Text that would read differently here, such as a script's text in a `p`, is
   * written anew.
   */
  addText(leaf: Text): void {
    const source = sourceOf(leaf);
    if (leaf instanceof SilentText) return;
    if (leaf instanceof EntityText && this.#syntax === 'xmlText') this.#model = leaf;
    const reading = { syntax: this.#syntax, decode: decoderLike(leaf) };
    if (syntaxOf(leaf) === reading.syntax) addSpans(this.spans, source, reading);
    else if (leaf.text !== '') this.spans.push(newSpan(leaf.text));
  }

  /** Adds the content of a CDATA section, without its margins. */
  addSection(leaf: CDATASection): void {
    if (!this.#allowsCdata) return void this.spans.push(newSpan(leaf.text));
    const content = leaf.markup.slice('<![CDATA['.length).replace(/\]\]>$/, '');
    const parts =
      leaf instanceof SplitCDATASection ? content.split(/\]\]>((?:&#13;)?)<!\[CDATA\[/) : [content];
    parts.forEach((part, index) => {
      if (index % 2 === 1) return addSpans(this.spans, part, this.#spelling('\n'));
      const section = this.#sections++;
      if (part === '') this.spans.push({ spelled: Spelled.Whole, value: '', source: '', section });
      else addSpans(this.spans, part, AS_WRITTEN, section);
    });
  }

  /** Adds a leaf that is not text but can stay among the text, without its margins. */
  addOther(leaf: LeafNode): void {
    this.spans.push({ spelled: Spelled.Whole, value: '', source: '', leaf });
  }

  /**
   * The leaves that hold the new value, with those from `addOther` that stay.
   * @throws RangeError if the value cannot be written here.
   */
  leavesFor(value: string, options?: RespellOptions): LeafNode[] {
    this.#check(value);
    const lineEnd = value.includes('\n') ? (this.#ownLineEnd() ?? lineEndNear(this.#parent)) : '\n';
    const spelling = this.#spelling(lineEnd);
    const isPlain = this.spans.every(
      (span) => span.spelled === Spelled.Literally && span.section === undefined,
    );
    const spans = isPlain ? [newSpan(value)] : respell(this.spans, value, options);

    const leaves: LeafNode[] = [];
    for (const run of runsOf(spans.map((span) => this.#outsideIfUnfit(span)))) {
      const { leaf, section } = run[0];
      if (leaf !== undefined) {
        leaves.push(leaf);
      } else if (section === undefined) {
        const source = sourceOfSpans(run, spelling);
        if (source !== '') leaves.push(this.#model.respell(source));
      } else {
        const content = sourceOfSpans(run, { ...AS_WRITTEN, escape: withLineEnds(lineEnd) });
        // Old and new characters may meet in `]]>`, which takes two sections.
        for (const part of content.split(/(?<=\]\])(?=>)/))
          leaves.push(new CDATASection(`<![CDATA[${part}]]>`));
      }
    }
    const texts = value.includes('<')
      ? leaves.filter((leaf) => leaf.isText() || leaf.isCDATA())
      : [];
    checkFitsAncestors(this.#parent, texts);
    return leaves;
  }

  get #syntax(): SourceReading['syntax'] {
    return syntaxOf(this.#model);
  }

  #spelling(lineEnd: string): Spelling {
    const syntax = this.#syntax;
    const escape = syntax === 'raw' ? String : syntax === 'html' ? escapeHtmlText : escapeText;
    const name = this.#textOnly;
    return {
      syntax,
      decode: decoderLike(this.#model),
      escape: (value) => withLineEnds(lineEnd)(escape(value)),
      startsTag: name === undefined ? /^[a-z!?/]/i : new RegExp(`^/(?:${name}|noscript)`, 'i'),
    };
  }

  #ownLineEnd(): string | undefined {
    for (const { source } of this.spans) {
      const lineEnd = lineEndIn(source);
      if (lineEnd !== undefined) return lineEnd;
    }
    return undefined;
  }

  #check(value: string): void {
    if (this.#syntax === 'xmlText') return checkCharacters(value, 'The text');
    if (this.#syntax === 'html') return;
    // A script may already have `<!-- <script></script> -->`, which is sound as long as it is whole.
    const keepsInnerScript =
      this.#textOnly === 'script' &&
      /<\/?script/i.test(this.value) &&
      !/[\0\r]/.test(value) &&
      rawTextEnd(`${value}</script>`, 0, 'script') === value.length;
    if (!keepsInnerScript) checkRawValue(value, this.#textOnly!);
  }

  /** Some HTML parsers read a CDATA section in SVG's `title` as a comment, which ends at any `>`. */
  #outsideIfUnfit(span: Span): Span {
    if (span.spelled !== Spelled.NotYet || span.section === undefined) return span;
    const unfit = this.#syntax === 'html' ? /[<>\r\0]/ : /\]\]>|\r/;
    return unfit.test(span.value) ? newSpan(span.value) : span;
  }
}

function syntaxOf(leaf: Text): SourceReading['syntax'] {
  return leaf instanceof RawText ? 'raw' : leaf instanceof HtmlText ? 'html' : 'xmlText';
}

function decoderLike(leaf: Text): (source: string) => string {
  return (source) => leaf.respell(source).text;
}

/** Groups the spans that make one leaf. */
function runsOf(spans: readonly Span[]): Span[][] {
  const runs: Span[][] = [];
  spans.forEach((span, index) => {
    const last = index === 0 ? undefined : spans[index - 1];
    if (last && !last.leaf && !span.leaf && last.section === span.section)
      runs[runs.length - 1].push(span);
    else runs.push([span]);
  });
  return runs;
}

/** A function that writes each line feed as this line end. */
export function withLineEnds(lineEnd: string): (source: string) => string {
  return (source) => (lineEnd === '\n' ? source : source.replaceAll('\n', lineEnd));
}

// These bounds keep each edit of a document that is all on one line from reading the whole of it.
const NEAREST_LEVELS = 64;
const NEAREST_ITEMS = 8;
const NEAREST_CHARACTERS = 256;

/** The line end used in a container, or else in the nearest ancestor that has a line end. */
export function lineEndNear(container: ParentNode): string {
  let parent: ParentNode | undefined = container;
  for (let level = 0; parent !== undefined && level < NEAREST_LEVELS; level++) {
    for (let step = 0; step < Math.min(parent.length, NEAREST_ITEMS); step++) {
      const lineEnd = lineEndOf(parent[step]) ?? lineEndOf(parent[parent.length - 1 - step]);
      if (lineEnd !== undefined) return lineEnd;
    }
    parent = parentOf(parent);
  }
  return '\n';
}

/** The first line end near the start or the end of a leaf, or of an element's outermost leaves. */
function lineEndOf(item: unknown): string | undefined {
  const leaves: unknown[] = Array.isArray(item) ? [item[0], item[item.length - 1]] : [item];
  for (const leaf of leaves) {
    if (!(leaf instanceof Leaf)) continue;
    const source = sourceOf(leaf);
    const start = source.slice(0, NEAREST_CHARACTERS);
    const found = start.search(/[\r\n]/);
    if (found !== -1) return lineEndIn(source.slice(found, found + 2));
    if (source.endsWith('\n')) return source.endsWith('\r\n') ? '\r\n' : '\n';
  }
  return undefined;
}

import { isQuirky } from '../../dtd/html/doctype.js';
import { CDATASection } from '../../nodes/cdata-section.js';
import {
  breaksOut,
  HtmlTagContext,
  rootTypeOf,
  Variant,
} from '../../nodes/html/html-tag-context.js';
import {
  EscapableText,
  HtmlComment,
  HtmlDocumentType,
  HtmlEndtag,
  HtmlText,
  RawText,
  StrayHtmlEndtag,
} from '../../nodes/html/leaves.js';
import type { LeafNode } from '../../nodes/node.js';
import { Tag } from '../../nodes/tag.js';
import { SilentText, type Text } from '../../nodes/text.js';
import { HtmlScanner } from '../../scanner/html/html-scanner.js';
import type { Reporter } from '../../scanner/reporter.js';
import { Token } from '../../scanner/token.js';
import { ElementType } from '../../syntax/html/element-type.js';
import { Is, MATHML_NAMESPACE, SVG_NAMESPACE } from '../../syntax/html/elements.js';
import { limitFault } from '../../syntax/limits.js';
import { BodyRules, Outcome, type FragmentContext } from './body-rules.js';
import { ElementStack, type HtmlSink } from './element-stack.js';
import { NoscriptEnds } from './head-noscript.js';
import { PageRules, Phase } from './page-rules.js';

const NOT_SPACE = /[^\t\n\f\r ]/;

/** How a page is read. */
export interface HtmlSetup {
  readonly fragment?: boolean;
  readonly context?: FragmentContext;
  readonly scripting?: boolean;
  /** No markup makes HTML mode throw, so there is no limit unless one is asked for. */
  readonly maxDepth?: number;
  /** Needed with `maxDepth`. */
  readonly reporter?: Reporter;
}

/**
 * Reads a page piece by piece into a sink, and tells the sink where elements end. The reader is in
 * this layer because the way HTML is cut into pieces depends on which elements are open.
 */
export class HtmlReader {
  readonly scanner: HtmlScanner;
  readonly #sink: HtmlSink;
  readonly #stack: ElementStack;
  readonly #page: PageRules;
  readonly #body: BodyRules;
  readonly #setup: HtmlSetup;
  readonly #maxDepth: number;
  #noscriptEnds: NoscriptEnds | undefined;
  /**
   * While the reader is in a `noscript` of the head that has an end tag, this holds the element's
   * position and where that tag ends.
   */
  #headNoscript: { readonly position: number; readonly end: number } | undefined;

  constructor(source: string, sink: HtmlSink, setup: HtmlSetup) {
    const { fragment = false, context } = setup;
    this.scanner = new HtmlScanner(source);
    this.#sink = sink;
    this.#setup = setup;
    this.#maxDepth = setup.maxDepth ?? Infinity;
    this.#stack = new ElementStack(sink, context?.element);
    this.#page = new PageRules(this.#stack, fragment, context?.element.type);
    this.#body = new BodyRules(this.#stack, fragment, context);
    if (context?.element.holdsOnlyText && source !== '') {
      // No start tag has been read, so not even `</script>` is an end tag.
      sink.add(textOnlyLeaf(context.element.type, source));
      this.scanner.moveTo(source.length);
    }
  }

  /** Reads on a little, and returns false at the end, with every element ended. */
  step(): boolean {
    const { scanner } = this;
    const current = this.#stack.adjustedCurrent;
    const foreign = current !== undefined && (current.type.groups & Is.Foreign) !== 0;
    const token = scanner.next(foreign);
    const piece = scanner.piece(token);
    if (token === Token.StartTag) this.#startTag(scanner.type, piece, foreign);
    else if (token === Token.EndTag) this.#endTag(scanner.type, piece, foreign);
    else if (token === Token.Text) this.#text(piece, foreign);
    else if (token === Token.End) this.#stack.popAbove(-1);
    else this.#other(token, piece);
    return token !== Token.End;
  }

  #startTag(html: ElementType, piece: string, foreign: boolean): void {
    const around = foreign ? this.#stack.adjustedCurrent : undefined;
    if (around?.readsAsForeign(html)) {
      if (!breaksOut(html, piece)) {
        return this.#open(ElementType.of(html.name, around.namespaceURI), piece, false);
      }
      this.#leaveForeignContent();
    }
    const page = this.#page;
    const concernsPage = page.phase !== Phase.InBody || html.groups & Is.Structural;
    const outcome =
      (concernsPage && !this.#isApart ? page.start(html) : undefined) ?? this.#body.start(html);
    if (page.framesetAllowed && !this.#headNoscript && isBodyContent(html, piece)) {
      page.framesetAllowed = false;
    }
    if (html.name === 'noscript' && outcome === Outcome.Opens) return this.#noscript(html, piece);
    this.#open(html.groups ? html : rootTypeOf(html), piece, outcome === Outcome.Empty);
  }

  /** Whether the current content has no effect on where the head ends and the body starts. */
  get #isApart(): boolean {
    return this.#headNoscript !== undefined || this.#body.inTemplate;
  }

  #noscript(type: ElementType, piece: string): void {
    if (this.#setup.scripting) return this.#open(ElementType.rawNoscript, piece, false);
    this.#open(type, piece, false);
    const isForHead = this.#stack.top === 0 && this.#setup.context?.element.name === 'head';
    if ((this.#page.phase !== Phase.InHead && !isForHead) || this.#isApart) return;
    const { scanner } = this;
    const end = (this.#noscriptEnds ??= new NoscriptEnds(scanner.source)).after(scanner.end);
    if (end !== -1) this.#headNoscript = { position: this.#stack.top, end };
  }

  #open(type: ElementType, piece: string, empty: boolean): void {
    const stack = this.#stack;
    const context = empty
      ? HtmlTagContext.for(type, Variant.Empty)
      : HtmlTagContext.ofType(type, piece, stack.adjustedCurrent?.preformatted ?? false);
    const tag = new Tag(piece, context);
    if (context.empty) return this.#sink.addEmpty(tag);
    if (stack.depth >= this.#maxDepth) {
      const offset = this.scanner.start + piece.indexOf('<');
      this.#setup.reporter!.report(limitFault('depth', this.#maxDepth, offset));
    }
    stack.push(context, tag);
    if (type.groups & (Is.RawText | Is.EscapableText)) this.#textOnly(type);
  }

  #textOnly(type: ElementType): void {
    const { scanner } = this;
    if (scanner.nextRawText(type.name)) {
      this.#sink.add(textOnlyLeaf(type, scanner.piece(Token.Text)));
    }
    // Next comes the element's end tag, or as much of the tag as the input has.
    for (let token; (token = scanner.next(false)) !== Token.End;) {
      const piece = scanner.piece(token);
      if (token === Token.EndTag)
        return void this.#stack.popThrough(this.#stack.top, new HtmlEndtag(piece));
      this.#sink.add(token === Token.Text ? new RawText(piece) : new SilentText(piece));
    }
  }

  #endTag(type: ElementType, piece: string, foreign: boolean): void {
    const stack = this.#stack;
    const page = this.#page;
    let position = this.#headNoscript && this.#endInHeadNoscript(type);
    if (position === undefined && foreign) position = this.#foreignEnd(type);
    if (position === undefined && (type.groups & Is.Structural || type.name === 'br')) {
      const { source, end } = this.scanner;
      position = this.#isApart ? -1 : page.end(type, source, end);
    }
    position ??= this.#body.end(type);
    if (position === -1 || !stack.popThrough(position, new HtmlEndtag(piece))) {
      this.#sink.addStray(new StrayHtmlEndtag(piece));
    }
  }

  /**
   * A `noscript` in the head is ended by its own end tag, whatever is open inside, and by no other
   * tag.
   */
  #endInHeadNoscript(type: ElementType): number | undefined {
    if (type.name !== 'noscript') return undefined;
    const { position, end } = this.#headNoscript!;
    if (this.scanner.end < end) return this.#stack.last(type) === position ? -1 : undefined;
    this.#headNoscript = undefined;
    return position;
  }

  /** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inforeign */
  #foreignEnd({ name }: ElementType): number | undefined {
    const stack = this.#stack;
    if (name === stack.current?.name) return stack.top;
    if (name === 'p' || name === 'br') return void this.#leaveForeignContent();
    const position = Math.max(
      stack.last(ElementType.of(name, SVG_NAMESPACE)),
      stack.last(ElementType.of(name, MATHML_NAMESPACE)),
    );
    return position > stack.nearestHtml ? position : undefined;
  }

  #leaveForeignContent(): void {
    const stack = this.#stack;
    while (stack.current?.holdsHtml === false) stack.popThrough(stack.top);
  }

  #text(piece: string, foreign: boolean): void {
    const page = this.#page;
    const current = this.#stack.adjustedCurrent;
    let text: Text =
      foreign && !current!.holdsHtml ? new EscapableText(piece) : new HtmlText(piece);
    const mayMatter =
      page.phase !== Phase.InBody || page.framesetAllowed || current?.name === 'colgroup';
    if (mayMatter && NOT_SPACE.test(new HtmlText(piece).text)) {
      if (page.phase === Phase.InFrameset) text = new SilentText(piece);
      else if (!this.#isApart) page.startBody();
      if (!this.#headNoscript) page.framesetAllowed = false;
      this.#body.leaveColumnGroup();
    }
    this.#sink.add(text);
  }

  #other(token: Token, piece: string): void {
    if (token === Token.Comment) return this.#sink.add(new HtmlComment(piece));
    if (token === Token.CData) return this.#sink.add(new CDATASection(piece));
    if (token !== Token.Doctype) return this.#sink.add(new SilentText(piece));
    const doctype = new HtmlDocumentType(piece);
    const isInTime = this.#page.phase === Phase.BeforeHead && !this.#stack.adjustedCurrent;
    if (isInTime) this.#body.quirks = isQuirky(doctype.data);
    this.#sink.add(doctype);
  }
}

function textOnlyLeaf({ groups }: ElementType, piece: string): Text {
  return groups & Is.RawText ? new RawText(piece) : new EscapableText(piece);
}

function isBodyContent(type: ElementType, piece: string): boolean {
  if (type.name !== 'input') return Boolean(type.groups & Is.BodyContent);
  return (
    HtmlTagContext.for(type, Variant.Plain).attribute(piece, 'type')?.toLowerCase() !== 'hidden'
  );
}

/** Reads a whole source into a sink. Node loads this folder at the first call. */
export function readHtml(source: string, sink: HtmlSink, setup: HtmlSetup): void {
  const reader = new HtmlReader(source, sink, setup);
  while (reader.step());
}

/** The leaves of a page: those of its tree, in order. */
export function* htmlLeaves(text: string, scripting?: boolean): Generator<LeafNode, void> {
  const leaves: LeafNode[] = [];
  const add = (leaf?: LeafNode): void => void (leaf && leaves.push(leaf));
  const sink = { open: add, addEmpty: add, add, addStray: add, close: add };
  const reader = new HtmlReader(text, sink, { scripting });
  while (reader.step()) yield* leaves.splice(0);
}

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
import { Token } from '../../scanner/token.js';
import { ElementType } from '../../syntax/html/element-type.js';
import { Is, MATHML_NAMESPACE, SVG_NAMESPACE } from '../../syntax/html/elements.js';
import { BodyRules, Outcome } from './body-rules.js';
import { ElementStack, type HtmlSink } from './element-stack.js';
import { PageRules, Phase } from './page-rules.js';

const NOT_SPACE = /[^\t\n\f\r ]/;

/**
 * Reads a page piece by piece into a sink, and tells that where elements end. It is in this layer
 * because how HTML is cut depends on which elements are open.
 */
export class HtmlReader {
  readonly scanner: HtmlScanner;
  readonly #sink: HtmlSink;
  readonly #stack: ElementStack;
  readonly #page: PageRules;
  readonly #body: BodyRules;

  constructor(source: string, sink: HtmlSink, fragment: boolean) {
    this.scanner = new HtmlScanner(source);
    this.#sink = sink;
    this.#stack = new ElementStack(sink);
    this.#page = new PageRules(this.#stack, fragment);
    this.#body = new BodyRules(this.#stack, fragment);
  }

  /** Reads on a little, and returns false at the end, with every element ended. */
  step(): boolean {
    const { scanner } = this;
    const { current } = this.#stack;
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
    const stack = this.#stack;
    const page = this.#page;
    if (foreign && stack.current!.readsAsForeign(html)) {
      if (!breaksOut(html, piece)) {
        return this.#open(ElementType.of(html.name, stack.current!.namespaceURI), piece, false);
      }
      this.#leaveForeignContent();
    }
    const concernsPage = page.phase !== Phase.InBody || html.groups & Is.Structural;
    const outcome =
      (concernsPage && !this.#body.inTemplate ? page.start(html) : undefined) ??
      this.#body.start(html);
    if (page.framesetAllowed && isBodyContent(html, piece)) page.framesetAllowed = false;
    this.#open(html.groups ? html : rootTypeOf(html), piece, outcome === Outcome.Empty);
  }

  #open(type: ElementType, piece: string, empty: boolean): void {
    const stack = this.#stack;
    const context = empty
      ? HtmlTagContext.for(type, Variant.Empty)
      : HtmlTagContext.ofType(type, piece, stack.current?.preformatted ?? false);
    const tag = new Tag(piece, context);
    if (context.empty) return this.#sink.addEmpty(tag);
    stack.push(context, tag);
    if (type.groups & (Is.RawText | Is.EscapableText)) this.#textOnly(type);
  }

  #textOnly({ name, groups }: ElementType): void {
    const { scanner } = this;
    if (scanner.nextRawText(name)) {
      const text = scanner.piece(Token.Text);
      this.#sink.add(groups & Is.RawText ? new RawText(text) : new EscapableText(text));
    }
    // What follows is its end tag, or as much of that as the input has.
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
    let position = foreign ? this.#foreignEnd(type) : undefined;
    if (position === undefined && (type.groups & Is.Structural || type.name === 'br')) {
      const { source, end } = this.scanner;
      position = this.#body.inTemplate ? -1 : page.end(type, source, end);
    }
    position ??= this.#body.end(type);
    if (position === -1 || !stack.popThrough(position, new HtmlEndtag(piece))) {
      this.#sink.addStray(new StrayHtmlEndtag(piece));
    }
  }

  /** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inforeign */
  #foreignEnd({ name }: ElementType): number | undefined {
    const stack = this.#stack;
    if (name === stack.current!.name) return stack.top;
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
    const { current } = this.#stack;
    let text: Text =
      foreign && !current!.holdsHtml ? new EscapableText(piece) : new HtmlText(piece);
    const mayMatter =
      page.phase !== Phase.InBody || page.framesetAllowed || current?.name === 'colgroup';
    if (mayMatter && NOT_SPACE.test(new HtmlText(piece).text)) {
      if (page.phase === Phase.InFrameset) text = new SilentText(piece);
      else if (!this.#body.inTemplate) page.startBody();
      page.framesetAllowed = false;
      this.#body.leaveColumnGroup();
    }
    this.#sink.add(text);
  }

  #other(token: Token, piece: string): void {
    if (token === Token.Comment) return this.#sink.add(new HtmlComment(piece));
    if (token === Token.CData) return this.#sink.add(new CDATASection(piece));
    if (token !== Token.Doctype) return this.#sink.add(new SilentText(piece));
    const doctype = new HtmlDocumentType(piece);
    const isInTime = this.#page.phase === Phase.BeforeHead && this.#stack.top === -1;
    if (isInTime) this.#body.quirks = isQuirky(doctype.data);
    this.#sink.add(doctype);
  }
}

function isBodyContent(type: ElementType, piece: string): boolean {
  if (type.name !== 'input') return Boolean(type.groups & Is.BodyContent);
  return (
    HtmlTagContext.for(type, Variant.Plain).attribute(piece, 'type')?.toLowerCase() !== 'hidden'
  );
}

/** The leaves of a page: those of its tree, in order. */
export function* htmlLeaves(text: string): Generator<LeafNode, void> {
  const leaves: LeafNode[] = [];
  const add = (leaf?: LeafNode): void => void (leaf && leaves.push(leaf));
  const sink = { open: add, addEmpty: add, add, addStray: add, close: add };
  for (const reader = new HtmlReader(text, sink, false); reader.step();) yield* leaves.splice(0);
}

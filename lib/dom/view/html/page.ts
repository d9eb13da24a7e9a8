// Reads the outline of a page as a browser has it: one `html`, with a `head` and a `body`, whether
// or not their tags are written, and with whatever stands outside those tags inside them.
// https://html.spec.whatwg.org/multipage/parsing.html#the-initial-insertion-mode
import { contentEnd } from '../../../edit/layout/lines.js';
import { tidy } from '../../../edit/splice.js';
import type { Element } from '../../../nodes/element.js';
import { leadingAt, marginAfter } from '../../../nodes/margins.js';
import type { ChildNode, ParentNode } from '../../../nodes/node.js';
import { isBlank, normalizeLineEnds } from '../../../syntax/characters.js';
import { groupsOf, Is, XHTML_NAMESPACE } from '../../../syntax/html/elements.js';
import { ChildList, isHidden } from '../child-list.js';
import {
  isHtmlElement,
  type DocumentView,
  type ElementView,
  type ItemPosition,
  type NodeView,
} from '../view.js';

const enum Phase {
  BeforeHtml,
  BeforeHead,
  InHead,
  AfterHead,
  InBody,
  AfterBody,
  AfterHtml,
}

/** Whether an element of this name stays in the head when it comes before the body. */
export function isHeadContent(name: string): boolean {
  return Boolean(groupsOf(name, XHTML_NAMESPACE) & Is.HeadContent);
}

/** The first child of a view that is this element of HTML. The children must have been read. */
export function childNamed(parent: NodeView | undefined, name: string): ElementView | undefined {
  let child = (parent as ElementView | undefined)?.first;
  while (child !== undefined && !isHtmlElement(child, name)) child = child.next;
  return child;
}

/** Reads the children of the document and of those three. */
export function readPage(document: DocumentView): void {
  new PageReader(document).read();
}

function find(holder: ParentNode, name: string): ItemPosition | undefined {
  const index = holder.findIndex((item, at) => item.isElement(name) && !isHidden(holder, at));
  return index === -1 ? undefined : [holder, index];
}

class PageReader {
  readonly #document: DocumentView;
  readonly #old: Record<string, ElementView | undefined>;
  /** Where each is written. A tag may come after content that has begun its element. */
  readonly #written: Record<string, ItemPosition | undefined>;
  readonly #top: ChildList;
  #html: ChildList | undefined;
  #head: ChildList | undefined;
  #body: ChildList | undefined;
  #phase = Phase.BeforeHtml;
  /** Whether the whitespace after the head is broken up by something that goes into the head. */
  #isInterrupted = false;

  constructor(document: DocumentView) {
    const html = childNamed(document, 'html');
    this.#document = document;
    this.#old = { html, head: childNamed(html, 'head'), body: childNamed(html, 'body') };
    const top = document.content!;
    const written = find(top, 'html');
    const inner = written && (top[written[1]] as Element);
    if (inner !== undefined) tidy(inner);
    const body = (inner && find(inner, 'body')) ?? find(top, 'body');
    this.#written = { __proto__: null as never, html: written, body };
    this.#top = new ChildList(document);
  }

  read(): void {
    this.#readItems(this.#document.content!, 0);
    this.#reach(Phase.InBody);
    const lists = [this.#body, this.#head, this.#html, this.#top];
    for (const list of lists) list?.finish();
  }

  /** This goes three deep at most: document, `html`, and `head` or `body`. */
  #readItems(holder: ParentNode, start: number): void {
    const end = contentEnd(holder);
    for (let index = start; index < end; index++) {
      const item = holder[index];
      if (item.isElement() && this.#opens(item) && !isHidden(holder, index)) {
        this.#readWritten(holder, index);
      } else if (item.isEndtag() && /^(?:head|body|html)$/.test(item.nodeName)) {
        this.#readStray(holder, index);
      } else {
        this.#readItem(holder, index);
      }
    }
  }

  #opens(element: Element): boolean {
    if (element.nodeName === 'head') return this.#phase < Phase.InHead;
    if (element.nodeName === 'frameset') return this.#phase < Phase.InBody;
    const [holder, index] = this.#written[element.nodeName] ?? [];
    return holder?.[index!] === element;
  }

  #readWritten(holder: ParentNode, index: number): void {
    const element = holder[index] as Element;
    const { nodeName: name, endTag } = element;
    const phase =
      name === 'html' ? Phase.BeforeHead : name === 'head' ? Phase.InHead : Phase.InBody;
    this.#endSpace(holder, leadingAt(holder, index));
    tidy(element);
    if (name === 'head' || name === 'frameset') {
      this.#written[name === 'head' ? name : 'body'] = [holder, index];
    }
    this.#reach(phase);
    if (name === 'body') this.#phase = phase;
    this.#startSpace(element, element.startTag.trailingText);
    this.#readItems(element, 1);
    this.#endSpace(element, endTag?.leadingMargin ?? '');
    if (endTag !== undefined || name === 'head') this.#leave(name);
    this.#startSpace(holder, marginAfter(holder, index));
  }

  #readStray(holder: ParentNode, index: number): void {
    const name = holder[index].nodeName;
    const phase = name === 'head' ? Phase.InHead : Phase.InBody;
    // An end tag that stands inside its element closes nothing, since content follows it.
    const isIdle = name === 'head' ? this.#phase > phase : holder.nodeName === 'body';
    if (isIdle) return this.#readItem(holder, index);
    this.#endSpace(holder, leadingAt(holder, index));
    this.#reach(phase);
    this.#leave(name);
    this.#isInterrupted = true;
    this.#startSpace(holder, marginAfter(holder, index));
  }

  #readItem(holder: ParentNode, index: number): void {
    const item = holder[index];
    const isSpace = item.isText() && isBlank(item.text.replaceAll('\f', ''));
    const isDoctype = item.isDoctype() && this.#phase === Phase.BeforeHtml;
    const isPassedOver =
      !isDoctype && (item.isEndtag() ? !this.#makesElement(item) : isHidden(holder, index));
    if (isSpace || isPassedOver) {
      const list = this.#current();
      if (list !== undefined && (this.#phase === Phase.InBody || !item.isEndtag('p'))) {
        return list.add(holder, index);
      }
      const margins = leadingAt(holder, index) + marginAfter(holder, index);
      this.#endSpace(holder, '');
      return this.#looseList()?.addLooseSpace(isSpace ? item.text : margins);
    }
    if (item.isElement() || item.isText() || item.isEndtag()) {
      const isLate = this.#phase === Phase.AfterHead;
      const staysInHead =
        this.#phase < Phase.InBody &&
        (holder.nodeName === 'head' ||
          (item.isElement() &&
            (isHeadContent(item.nodeName) || (item.nodeName === 'noscript' && !isLate))));
      if (staysInHead && isLate) {
        this.#endSpace(holder, leadingAt(holder, index));
        this.#isInterrupted = true;
        this.#head!.addMarkup(holder, index, '', '');
        return this.#startSpace(holder, marginAfter(holder, index));
      }
      const phase = staysInHead ? Phase.InHead : Phase.InBody;
      if (this.#phase !== phase) {
        this.#endSpace(holder, leadingAt(holder, index));
        // The body starts at the first character that is no whitespace.
        const space = item.isText() && this.#phase < phase ? /^[\t\n\f ]*/.exec(item.text)![0] : '';
        this.#looseList()?.addLooseSpace(space);
        this.#reach(phase);
        this.#phase = phase;
        if (item.isText()) return this.#current()!.addText(holder, index, space.length);
        return this.#addBare(this.#current()!, holder, index);
      }
    }
    const list = this.#current();
    if (list !== undefined) return list.add(holder, index);
    this.#endSpace(holder, leadingAt(holder, index));
    const isOutside = this.#phase === Phase.BeforeHtml || this.#phase === Phase.AfterHtml;
    this.#addBare(isOutside ? this.#top : this.#html!, holder, index);
  }

  #makesElement(endTag: ChildNode): boolean {
    return endTag.hasName('br') || (endTag.hasName('p') && this.#phase >= Phase.InBody);
  }

  /** Adds an item whose leading margin has gone to another parent, or to none. */
  #addBare(list: ChildList, holder: ParentNode, index: number): void {
    const trailing = marginAfter(holder, index);
    list.addMarkup(holder, index, leadingAt(holder, index), trailing);
    this.#startSpace(holder, trailing);
  }

  /** The list whose text is written where the reader stands. Before the head, whitespace is dropped. */
  #current(): ChildList | undefined {
    if (this.#phase === Phase.InHead) return this.#head;
    if (this.#phase === Phase.InBody) return this.#body;
    return this.#phase === Phase.AfterHead && !this.#isInterrupted ? this.#html : undefined;
  }

  /** The list that shows whitespace which is written outside it. */
  #looseList(): ChildList | undefined {
    if (this.#phase < Phase.InHead) return undefined;
    if (this.#phase === Phase.InHead) return this.#head;
    const hasBody = this.#phase >= Phase.InBody && isHtmlElement(this.#body!.parent, 'body');
    return hasBody || this.#phase === Phase.InBody ? this.#body : this.#html;
  }

  #startSpace(holder: ParentNode, margin: string): void {
    const list = this.#current();
    if (list === undefined) this.#looseList()?.addLooseSpace(margin);
    else list.startText(holder, normalizeLineEnds(margin));
  }

  #endSpace(holder: ParentNode, margin: string): void {
    const list = this.#current();
    if (list === undefined) this.#looseList()?.addLooseSpace(margin);
    else list.endText(holder, margin);
  }

  /** Begins the elements that have to begin for a phase. */
  #reach(phase: Phase): void {
    while (this.#phase < phase) {
      const next: Phase = this.#phase + 1;
      this.#current()?.endText(undefined, '');
      if (next === Phase.AfterHead) {
        this.#phase = next;
        continue;
      }
      const name = next === Phase.BeforeHead ? 'html' : next === Phase.InHead ? 'head' : 'body';
      const outer = this.#html ?? this.#top;
      const slot = this.#written[name];
      const view = slot
        ? outer.addMarkup(...slot, leadingAt(...slot), marginAfter(...slot))
        : outer.addImplied(name, this.#old[name]);
      this.#enter(next, view as ElementView);
    }
  }

  #enter(phase: Phase, view: ElementView): void {
    const list = new ChildList(view);
    view.region = this.#document;
    this.#phase = phase;
    if (phase === Phase.BeforeHead) this.#html = list;
    else if (phase === Phase.InHead) this.#head = list;
    else this.#body = list;
  }

  #leave(name: string): void {
    if (name === 'html') this.#reach(Phase.InBody);
    const after =
      name === 'head' ? Phase.AfterHead : name === 'html' ? Phase.AfterHtml : Phase.AfterBody;
    if (this.#phase < after) this.#phase = after;
  }
}

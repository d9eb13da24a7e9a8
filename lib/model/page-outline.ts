// The outline of a page: one `html` element with a `head` and a `body`. Content that is written
// outside their tags is put inside these elements.
// https://html.spec.whatwg.org/multipage/parsing.html#the-initial-insertion-mode
import { Element } from '../nodes/element.js';
import type { Node, ParentNode } from '../nodes/node.js';
import { checkNoCycle, nodeOf } from '../nodes/walker.js';
import { contentEnd, contentStart } from './content.js';
import {
  isHeadContent,
  isIgnored,
  openedName,
  type OutlineHandler,
  type WrittenPart,
} from './outline.js';

/** The standard's insertion modes. */
const enum Phase {
  BeforeHtml,
  BeforeHead,
  InHead,
  AfterHead,
  InBody,
  AfterBody,
  AfterHtml,
}

/**
 * Reads the outline of a document, or of an `html` element by itself. `root` is the part that stands
 * for that container. The content of a written body comes in one call, and is not looked at.
 */
export function readPage<Part>(page: ParentNode, root: Part, handler: OutlineHandler<Part>): void {
  new PageReader(page, root, handler).read();
}

/** XHTML has the same outline, under any prefix. */
function nameOf(element: Element): string {
  return element.mode === 'xml' ? element.localName : openedName(element);
}

class PageReader<Part> {
  readonly #page: ParentNode;
  readonly #root: Part;
  readonly #handler: OutlineHandler<Part>;
  /** Where each part is written. A tag may come after content that has begun its element. */
  readonly #written: Partial<Record<'html' | 'head' | 'body', WrittenPart>> = {};
  #html: Part | undefined;
  #head: Part | undefined;
  #body: Part | undefined;
  #phase = Phase.BeforeHtml;
  #hasDoctype = false;

  constructor(page: ParentNode, root: Part, handler: OutlineHandler<Part>) {
    this.#root = root;
    this.#handler = handler;
    this.#page = this.#itemsOf(page);
  }

  read(): void {
    const page = this.#page;
    if (page.isElement() && nameOf(page) === 'html') {
      this.#html = this.#root;
      this.#phase = Phase.BeforeHead;
    } else {
      this.#written.html = this.#find('html', page, []);
    }
    const { html } = this.#written;
    this.#written.body =
      (html && this.#find('body', this.#itemsOf(html.element), html.way)) ??
      this.#find('body', page, []) ??
      this.#findNestedBody();
    this.#readItems(page, []);
    this.#reach(Phase.InBody);
  }

  #itemsOf(container: ParentNode): ParentNode {
    return this.#handler.itemsOf?.(container) ?? container;
  }

  #find(name: string, holder: ParentNode, way: readonly number[]): WrittenPart | undefined {
    const index = holder.findIndex((item) => item instanceof Element && nameOf(item) === name);
    if (index === -1) return undefined;
    return { element: holder[index] as Element, holder, way: [...way, index] };
  }

  /** A `<body>` that follows content may stand in an element which that content left open. */
  #findNestedBody(): WrittenPart | undefined {
    const holders = [this.#page];
    const way = [-1];
    while (holders.length > 0) {
      const holder = holders[holders.length - 1];
      let index = way[way.length - 1] + 1;
      while (index < holder.length && !(holder[index] instanceof Element)) index++;
      way[way.length - 1] = index;
      if (index === holder.length) {
        holders.pop();
        way.pop();
        continue;
      }
      const element = holder[index] as Element;
      const name = nameOf(element);
      if (name === 'body') return { element, holder, way };
      if (name === 'template') continue;
      holders.push(this.#itemsOf(element));
      way.push(-1);
      checkNoCycle(holders);
    }
    return undefined;
  }

  /**
   * The recursion is at most two levels deep: into `html`, and from there into `head` or `body`.
   */
  #readItems(holder: ParentNode, way: readonly number[]): void {
    const end = contentEnd(holder);
    for (let index = contentStart(holder); index < end; index++) {
      const node = nodeOf(holder[index], holder);
      if (node?.isElement() && this.#isPart(node, holder)) {
        this.#readWritten({ element: node, holder, way: [...way, index] });
      } else if (node !== undefined) {
        const part = this.#partFor(node, holder);
        this.#handler.add(part, holder, index, index + 1, this.#space());
      }
    }
  }

  #isPart(element: Element, holder: ParentNode): boolean {
    const name = nameOf(element);
    if (name === 'head') return this.#phase < Phase.InHead;
    if (name === 'frameset') return this.#phase < Phase.InBody;
    const written = name === 'html' || name === 'body' ? this.#written[name] : undefined;
    return written?.element === element && written.holder === holder;
  }

  #readWritten(written: WrittenPart): void {
    const { element, holder, way } = written;
    const handler = this.#handler;
    const name = nameOf(element);
    const items = this.#itemsOf(element);
    if (name === 'html') {
      this.#reach(Phase.BeforeHead);
    } else {
      this.#written[name === 'head' ? name : 'body'] = written;
      this.#moveTo(name === 'head' ? Phase.InHead : Phase.InBody);
    }
    const space = this.#space();
    handler.enter(holder, way.at(-1)!, space);
    if (name === 'html') this.#readItems(items, way);
    else if (contentEnd(items) > 1) handler.add(space, items, 1, contentEnd(items), space);
    if (element.endTag !== undefined || name === 'head') this.#end(name);
    handler.leave(holder, way.at(-1)!, this.#space());
  }

  /** Moves to the phase that a node brings about, and gives the part that the node is a child of. */
  #partFor(node: Node, holder: ParentNode): Part | undefined {
    const name = node.nodeName;
    if (node.isEndtag()) {
      // A browser makes an element of `</br>`, and in the body of `</p>`.
      if (name === 'br' || (name === 'p' && this.#phase >= Phase.InBody)) return this.#toBody();
      if (this.#phase > Phase.InBody) this.#toBody();
      if (name === 'head' || name === 'body' || name === 'html') this.#end(name);
      return undefined;
    }
    if (node.isDoctype()) {
      const isFirst = this.#phase === Phase.BeforeHtml && !this.#hasDoctype;
      this.#hasDoctype = true;
      return isFirst ? this.#root : undefined;
    }
    if (node.isTag()) return undefined;
    if (node.isElement() && isIgnored(node, holder)) {
      const isEarly = name === 'head' && this.#phase < Phase.InBody;
      if (name !== 'html' && !isEarly) this.#toBody();
      return undefined;
    }
    if (node.isText() || node.isCDATA()) {
      return /[^\t\n\f\r ]/.test(node.text) ? this.#toBody() : this.#space();
    }
    if (!Array.isArray(node)) return this.#current();
    const isLate = this.#phase === Phase.AfterHead;
    if (this.#phase >= Phase.InBody || !(isHeadContent(name) || (name === 'noscript' && !isLate))) {
      return this.#toBody();
    }
    this.#reach(Phase.InHead);
    return this.#head;
  }

  #toBody(): Part | undefined {
    this.#moveTo(Phase.InBody);
    return this.#body;
  }

  /** The part that takes a comment. */
  #current(): Part | undefined {
    if (this.#phase === Phase.InHead) return this.#head;
    if (this.#phase === Phase.InBody) return this.#body;
    const isOutside = this.#phase === Phase.BeforeHtml || this.#phase === Phase.AfterHtml;
    return (isOutside ? this.#root : this.#html) ?? this.#root;
  }

  /** The part that takes whitespace. The body takes it even after `</html>`. */
  #space(): Part | undefined {
    if (this.#phase < Phase.InHead) return undefined;
    if (this.#phase <= Phase.InBody) return this.#current();
    return this.#written.body?.element.nodeName === 'frameset' ? this.#html : this.#body;
  }

  #end(name: string): void {
    this.#reach(
      name === 'head' ? Phase.AfterHead : name === 'html' ? Phase.AfterHtml : Phase.AfterBody,
    );
  }

  /** As `reach`, but content after the body's end also leads back into the body. */
  #moveTo(phase: Phase): void {
    this.#reach(phase);
    this.#phase = phase;
  }

  /** Moves on to a phase, and begins the parts on the way there. */
  #reach(phase: Phase): void {
    const handler = this.#handler;
    const { html, head, body } = this.#written;
    while (this.#phase < phase) {
      const next: Phase = ++this.#phase;
      if (next === Phase.BeforeHead) this.#html = handler.open('html', this.#root, html);
      if (next === Phase.InHead) this.#head = handler.open('head', this.#html!, head);
      if (next !== Phase.InBody) continue;
      const name = body?.element.nodeName === 'frameset' ? 'frameset' : 'body';
      this.#body = handler.open(name, this.#html!, body);
    }
  }
}

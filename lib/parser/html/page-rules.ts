// Where the head ends and the body starts, whether or not their tags are written.
// https://html.spec.whatwg.org/multipage/parsing.html#the-initial-insertion-mode
import { ElementType } from '../../syntax/html/element-type.js';
import { Is } from '../../syntax/html/elements.js';
import { Outcome } from './body-rules.js';
import type { ElementStack } from './element-stack.js';

const HTML = ElementType.of('html');
const HEAD = ElementType.of('head');
const BODY = ElementType.of('body');
const FRAMESET = ElementType.of('frameset');

/**
 * Matches the content that may follow `</body>` without going into the elements that are still
 * open.
 */
const EPILOGUE = /[\t\n\f\r ]+|<!--[^]*?(?:-->|$)|<\/(?:body|html)[^>]*>/iy;

export const enum Phase {
  BeforeHead,
  InHead,
  AfterHead,
  InBody,
  InFrameset,
}

export class PageRules {
  phase: Phase;
  /** Whether a `frameset` could still replace everything that the body holds. */
  framesetAllowed: boolean;

  readonly #stack: ElementStack;
  readonly #fragment: boolean;
  readonly #context: ElementType | undefined;
  #hasHtml: boolean;
  #hasBody: boolean;
  /** Where the last search for the end of an `EPILOGUE` stopped, so that no search is repeated. */
  #nextContent = -1;

  /** `context` is the element that a fragment is meant for. */
  constructor(stack: ElementStack, fragment: boolean, context: ElementType | undefined) {
    this.#stack = stack;
    this.#context = context;
    this.#fragment = fragment && context !== HTML;
    this.phase = this.#fragment ? Phase.InBody : Phase.BeforeHead;
    if (context === FRAMESET) this.phase = Phase.InFrameset;
    this.framesetAllowed = !this.#fragment;
    this.#hasHtml = context !== undefined;
    this.#hasBody = context !== undefined && context !== HTML;
  }

  /**
   * Decides what happens to a start tag outside any `template`. Returning `undefined` leaves the
   * tag to the body's rules.
   */
  start(type: ElementType): Outcome | undefined {
    const stack = this.#stack;
    if (type === HTML) {
      const isFirst = !this.#hasHtml && stack.top === -1;
      this.#hasHtml ||= isFirst;
      return isFirst ? Outcome.Opens : Outcome.Empty;
    }
    if (this.phase === Phase.InFrameset) {
      const isNested = type === FRAMESET && (stack.current?.type ?? this.#context) === FRAMESET;
      return isNested || type.name === 'noframes' ? Outcome.Opens : Outcome.Empty;
    }
    if (type === HEAD) return this.#startHead();
    if (this.phase < Phase.InBody && this.#staysInHead(type)) return Outcome.Opens;
    if (type === FRAMESET && (this.phase < Phase.InBody || this.framesetAllowed)) {
      stack.popAbove(stack.last(HTML));
      this.phase = Phase.InFrameset;
      return Outcome.Opens;
    }
    this.startBody();
    if (type !== BODY) return undefined;
    // If content came first, a browser has already begun the body. The written `<body>` is still
    // the body's tag.
    const isFirst = !this.#hasBody && stack.tabular === -1;
    this.#hasBody ||= isFirst;
    this.framesetAllowed = false;
    return isFirst ? Outcome.Opens : Outcome.Empty;
  }

  /** Ends the head, if that has not happened yet. */
  startBody(): void {
    if (this.phase >= Phase.InBody) return;
    this.#stack.popAbove(this.#stack.last(HTML));
    this.phase = Phase.InBody;
  }

  /**
   * The position of the element that an end tag outside any `template` closes, or -1; `undefined`
   * leaves it to the body's rules. `after` is where the tag ends in the source.
   */
  end(type: ElementType, source: string, after: number): number | undefined {
    const stack = this.#stack;
    if (type === HEAD && stack.current?.name !== 'noscript') {
      if (this.phase < Phase.AfterHead) this.phase = Phase.AfterHead;
      return stack.last(HEAD);
    }
    if (type.name === 'br') this.startBody();
    if (type !== BODY && type !== HTML) return undefined;
    if (stack.current?.name !== 'noscript') this.startBody();
    const position = stack.last(type);
    const hasNothingOpen =
      position === stack.top ||
      (stack.typeAt(stack.top - 1) === HTML && stack.current?.type === BODY);
    // In a browser these tags end nothing: the `y` of `<div>x</body>y` goes into the `div`.
    return hasNothingOpen || this.#onlyEpilogueFollows(source, after) ? position : -1;
  }

  #startHead(): Outcome {
    const stack = this.#stack;
    // In a fragment too, a head that stands at the top holds what is written in it.
    const isEarly = this.#fragment ? !this.#hasBody : this.phase === Phase.BeforeHead;
    if (!isEarly || stack.top !== stack.last(HTML)) return Outcome.Empty;
    this.phase = Phase.InHead;
    return Outcome.Opens;
  }

  #staysInHead({ name, groups }: ElementType): boolean {
    const stack = this.#stack;
    const isNoscript = name === 'noscript' && this.phase !== Phase.AfterHead;
    if (!(groups & Is.HeadContent) && !isNoscript) return false;
    if (stack.current?.name === 'noscript' && groups & Is.EndsHeadNoscript) {
      stack.popThrough(stack.top);
    }
    if (this.phase === Phase.BeforeHead) this.phase = Phase.InHead;
    return true;
  }

  #onlyEpilogueFollows(source: string, index: number): boolean {
    if (this.#nextContent < index) {
      for (EPILOGUE.lastIndex = index; EPILOGUE.test(source);) index = EPILOGUE.lastIndex;
      this.#nextContent = index;
    }
    return this.#nextContent === source.length;
  }
}

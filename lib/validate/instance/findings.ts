import type { Hint } from '../../errors/parse-error.js';
import type { Element } from '../../nodes/element.js';
import type { Attribute } from '../../syntax/attribute-cursor.js';
import { ValidationError } from '../errors.js';
import type { ElementFrame, Site } from './element-frame.js';

/** What a validator can ask of the tree or the stream that it is given. */
export interface Feed {
  readonly file: string | undefined;
  /** Those of the start tag that is the present piece. Most need not be decoded, so they come on request. */
  attributes(): Attribute[];
  /** An attribute can be asked for only while its start tag is the present piece. */
  startTag(frame: ElementFrame, attribute?: string): Site;
  /** The present piece: a text, or the end of the innermost element. */
  here(): Site;
}

/** All that an error takes but its cause. It outlasts the element's frame. */
export interface Whereabouts {
  readonly site: Site;
  readonly node: Element | undefined;
  readonly path: string;
  readonly attribute: string | undefined;
}

export interface FindingCause {
  readonly code: string;
  readonly reason: string;
  readonly hint?: Hint;
}

/** The faults that one validation has found and not yet given out. */
export class Findings {
  readonly feed: Feed;
  /** How many more are wanted. */
  room: number;
  #waiting: [Whereabouts, FindingCause][] = [];

  constructor(feed: Feed, maxErrors: number) {
    this.feed = feed;
    this.room = maxErrors;
  }

  get waiting(): number {
    return this.#waiting.length;
  }

  /** The start tag of an open element, or one of its attributes. */
  at(frame: ElementFrame, attribute?: string): Whereabouts {
    const site = frame.site ?? this.feed.startTag(frame, attribute);
    return { site, node: frame.node, path: frame.path, attribute };
  }

  /** The present text or end tag of an element. */
  within(frame: ElementFrame): Whereabouts {
    return { site: this.feed.here(), node: frame.node, path: frame.path, attribute: undefined };
  }

  add(where: Whereabouts, code: string, reason: string, hint?: Hint): void {
    if (this.room <= 0) return;
    this.room--;
    this.#waiting.push([where, { code, reason, hint }]);
  }

  /** The waiting faults as errors, in document order. */
  take(): ValidationError[] {
    const { file } = this.feed;
    return this.#waiting
      .splice(0)
      .map(
        ([{ site, ...where }, cause]) =>
          new ValidationError({ ...site(), ...where, ...cause, file }),
      )
      .sort((a, b) => a.offset - b.offset);
  }
}

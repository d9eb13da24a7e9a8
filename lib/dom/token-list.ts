// https://dom.spec.whatwg.org/#interface-domtokenlist
import type { Element } from './element.js';
import { DOMException } from './exception.js';
import { arrayKind, IndexedList, listMaker, ownerOfList } from './lists.js';
import { nodeFor } from './node.js';
import { valueOf } from './view/tag.js';
import type { ElementView } from './view/view.js';

/** @internal The words of a value, each once. */
export function tokensOf(value: string): string[] {
  return [...new Set(value.match(/[^\t\n\f\r ]+/g))];
}

function checked(tokens: readonly string[]): string[] {
  return tokens.map(String).map((token) => {
    if (token === '') throw new DOMException('A token cannot be empty', 'SyntaxError');
    if (!/[\t\n\f\r ]/.test(token)) return token;
    const message = `${JSON.stringify(token)} has whitespace, which a token cannot have`;
    throw new DOMException(message, 'InvalidCharacterError');
  });
}

function elementIn(list: DOMTokenList): Element {
  return nodeFor<Element>(ownerOfList(list));
}

/** The words of the `class` attribute, as a live list. */
export class DOMTokenList extends IndexedList<string> {
  /** The whole value of the attribute, or `''`. It can be set. */
  get value(): string {
    return elementIn(this).getAttribute('class') ?? '';
  }

  set value(value: string) {
    elementIn(this).setAttribute('class', value);
  }

  /** Tells whether the token is in the list. */
  contains(token: string): boolean {
    return [...this].includes(String(token));
  }

  /** Adds the tokens that are not yet in the list, at its end. */
  add(...tokens: string[]): void {
    update(this, [...this, ...checked(tokens)]);
  }

  /** Removes these tokens from the list. */
  remove(...tokens: string[]): void {
    const unwanted = checked(tokens);
    update(
      this,
      [...this].filter((token) => !unwanted.includes(token)),
    );
  }

  /** Adds or removes a token, and returns whether it is there. */
  toggle(token: string, force?: boolean): boolean {
    const has = this.contains(checked([token])[0]);
    const wanted = force === undefined ? !has : Boolean(force);
    if (wanted !== has) this[wanted ? 'add' : 'remove'](token);
    return wanted;
  }

  /** Puts one token in the place of another, and returns whether that was there. */
  replace(token: string, newToken: string): boolean {
    const [old, added] = checked([token, newToken]);
    if (!this.contains(old)) return false;
    update(
      this,
      [...this].map((each) => (each === old ? added : each)),
    );
    return true;
  }

  /** Returns `value`. */
  override toString(): string {
    return this.value;
  }
}

function update(list: DOMTokenList, tokens: readonly string[]): void {
  if (tokens.length === 0 && elementIn(list).getAttribute('class') === null) return;
  list.value = [...new Set(tokens)].join(' ');
}

/** @internal Makes the `classList` of an element. */
export const tokenList = listMaker<ElementView, DOMTokenList>(
  DOMTokenList,
  arrayKind((element) => tokensOf(valueOf(element, 'class') ?? ''), String),
);

/** https://infra.spec.whatwg.org/#strip-and-collapse-ascii-whitespace */
export function collapsed(text: string): string {
  return text.replace(/[\t\n\f\r ]+/g, ' ').replace(/^ | $/g, '');
}

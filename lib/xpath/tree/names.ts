// The names of XPath's nodes, and name tests. An element of HTML is given no namespace, so that
// `//p` and `//svg` find it.
import type { Element } from '../../nodes/element.js';
import { namespaceOfAttribute } from '../../nodes/expanded-names.js';
import type { TagContext } from '../../nodes/tag-context.js';
import { asciiLowerCase } from '../../syntax/characters.js';
import { intern } from '../../syntax/strings.js';
import { localPartOf } from '../../syntax/names.js';
import { Kind, type Place } from '../../model/place.js';

const COLON = 0x3a;

/** `name()` */
export function nameOf(place: Place): string {
  if (place.kind === Kind.Instruction) return place.node!.nodeName;
  if (place.kind !== Kind.Element) return place.name;
  const { context } = place.element.startTag;
  return context.mode === 'html' ? context.localName : context.name;
}

/** `local-name()` */
export function localNameOf(place: Place): string {
  if (place.kind === Kind.Element) return place.element.localName;
  return namespaceOf(place) === '' ? nameOf(place) : localPartOf(place.name);
}

/** `namespace-uri()` */
export function namespaceOf(place: Place): string {
  if (place.kind === Kind.Attribute) return attributeNamespace(place.element, place.name);
  if (place.kind !== Kind.Element) return '';
  const { context } = place.element.startTag;
  return context.mode === 'html' ? '' : (context.namespaceURI ?? '');
}

function attributeNamespace({ startTag }: Element, name: string): string {
  return name.includes(':') ? (namespaceOfAttribute(startTag.context, name) ?? '') : '';
}

/** A name test with its prefix resolved. */
export class NameTest {
  static readonly ANY = new NameTest(undefined, undefined, false);

  /** `undefined` for any. */
  readonly local: string | undefined;
  /** This is `undefined` for any namespace, and `''` for no namespace. */
  readonly uri: string | undefined;
  /** As in a browser, HTML's names match in any case, and by their real namespace too. */
  readonly isLenient: boolean;
  readonly #lowerCase: string | undefined;

  constructor(local: string | undefined, uri: string | undefined, isLenient: boolean) {
    this.local = local && intern(local);
    this.uri = uri;
    this.isLenient = isLenient;
    this.#lowerCase = local && intern(asciiLowerCase(local));
  }

  /** Whether the name is in lower case, so that HTML keeps it as it is written. */
  get isLowerCase(): boolean {
    return this.local === this.#lowerCase;
  }

  matches(element: Element): boolean {
    const { local } = this;
    if (local === undefined)
      return this.uri === undefined || this.#matches(element.startTag.context);
    const { context } = element.startTag;
    const { name } = context;
    // Most elements fail here, because their name is not the wanted local name, with or without a
    // prefix.
    const colon = name.length - local.length - 1;
    if (colon === -1 ? name !== local && name !== this.#lowerCase : colon < 0) return false;
    return (colon === -1 || name.charCodeAt(colon) === COLON) && this.#matches(context);
  }

  matchesAttribute(element: Element, name: string): boolean {
    const { local, uri } = this;
    if (local === undefined && uri === undefined) return true;
    const namespace = attributeNamespace(element, name);
    if (uri !== undefined && uri !== namespace) return false;
    return local === undefined || local === (namespace === '' ? name : localPartOf(name));
  }

  #matches(context: TagContext): boolean {
    const { local, uri, isLenient } = this;
    if (context.mode === 'xml') {
      if (context.name === local)
        return uri === undefined || uri === (context.scope.lookup('') ?? '');
      const hasName = local === undefined || context.localName === local;
      return hasName && (uri === undefined || uri === (context.namespaceURI ?? ''));
    }
    if (uri !== undefined && uri !== '' && !(isLenient && uri === context.namespaceURI))
      return false;
    if (local === undefined) return true;
    return isLenient ? context.name === this.#lowerCase : context.localName === local;
  }
}

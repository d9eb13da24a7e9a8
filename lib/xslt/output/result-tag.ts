// An element of the result while it is open: its attributes, and the declarations that its names need.
import type { Place } from '../../model/place.js';
import { localPartOf, prefixOf } from '../../syntax/names.js';
import {
  declaredPrefix,
  NamespaceScope,
  whyNotBind,
  XML_NAMESPACE,
} from '../../syntax/namespace-scope.js';
import { nameKey } from '../sheet/vocabulary.js';
import type { ChildCursor } from './spelling.js';

export interface ResultAttribute {
  readonly name: string;
  /** The name with its namespace, of which an element has only one. */
  readonly key: string;
  readonly value: string;
  readonly source: Place | undefined;
}

/** Up to this many attributes, a search for a repeated name costs less than a map. */
const FEW = 16;

export class ResultTag {
  readonly parent: ResultTag | undefined;
  readonly name: string;
  readonly uri: string;
  readonly source: Place | undefined;
  /** What is in force inside the element, and the prefixes that its tag declares for that. */
  scope: NamespaceScope;
  declared: Set<string> | undefined = undefined;
  readonly attributes: ResultAttribute[] = [];
  /** The groups of HTML's elements that it is in, under the output method `html`. */
  groups = 0;
  /** Set if it keeps the spelling of its source. */
  cursor: ChildCursor | undefined = undefined;
  /** The namespace nodes that it was given. */
  readonly #given: NamespaceScope;
  #positions: Map<string, number> | undefined;

  constructor(
    parent: ResultTag | undefined,
    name: string,
    uri: string,
    given: NamespaceScope,
    source: Place | undefined,
  ) {
    this.parent = parent;
    this.name = name;
    this.uri = uri;
    this.source = source;
    this.scope = parent?.scope ?? NamespaceScope.INITIAL;
    this.#given = given;
    const outer = parent === undefined ? NamespaceScope.INITIAL : parent.#given;
    if (given !== outer) this.#declareGiven(outer);
    const prefix = prefixOf(name) ?? '';
    // A name such as HTML's `o:p` has a colon and no namespace.
    if ((this.scope.lookup(prefix) ?? '') === uri || (uri === '' && prefix !== '')) return;
    if (whyNotBind(prefix, uri) === undefined) this.#declare(prefix, uri);
    else this.name = `${this.#prefixFor(uri)}:${localPartOf(name)}`;
  }

  /** An attribute takes the place of an earlier one with its name. */
  addAttribute(written: string, uri: string, value: string, source: Place | undefined): void {
    const { attributes } = this;
    let name = written;
    let key = written;
    if (uri !== '') {
      const local = localPartOf(written);
      name = `${this.#prefixFor(uri, prefixOf(written))}:${local}`;
      key = nameKey(uri, local);
    }
    attributes[this.#positionFor(key)] = { name, key, value, source };
  }

  /** A namespace node is left out if the tag uses its prefix for another namespace. */
  addNamespace(prefix: string, uri: string): void {
    const isUsed = [this, ...this.attributes].some(({ name }) => prefixOf(name) === prefix);
    const isDefault = prefix === '' && !this.name.includes(':');
    if (!isUsed && !isDefault && !this.declared?.has(prefix)) this.#declare(prefix, uri);
  }

  /** Inside the copy of its own parent, a copy needs only what its source declares. */
  #declareGiven(outer: NamespaceScope): void {
    const tag = this.source?.element.startTag;
    if (tag?.context.mode === 'xml') {
      for (const [name, uri] of tag.attributes) {
        const prefix = declaredPrefix(name);
        if (prefix !== undefined) this.#declare(prefix, uri);
      }
      if (tag.context.inherited === outer) return;
    }
    for (const [prefix, uri] of this.#given.entries()) this.#declare(prefix, uri);
  }

  #declare(prefix: string, uri: string): void {
    const scope = this.scope.bind(prefix, uri);
    if (scope === this.scope) return;
    this.scope = scope;
    (this.declared ??= new Set()).add(prefix);
  }

  /** A prefix for a namespace: the wanted one if it is free, one that is bound to it, or a new one. */
  #prefixFor(uri: string, wanted?: string): string {
    if (uri === XML_NAMESPACE) return 'xml';
    const { scope } = this;
    if (wanted !== undefined && scope.lookup(wanted) === uri) return wanted;
    let prefix = wanted === 'xmlns' ? undefined : wanted;
    if (prefix === undefined || scope.lookup(prefix) !== undefined) {
      prefix = scope.entries().find(([each, bound]) => each !== '' && bound === uri)?.[0];
    }
    for (let number = 1; prefix === undefined; number++) {
      if (scope.lookup(`ns${number}`) === undefined) prefix = `ns${number}`;
    }
    this.#declare(prefix, uri);
    return prefix;
  }

  #positionFor(key: string): number {
    const { attributes } = this;
    if (attributes.length <= FEW) {
      for (let i = 0; i < attributes.length; i++) if (attributes[i].key === key) return i;
      return attributes.length;
    }
    this.#positions ??= new Map(attributes.map((each, index) => [each.key, index]));
    if (!this.#positions.has(key)) this.#positions.set(key, attributes.length);
    return this.#positions.get(key)!;
  }

  /** The declarations that the tag needs, as attributes. */
  get declarations(): [name: string, uri: string][] {
    return Array.from(this.declared ?? [], (prefix) => [
      prefix === '' ? 'xmlns' : `xmlns:${prefix}`,
      this.scope.lookup(prefix) ?? '',
    ]);
  }
}

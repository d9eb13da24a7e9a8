import type { Problem, Report } from '../errors/fault.js';
import { XmlTagContext } from '../nodes/xml-tag-context.js';
import { nameOf, type Name } from '../scanner/name-table.js';
import { Flag } from '../scanner/token.js';
import { Span, type XmlScanner } from '../scanner/xml-scanner.js';
import type { Attribute } from '../syntax/attribute-cursor.js';
import { detach } from '../syntax/detach.js';
import type { AttributeList } from '../syntax/dtd/attribute-list.js';
import type { Dtd } from '../syntax/dtd/dtd.js';
import type { NamespaceScope } from '../syntax/namespace-scope.js';
import { decodeAttribute } from '../syntax/references.js';
import { declarationProblem, nameProblem, repeatProblem } from './namespace-rules.js';

/** How many contexts a reader keeps before it starts afresh. */
const CAPACITY = 1 << 14;
let owners = 0;

/** Makes sense of the start tag that a scanner is at: its attributes and its namespaces. */
export class StartTags {
  readonly #dtd: Dtd;
  /** Takes faults whose offsets are indexes into the scanner's source; unset if nothing is checked. */
  readonly #report: Report | undefined;
  /** For each name, the contexts of `<name>` and `<name/>` that the next such tag can take. */
  #contexts: (XmlTagContext | undefined)[] = [];
  #owner = ++owners;

  constructor(dtd: Dtd, report: Report | undefined) {
    this.#dtd = dtd;
    this.#report = report;
  }

  /** The decoded attributes, with the DTD's defaults. */
  attributes(scanner: XmlScanner, list: AttributeList | undefined): Attribute[] {
    const attributes = new Array<Attribute>(scanner.attributeCount);
    for (let i = 0; i < attributes.length; i++) {
      attributes[i] = [scanner.attributeNames[i].text, this.#value(scanner, i)];
    }
    return list === undefined ? attributes : list.complete(attributes);
  }

  /** How many characters the DTD's defaults add to the tag. */
  defaultsSize(scanner: XmlScanner, list: AttributeList): number {
    let { size } = list;
    for (let i = 0; i < scanner.attributeCount; i++) {
      const { text } = scanner.attributeNames[i];
      const value = list.defaultOf(text);
      if (value !== undefined) size -= text.length + value.length;
    }
    return size;
  }

  /** The tag's context. Nearly every tag is like the last one of its name, and takes that one's. */
  context(scanner: XmlScanner, empty: boolean, inherited: NamespaceScope): XmlTagContext {
    const slot = this.#slotOf(scanner.name) + (empty ? 1 : 0);
    const known = this.#contexts[slot];
    const isAlike =
      known !== undefined &&
      known.inherited === inherited &&
      !(scanner.flags & Flag.Namespace) &&
      !known.attributeList?.usesNamespaces;
    return isAlike ? known : this.#examine(scanner, empty, inherited, slot);
  }

  /** Names are shared, and must not keep a document's contexts alive: they hold only numbers. */
  #slotOf(name: Name): number {
    if (name.owner === this.#owner) return name.slot;
    if (this.#contexts.length > CAPACITY) {
      this.#contexts = [];
      this.#owner = ++owners;
    }
    name.owner = this.#owner;
    return (name.slot = this.#contexts.push(undefined, undefined) - 2);
  }

  #examine(
    scanner: XmlScanner,
    empty: boolean,
    inherited: NamespaceScope,
    slot: number,
  ): XmlTagContext {
    const { name } = scanner;
    const known = this.#contexts[slot];
    const list = known ? known.attributeList : this.#dtd.attributeListOf(name.text);
    const scope =
      scanner.flags & Flag.Namespace || list?.usesNamespaces
        ? this.#bindAndCheck(scanner, list, inherited)
        : inherited;
    if (known?.inherited === inherited && scope === inherited) return known;

    const problem = this.#report && nameProblem(name, scope);
    if (problem) this.#report({ ...problem, offset: scanner.open + 1 });
    const context = new XmlTagContext(name.text, empty, this.#dtd, inherited, scope);
    if (scope === inherited && !problem) this.#contexts[slot] = context;
    return context;
  }

  #bindAndCheck(
    scanner: XmlScanner,
    list: AttributeList | undefined,
    inherited: NamespaceScope,
  ): NamespaceScope {
    let { attributeNames: names, attributeCount: count } = scanner;
    const all = list?.usesNamespaces ? this.attributes(scanner, list) : undefined;
    if (all !== undefined) {
      names = all.map(([name]) => nameOf(name));
      count = all.length;
    }
    let scope = inherited;
    let prefixed = 0;
    for (let i = 0; i < count; i++) {
      const { declares, text, flag } = names[i];
      if (declares === undefined) {
        if (flag !== Flag.None) prefixed++;
        continue;
      }
      const value = all?.[i][1] ?? this.#value(scanner, i);
      const uri = detach(list?.normalize(text, value) ?? value);
      const problem = names[i].qualified
        ? declarationProblem(declares, uri)
        : nameProblem(names[i], scope);
      this.#check(problem, scanner, i);
      scope = scope.bind(declares, uri);
    }
    if (prefixed > 0 && this.#report) this.#checkPrefixes(scanner, names, count, scope);
    return scope;
  }

  #checkPrefixes(scanner: XmlScanner, names: Name[], count: number, scope: NamespaceScope): void {
    let first: Name | undefined;
    let bound = true;
    let mixed = false;
    for (let i = 0; i < count; i++) {
      const name = names[i];
      if (name.flag === Flag.None || name.declares !== undefined) continue;
      if (name.prefix === first?.prefix && name.qualified && bound) continue;
      const problem = nameProblem(name, scope);
      this.#check(problem, scanner, i);
      bound &&= problem === undefined;
      mixed ||= first !== undefined;
      first ??= name;
    }
    // Only attributes with different prefixes can turn out to be the same.
    if (!mixed) return;
    const seen = new Map<string, Map<string, string>>();
    for (let i = 0; i < count; i++) {
      if (names[i].prefix) this.#check(repeatProblem(names[i], scope, seen), scanner, i);
    }
  }

  #check(problem: Problem | undefined, scanner: XmlScanner, attribute: number): void {
    if (problem === undefined) return;
    const written = attribute < scanner.attributeCount;
    const offset = written
      ? scanner.attributeSpans[attribute * Span.Size + Span.NameStart]
      : scanner.open;
    this.#report?.({ ...problem, offset });
  }

  #value({ source, attributeSpans }: XmlScanner, attribute: number): string {
    const span = attribute * Span.Size;
    const raw = source.slice(
      attributeSpans[span + Span.ValueStart],
      attributeSpans[span + Span.ValueEnd],
    );
    return decodeAttribute(raw, this.#dtd);
  }
}

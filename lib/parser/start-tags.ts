import type { AttributeList } from '../dtd/dtd.js';
import type { Problem, Report } from '../errors/parse-error.js';
import type { Origin } from '../nodes/origin.js';
import { XmlTagContext } from '../nodes/xml-tag-context.js';
import { PieceSpan } from '../scanner/fast-path/piece-list.js';
import { nameOf } from '../scanner/name-table.js';
import type { Name } from '../scanner/name.js';
import type { TagShape } from '../scanner/tag-shape.js';
import { Flag } from '../scanner/token.js';
import type { XmlScanner } from '../scanner/xml-scanner.js';
import type { Attribute } from '../syntax/attribute-cursor.js';
import type { NamespaceScope, SeenAttributes } from '../syntax/namespace-scope.js';
import { decodeAttribute } from '../syntax/references.js';
import { detach } from '../syntax/strings.js';
import { declarationProblem, nameProblem, repeatProblem } from './namespace-rules.js';

/** How many contexts a reader keeps before it starts afresh. */
const CAPACITY = 1 << 14;

/** Interprets the attributes and namespaces of the start tag that a scanner is at. */
export class StartTags {
  readonly #origin: Origin;
  /** Takes faults whose offsets are indexes into the scanner's source; unset if nothing is checked. */
  readonly #report: Report | undefined;
  /** For each shape, the contexts that the next such start tag and empty-element tag can take. */
  #contexts: (XmlTagContext | undefined)[] = [];
  #owner = Symbol();
  /**
   * Whether the next tag of this shape can share the context. It cannot after a fault, or after `<a
   * xmlns="x">`, because the next tag may be `<a xmlns="y">`.
   */
  #reusable = true;

  constructor(origin: Origin, report: Report | undefined) {
    this.#origin = origin;
    this.#report = report;
  }

  /** The decoded attributes, with the DTD's defaults. */
  attributes(scanner: XmlScanner, list: AttributeList | undefined): Attribute[] {
    const attributes = new Array<Attribute>(scanner.attributeNames.length);
    for (let i = 0; i < attributes.length; i++) {
      attributes[i] = [scanner.attributeNames[i].text, this.#value(scanner, i)];
    }
    return list === undefined ? attributes : list.complete(attributes);
  }

  /** How many characters the DTD's defaults add to the tag. */
  defaultsSize(scanner: XmlScanner, list: AttributeList): number {
    let { size } = list;
    for (let i = 0; i < scanner.attributeNames.length; i++) {
      const { text } = scanner.attributeNames[i];
      const value = list.defaultOf(text);
      if (value !== undefined) size -= text.length + value.length;
    }
    return size;
  }

  /**
   * The tag's context. Nearly every tag has the same shape as an earlier tag, and shares that tag's
   * context.
   */
  context(scanner: XmlScanner, empty: boolean, inherited: NamespaceScope): XmlTagContext {
    const { shape } = scanner;
    const known = shape && this.contextByShape(shape, empty, inherited);
    if (known !== undefined) return known;
    this.#reusable = true;
    const context = this.#examine(scanner, empty, inherited, shape?.attributeTexts);
    return shape && this.#reusable ? this.#keep(shape, context) : context;
  }

  /**
   * The context of a tag, if the tag's shape alone determines the context and shows that the tag
   * has no fault.
   */
  contextByShape(
    shape: TagShape,
    empty: boolean,
    inherited: NamespaceScope,
  ): XmlTagContext | undefined {
    const known =
      shape.owner === this.#owner ? this.#contexts[shape.slot + (empty ? 1 : 0)] : undefined;
    if (known !== undefined && known.inherited === inherited) return known;
    return this.#firstOfShape(shape, empty, inherited);
  }

  #firstOfShape(shape: TagShape, empty: boolean, scope: NamespaceScope): XmlTagContext | undefined {
    const { prefixes, name } = shape;
    if (prefixes === null) return undefined;
    for (const prefix of prefixes) if (scope.lookup(prefix) === undefined) return undefined;
    const context = new XmlTagContext(
      name.text,
      empty,
      this.#origin,
      scope,
      scope,
      shape.attributeTexts,
    );
    return context.attributeList?.usesNamespaces ? undefined : this.#keep(shape, context);
  }

  /**
   * Shapes are shared, and must not keep a document's contexts alive, so a shape holds only a
   * symbol and a number.
   */
  #keep(shape: TagShape, context: XmlTagContext): XmlTagContext {
    if (shape.owner !== this.#owner) {
      if (this.#contexts.length > CAPACITY) {
        this.#contexts = [];
        this.#owner = Symbol();
      }
      shape.owner = this.#owner;
      shape.slot = this.#contexts.push(undefined, undefined) - 2;
    }
    return (this.#contexts[shape.slot + (context.empty ? 1 : 0)] = context);
  }

  #examine(
    scanner: XmlScanner,
    empty: boolean,
    inherited: NamespaceScope,
    attributeNames: readonly string[] | undefined,
  ): XmlTagContext {
    const { name } = scanner;
    const list = this.#origin.dtd.attributeListOf(name.text);
    const scope =
      scanner.flags & Flag.Namespace || list?.usesNamespaces
        ? this.#bindAndCheck(scanner, list, inherited)
        : inherited;
    if (name.flag !== Flag.None) this.#check(nameProblem(name, scope), scanner.open + 1);
    return new XmlTagContext(name.text, empty, this.#origin, inherited, scope, attributeNames);
  }

  #bindAndCheck(
    scanner: XmlScanner,
    list: AttributeList | undefined,
    inherited: NamespaceScope,
  ): NamespaceScope {
    const all = list?.usesNamespaces ? this.attributes(scanner, list) : undefined;
    const names = all?.map(([name]) => nameOf(name)) ?? scanner.attributeNames;
    let scope = inherited;
    let prefixed = 0;
    for (let i = 0; i < names.length; i++) {
      const { declares, text, flag } = names[i];
      if (declares === undefined) {
        if (flag !== Flag.None) prefixed++;
        if (text !== 'xml:space') continue;
        if (i < scanner.attributeNames.length) this.#reusable = false;
        scope = scope.withSpace(all?.[i][1] ?? this.#value(scanner, i));
        continue;
      }
      if (i < scanner.attributeNames.length) this.#reusable = false;
      const value = all?.[i][1] ?? this.#value(scanner, i);
      const uri = detach(list?.normalize(text, value) ?? value);
      const problem = names[i].qualified
        ? declarationProblem(declares, uri)
        : nameProblem(names[i], scope);
      this.#check(problem, indexOfAttribute(scanner, i));
      scope = scope.bind(declares, uri);
    }
    if (prefixed > 0 && this.#report) this.#checkPrefixes(scanner, names, scope);
    return scope;
  }

  #checkPrefixes(scanner: XmlScanner, names: readonly Name[], scope: NamespaceScope): void {
    let first: Name | undefined;
    let mixed = false;
    for (let i = 0; i < names.length; i++) {
      const name = names[i];
      if (name.flag === Flag.None || name.declares !== undefined) continue;
      this.#check(nameProblem(name, scope), indexOfAttribute(scanner, i));
      first ??= name;
      mixed ||= name.prefix !== first.prefix;
    }
    // `p:id` and `q:id` are the same attribute if both prefixes have the same URI, so such a repeat
    // needs two different prefixes.
    if (!mixed) return;
    const seen: SeenAttributes = new Map();
    for (let i = 0; i < names.length; i++) {
      if (names[i].prefix)
        this.#check(repeatProblem(names[i], scope, seen), indexOfAttribute(scanner, i));
    }
  }

  #check(problem: Problem | undefined, offset: number): void {
    if (problem === undefined || this.#report === undefined) return;
    this.#reusable = false;
    this.#report({ ...problem, offset });
  }

  #value({ source, attributeSpans }: XmlScanner, attribute: number): string {
    const span = attribute * PieceSpan.Size;
    const raw = source.slice(
      attributeSpans[span + PieceSpan.ValueStart],
      attributeSpans[span + PieceSpan.ValueEnd],
    );
    return decodeAttribute(raw, this.#origin.dtd);
  }
}

/**
 * The index at which an attribute is written. For a default from the DTD, this is the index of the
 * tag.
 */
function indexOfAttribute(scanner: XmlScanner, attribute: number): number {
  if (attribute >= scanner.attributeNames.length) return scanner.open;
  return scanner.attributeSpans[attribute * PieceSpan.Size + PieceSpan.NameStart];
}

/** Whether the DTD gives the element default attributes, which count towards a limit. */
export function addsDefaults({ attributeList }: XmlTagContext): boolean {
  return attributeList !== undefined && attributeList.size > 0;
}

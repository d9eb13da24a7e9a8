import type { ParseError } from '../../errors/parse-error.js';
import { valueChildren } from '../../model/value-children.js';
import type { Element } from '../../nodes/element.js';
import { scopeOf } from '../../nodes/tag.js';
import type { Resource } from '../../resources/resource.js';
import { isBlank } from '../../syntax/characters.js';
import { hasQualifiedForm, isName, localPartOf, prefixOf } from '../../syntax/names.js';
import type { NamespaceScope } from '../../syntax/namespace-scope.js';
import { wordsOf } from '../../xpath/functions/strings.js';
import { errorAt, type ErrorSite } from '../xslt-error.js';
import { ATTRIBUTES, nameKey, XSLT_NAMESPACE } from './vocabulary.js';

/** What an element of a stylesheet holds. */
export type SheetNode = SheetElement | string;

/** An element of a stylesheet, with what it inherits from those around it. */
export class SheetElement implements ErrorSite {
  readonly element: Element;
  readonly module: Resource;
  /** The local name, if the element is one of XSLT's. */
  readonly name: string | undefined;
  readonly scope: NamespaceScope;
  /** Set where processing is forwards-compatible. https://www.w3.org/TR/xslt-10/#forwards */
  readonly laterVersion: string | undefined;
  /** The namespaces whose elements are instructions. */
  readonly extensions: readonly string[];
  /** The namespaces that literal elements do not declare. */
  readonly excluded: readonly string[];
  readonly #attributes: ReadonlyMap<string, string>;
  #children: SheetNode[] | undefined;

  constructor(element: Element, module: Resource, parent?: SheetElement) {
    this.element = element;
    this.module = module;
    this.name = element.namespaceURI === XSLT_NAMESPACE ? element.localName : undefined;
    this.scope = scopeOf(element.startTag);
    this.#attributes = new Map(element.attributes);

    const version = this.#standard('version');
    if (version === undefined) this.laterVersion = parent?.laterVersion;
    else this.laterVersion = Number(version) === 1 ? undefined : version;
    const extensions = this.#namespacesIn('extension-element-prefixes');
    const excluded = extensions.concat(this.#namespacesIn('exclude-result-prefixes'));
    this.extensions = extended(parent?.extensions ?? [], extensions);
    this.excluded = extended(parent?.excluded ?? [XSLT_NAMESPACE], excluded);
    this.#checkAttributes();
  }

  get isStylesheet(): boolean {
    return this.name === 'stylesheet' || this.name === 'transform';
  }

  /** Elements and texts, without comments, instructions and the whitespace that XSLT strips. */
  get children(): readonly SheetNode[] {
    if (this.#children !== undefined) return this.#children;
    const nodes: SheetNode[] = [];
    for (const child of valueChildren(this.element)) {
      const last = nodes.at(-1);
      if (Array.isArray(child)) nodes.push(new SheetElement(child, this.module, this));
      else if (typeof child !== 'string') continue;
      else if (typeof last === 'string') nodes[nodes.length - 1] = last + child;
      else nodes.push(child);
    }
    const keepsSpace = this.name === 'text' || this.scope.preservesSpace;
    return (this.#children = keepsSpace ? nodes : nodes.filter((node) => !isSpaceNode(node)));
  }

  /** The children of an element that can hold only elements of XSLT with these names. */
  only(...names: string[]): SheetElement[] {
    return this.children.flatMap((child) => {
      if (isSpaceNode(child)) return [];
      if (typeof child !== 'string' && names.includes(child.name ?? '')) return [child];
      const found = typeof child === 'string' ? 'text' : child.element.nodeName;
      throw this.error(`${this.element.nodeName} cannot hold ${found}`);
    });
  }

  /** The children of that name which come first, as `xsl:param` does, and then all the others. */
  splitAfter(name: string): [first: SheetElement[], rest: readonly SheetNode[]] {
    const { children } = this;
    const first: SheetElement[] = [];
    let end = 0;
    for (const [index, child] of children.entries()) {
      if (isSpaceNode(child)) continue;
      if (typeof child === 'string' || child.name !== name) break;
      first.push(child);
      end = index + 1;
    }
    return [first, children.slice(end)];
  }

  optional(attribute: string): string | undefined {
    return this.#attributes.get(attribute);
  }

  required(attribute: string): string {
    const value = this.optional(attribute);
    if (value !== undefined) return value;
    throw this.error(`${this.element.nodeName} needs the attribute ${attribute}`);
  }

  /** The value of an attribute that must be one of some words. A later version may have others. */
  choice<Word extends string>(attribute: string, ...words: Word[]): Word | undefined {
    const value = this.optional(attribute)?.trim();
    const word = words.find((each) => each === value);
    if (word !== undefined || value === undefined || this.laterVersion !== undefined) return word;
    throw this.error(`${attribute} must be ${words.join(' or ')}, not "${value}"`);
  }

  isYes(attribute: string): boolean {
    return this.choice(attribute, 'yes', 'no') === 'yes';
  }

  /** The key of a qualified name. Without a prefix it is in no namespace, unless `usesDefault`. */
  expand(written: string, usesDefault = false): string {
    const name = this.checkName(written);
    return nameKey(this.namespaceOf(name, usesDefault), localPartOf(name));
  }

  /** A qualified name without the whitespace around it. */
  checkName(written: string): string {
    const name = written.trim();
    if (isName(name) && hasQualifiedForm(name)) return name;
    throw this.error(`"${written}" is not a valid name`, 'invalid-name');
  }

  namespaceOf(name: string, usesDefault = false): string {
    const prefix = prefixOf(name);
    if (prefix === undefined) return (usesDefault && this.scope.lookup('')) || '';
    return this.namespaceOfPrefix(prefix);
  }

  /** The prefix may be `#default`. */
  namespaceOfPrefix(prefix: string): string {
    const uri = prefix === '#default' ? (this.scope.lookup('') ?? '') : this.scope.lookup(prefix);
    if (uri !== undefined) return uri;
    throw this.error(`the prefix ${prefix} is not declared in the stylesheet`, 'unbound-prefix');
  }

  error(reason: string, code = 'invalid-stylesheet'): ParseError {
    return errorAt(this, code, reason);
  }

  /** The value of an attribute in XSLT's namespace, such as `xsl:version` on a literal element. */
  xsltAttribute(local: string): string | undefined {
    for (const [name, value] of this.#attributes) {
      const prefix = prefixOf(name);
      const isXslt = prefix !== undefined && this.scope.lookup(prefix) === XSLT_NAMESPACE;
      if (isXslt && localPartOf(name) === local) return value;
    }
    return undefined;
  }

  #standard(attribute: string): string | undefined {
    if (this.name === undefined) return this.xsltAttribute(attribute);
    return this.isStylesheet ? this.optional(attribute) : undefined;
  }

  #namespacesIn(attribute: string): string[] {
    return wordsOf(this.#standard(attribute)).flatMap((prefix) =>
      prefix === '#all' && this.laterVersion !== undefined
        ? this.scope.entries().map(([, uri]) => uri)
        : this.namespaceOfPrefix(prefix),
    );
  }

  #checkAttributes(): void {
    const allowed = ATTRIBUTES.get(this.name ?? '');
    if (allowed === undefined || this.laterVersion !== undefined) return;
    for (const name of this.#attributes.keys()) {
      if (allowed.has(name) || name === 'xmlns' || name.includes(':')) continue;
      throw this.error(`${this.element.nodeName} has no attribute ${name} in XSLT 1.0`);
    }
  }
}

function isSpaceNode(node: SheetNode): boolean {
  return typeof node === 'string' && isBlank(node);
}

/** The same list if nothing is added, so that what is worked out for one element serves the next. */
function extended(list: readonly string[], added: readonly string[]): readonly string[] {
  return added.length === 0 ? list : list.concat(added);
}

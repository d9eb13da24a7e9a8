import { asciiLowerCase } from '../characters.js';
import { intern } from '../strings.js';
import { groupsOf, Is, XHTML_NAMESPACE } from './elements.js';
import { withoutNulls } from './escape.js';

/**
 * This many types are shared by all pages. Any further type is made anew each time it is needed.
 */
const CAPACITY = 1024;
const LONGEST = 64;

/** An element name of HTML, SVG or MathML. */
export class ElementType {
  static readonly #shared = new Map<string, Map<string, ElementType>>();
  static #count = 0;
  static #rawNoscript: ElementType | undefined;

  /** In lower case. */
  readonly name: string;
  readonly namespace: string;
  readonly groups: Is;
  /** A small number that identifies the type, or -1 if the type is not shared. */
  readonly id: number;
  /** Room for `HtmlTagContext` to keep the few contexts that tags of this type can have. */
  readonly contexts: unknown[] = [];

  private constructor(name: string, namespace: string, id: number, moreGroups: Is | 0 = 0) {
    this.name = name;
    this.namespace = namespace;
    this.groups = groupsOf(name, namespace) | moreGroups;
    this.id = id;
  }

  /** The type of a `noscript` that is read with scripting on. It holds raw text, as `style` does. */
  static get rawNoscript(): ElementType {
    return (this.#rawNoscript ??= new ElementType('noscript', XHTML_NAMESPACE, -1, Is.RawText));
  }

  /** The type for a name as it is written. */
  static of(written: string, namespace = XHTML_NAMESPACE): ElementType {
    const types = this.#shared.get(namespace) ?? new Map<string, ElementType>();
    let type = types.get(written);
    if (type !== undefined) return type;
    const name = withoutNulls(asciiLowerCase(written));
    type = types.get(name);
    if (type !== undefined) return type;
    const isShared = this.#count < CAPACITY && name.length <= LONGEST;
    type = new ElementType(intern(name), namespace, isShared ? this.#count++ : -1);
    if (isShared) this.#shared.set(namespace, types.set(type.name, type));
    return type;
  }
}

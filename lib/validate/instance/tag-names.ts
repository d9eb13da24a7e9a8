import { namespaceOfAttribute } from '../../nodes/expanded-names.js';
import type { XmlTagContext } from '../../nodes/xml-tag-context.js';
import { localPartOf } from '../../syntax/names.js';
import { XMLNS_NAMESPACE } from '../../syntax/namespace-scope.js';
import type { TypeDefinition } from '../components.js';
import { XSI_NAMESPACE, type ComponentName, type ComponentNames } from '../names.js';
import type { Feed } from './findings.js';

/** The name of an element or an attribute of the instance. */
export interface InstanceName extends ComponentName {
  /** What the schema's table has for it. */
  readonly known: ComponentName;
}

export interface InstanceAttribute extends InstanceName {
  readonly written: string;
  /** Whether it is a namespace declaration or one of the four `xsi:` attributes, which need no declaration. */
  readonly isExempt: boolean;
}

/** The names in a start tag. */
export interface TagNames extends InstanceName {
  readonly attributes: readonly InstanceAttribute[];
  /** The indexes of `xsi:type` and `xsi:nil` among the attributes, or -1. */
  readonly typeIndex: number;
  readonly nilIndex: number;
  /** The last context that was known to have just these names. */
  context: XmlTagContext | undefined;
  /** A type for which these attributes are valid whatever their values, so that they need no reading. */
  satisfies: TypeDefinition | undefined;
}

/** How many tags are remembered in all, and how many of one name. */
const MOST_TAGS = 4096;
const MOST_SHAPES = 8;
const XSI_ATTRIBUTES = ['type', 'nil', 'schemaLocation', 'noNamespaceSchemaLocation'];

/** Resolves the names in start tags. A document repeats a few shapes of tag, and each is resolved once. */
export class TagNameCache {
  readonly #names: ComponentNames;
  readonly #feed: Feed;
  readonly #known = new Map<string, TagNames[]>();
  #resolved = 0;

  constructor(names: ComponentNames, feed: Feed) {
    this.#names = names;
    this.#feed = feed;
  }

  /** The names in the feed's present tag. */
  of(context: XmlTagContext): TagNames {
    const shapes = this.#known.get(context.name) ?? [];
    for (const shape of shapes) if (shape.context === context) return shape;
    return this.#find(context, shapes);
  }

  #find(context: XmlTagContext, shapes: readonly TagNames[]): TagNames {
    // A context stands for one list of attributes only if the parser has listed them.
    const listed = context.attributeList === undefined ? context.attributeNames : undefined;
    const written = listed ?? this.#feed.attributes().map(([name]) => name);
    const namespace = context.namespaceURI ?? '';
    let names = shapes.find(
      (each) => each.namespace === namespace && hasAttributes(each, written, context),
    );
    if (names === undefined) {
      if (++this.#resolved % MOST_TAGS === 0) this.#known.clear();
      names = this.#resolve(context, namespace, written);
      this.#known.set(context.name, [names, ...shapes.slice(0, MOST_SHAPES - 1)]);
    }
    names.context = listed && context;
    return names;
  }

  #resolve(context: XmlTagContext, namespace: string, written: readonly string[]): TagNames {
    const attributes = written.map((name): InstanceAttribute => {
      const namespace = namespaceOfAttribute(context, name) ?? '';
      const local = namespace === '' ? name : localPartOf(name);
      const isExempt =
        namespace === XMLNS_NAMESPACE ||
        (namespace === XSI_NAMESPACE && XSI_ATTRIBUTES.includes(local));
      return {
        namespace,
        local,
        known: this.#names.find(namespace, local),
        written: name,
        isExempt,
      };
    });
    const indexOf = (name: string): number =>
      attributes.findIndex(({ namespace, local }) => namespace === XSI_NAMESPACE && local === name);
    // A name whose prefix is not declared must not pass for the same name without one.
    const local = namespace === '' ? context.name : context.localName;
    const known = this.#names.find(namespace, local);
    return {
      namespace,
      local,
      known,
      attributes,
      typeIndex: indexOf('type'),
      nilIndex: indexOf('nil'),
      context: undefined,
      satisfies: undefined,
    };
  }
}

function hasAttributes(
  { attributes }: TagNames,
  written: readonly string[],
  context: XmlTagContext,
): boolean {
  return (
    attributes.length === written.length &&
    attributes.every(
      (each, i) =>
        each.written === written[i] &&
        each.namespace === (namespaceOfAttribute(context, written[i]) ?? ''),
    )
  );
}

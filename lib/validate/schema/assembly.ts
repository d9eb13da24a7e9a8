// Gathers the global definitions of all the documents that make one schema.
// https://www.w3.org/TR/xmlschema-1/#composition
import type { Element } from '../../nodes/element.js';
import { resolveUrl } from '../../resources/resolve-url.js';
import {
  readResource,
  requestResource,
  type Resource,
  type ResourceRequest,
  type ResourceResolver,
} from '../../resources/resource.js';
import { localPartOf } from '../../syntax/names.js';
import { XML_NAMESPACE } from '../../syntax/namespace-scope.js';
import { MOST_LEVELS } from '../content/read-model.js';
import { SchemaError } from '../errors.js';
import { ComponentNames, XSD_NAMESPACE, type ComponentName } from '../names.js';
import { namespaceOfQName } from '../types/primitives.js';
import { eitherOf, isNearly, namespaceWords } from '../wording.js';
import { readSchemaDocument } from './read-document.js';
import type { SchemaNode } from './schema-node.js';
import { LATER_TYPES, refuseLaterVersion } from './versions.js';

/** The kinds of definition that each have their own names. */
export type SymbolSpace =
  'type' | 'element' | 'attribute' | 'group' | 'attributeGroup' | 'notation';

interface ReadText {
  readonly root: Element;
  text: string | undefined;
  readonly bases: Set<string | undefined>;
}

const MOST_DOCUMENTS = 10_000;

const XML_ATTRIBUTES = `<schema xmlns="${XSD_NAMESPACE}" targetNamespace="${XML_NAMESPACE}">
  <attribute name="lang"><simpleType><union memberTypes="language">
    <simpleType><restriction base="string"><enumeration value=""/></restriction></simpleType>
  </union></simpleType></attribute>
  <attribute name="space"><simpleType><restriction base="NCName">
    <enumeration value="default"/><enumeration value="preserve"/>
  </restriction></simpleType></attribute>
  <attribute name="base" type="anyURI"/>
  <attribute name="id" type="ID"/>
  <attributeGroup name="specialAttrs">
    <attribute ref="xml:base"/><attribute ref="xml:lang"/><attribute ref="xml:space"/><attribute ref="xml:id"/>
  </attributeGroup>
</schema>`;

export class Assembly {
  readonly names = new ComponentNames();
  /** Every global definition, the redefined ones too. */
  readonly definitions: SchemaNode[] = [];
  /** The imports and includes that gave no document. The standard makes that no error by itself. */
  readonly unread: ResourceRequest[] = [];

  readonly #resolve: ResourceResolver | undefined;
  readonly #globals = new Map<SymbolSpace, Map<ComponentName, SchemaNode>>();
  readonly #requested = new Map<string, Resource | undefined>();
  readonly #read = new Map<string, ReadText[]>();
  #documents = 0;

  constructor(sources: readonly Resource[], resolve: ResourceResolver | undefined) {
    this.#resolve = resolve;
    for (const source of sources)
      if (source.base !== undefined) this.#requested.set(source.base, source);
    for (const source of sources) this.#add(source, undefined, 0);
    if (this.global('attribute', this.names.intern(XML_NAMESPACE, 'lang')) === undefined) {
      const known = this.definitions.some(({ document }) => document.namespace === XML_NAMESPACE);
      if (!known) this.#add(readResource(XML_ATTRIBUTES, undefined, 'A schema'), undefined, 0);
    }
  }

  global(space: SymbolSpace, name: ComponentName): SchemaNode | undefined {
    return this.#globals.get(space)?.get(name);
  }

  globals(space: SymbolSpace): ReadonlyMap<ComponentName, SchemaNode> {
    return this.#globals.get(space) ?? new Map();
  }

  /** The name of a global definition. */
  nameOf(node: SchemaNode): ComponentName {
    return this.names.intern(node.document.namespace, node.get('name')!);
  }

  /** The name that an attribute refers to. https://www.w3.org/TR/xmlschema-1/#src-resolve */
  reference(node: SchemaNode, attribute: string, written = node.get(attribute)!): ComponentName {
    const { namespace: own, isChameleon, imports } = node.document;
    const namespace = namespaceOfQName(written, node.scope) || (isChameleon ? own : '');
    const name = this.names.intern(namespace, localPartOf(written));
    if (![own, XSD_NAMESPACE, XML_NAMESPACE].includes(namespace) && !imports.has(namespace)) {
      const reason = `"${written}" is in ${namespaceWords(namespace)}, which this document does not import`;
      const hint =
        namespace === ''
          ? `give it a prefix, as this schema defines its names in ${own}`
          : `add <${node.element.prefix?.concat(':') ?? ''}import namespace="${namespace}"/>`;
      node.fail('src-resolve.4', reason, attribute, hint);
    }
    return name;
  }

  /** The definition that an attribute refers to. Within a redefinition, its own name means the old one. */
  find(
    space: SymbolSpace,
    node: SchemaNode,
    attribute: string,
    written = node.get(attribute)!,
  ): SchemaNode {
    const name = this.reference(node, attribute, written);
    const { owner } = node;
    const isOwnName = spaceOf(owner) === space && this.nameOf(owner) === name;
    if (owner.replaces && isOwnName && (space !== 'type' || node === derivationOf(owner)))
      return owner.replaces;
    const found = this.global(space, name);
    if (found !== undefined) return found;
    if (space === 'type' && name.namespace === XSD_NAMESPACE && LATER_TYPES.test(name.local)) {
      refuseLaterVersion(node, `the type "${written}"`, attribute);
    }
    const reason = `there is no ${space} "${written}" in ${namespaceWords(name.namespace)}`;
    node.fail('src-resolve', reason, attribute, this.#hintFor(space, name));
  }

  #hintFor(space: SymbolSpace, { namespace, local }: ComponentName): string | undefined {
    const unread = this.unread.filter((request) => request.namespace === namespace);
    if (unread.length > 0) {
      const places = eitherOf(
        unread.map(({ url }) => url ?? 'the schema of that namespace'),
        'and',
      );
      return `${places} could not be read; supply it through resolve, or the map of loadSchema`;
    }
    const near = [...this.globals(space).keys()].find((name) => isNearly(local, name.local));
    return near && `there is "${near.local}" in ${namespaceWords(near.namespace)}`;
  }

  /** `from` is the `include`, `import` or `redefine` that asks for the document. */
  #add({ document, base }: Resource, from: SchemaNode | undefined, depth: number): void {
    if (document.root === undefined || document.mode === 'html') {
      const reason = 'a schema must be an XML document with a root element';
      throw new SchemaError({
        code: 'cvc-elt.1',
        reason,
        file: base,
        offset: 0,
        line: 1,
        column: 1,
      });
    }
    const own = document.root.getAttribute('targetNamespace')?.trim();
    const isIncluded = from !== undefined && from.kind !== 'import';
    const namespace = own ?? (isIncluded ? from.document.namespace : '');
    const wanted = isIncluded ? from.document.namespace : (from?.get('namespace') ?? '');
    if (from !== undefined && namespace !== wanted) {
      const code =
        { import: 'src-import.3', include: 'src-include.2' }[from.kind] ?? 'src-redefine.3';
      from.fail(
        code,
        `${base ?? 'the schema'} defines ${namespaceWords(namespace)}, but ${from.tag} needs ${namespaceWords(wanted)}`,
      );
    }
    // A copy of a document defines nothing new, but its relative locations may lead elsewhere.
    const bases = this.#basesOf(document.root, namespace);
    if (bases.has(base)) return;
    const isCopy = bases.add(base).size > 1;
    if (from !== undefined && (++this.#documents > MOST_DOCUMENTS || depth > MOST_LEVELS)) {
      from.fail(
        'schema-limit',
        `the schema has more than ${MOST_DOCUMENTS} documents, or a chain of more than ${MOST_LEVELS}`,
      );
    }
    const isChameleon = own === undefined && namespace !== '';
    const root = readSchemaDocument({
      document,
      base,
      namespace,
      isChameleon,
      imports: new Set(),
      defaults: new Map(),
    });
    if (own === '')
      root.fail(
        'sch-props-correct.1',
        'targetNamespace cannot be empty; leave it out instead',
        'targetNamespace',
      );
    const isLink = ({ kind }: SchemaNode): boolean =>
      kind === 'include' || kind === 'import' || kind === 'redefine';
    const definitions = isCopy ? [] : root.children.filter((node) => !isLink(node));
    // Schemas often import different editions of one namespace, such as that of XML Signature. The
    // standard lets a processor pass over the location of a later import.
    const isKnown = (node: SchemaNode): boolean =>
      this.global(spaceOf(node), this.nameOf(node)) !== undefined;
    if (from?.kind === 'import' && definitions.some(isKnown)) return;
    for (const node of definitions) this.#define(node);
    for (const link of root.children.filter(isLink)) {
      const resource = this.#request(link);
      if (resource !== undefined) this.#add(resource, link, depth + 1);
      if (!isCopy) for (const node of link.children) this.#redefine(node, resource);
    }
  }

  /** The bases under which a text has been read. Writing out a root is slow, so its size is compared first. */
  #basesOf(root: Element, namespace: string): Set<string | undefined> {
    const key = `${root.length} ${namespace}`;
    const alike = this.#read.get(key) ?? [];
    this.#read.set(key, alike);
    const known = alike.find((each) => each.root === root);
    if (known !== undefined) return known.bases;
    const text = alike.length === 0 ? undefined : String(root);
    const bases =
      alike.find((each) => (each.text ??= String(each.root)) === text)?.bases ?? new Set();
    alike.push({ root, text, bases });
    return bases;
  }

  #request(link: SchemaNode): Resource | undefined {
    const { document } = link;
    let namespace = document.namespace;
    if (link.kind === 'import') {
      namespace = link.get('namespace') ?? '';
      if (link.get('namespace') === '')
        link.fail(
          'src-import.1',
          'the namespace cannot be empty; leave it out instead',
          'namespace',
        );
      if (namespace === (document.isChameleon ? '' : document.namespace)) {
        link.fail(
          'src-import.1',
          `a schema for ${namespaceWords(namespace)} cannot import that itself; use include`,
        );
      }
      document.imports.add(namespace);
    }
    const location = link.get('schemaLocation');
    const url = location === undefined ? undefined : resolveUrl(location, document.base);
    const request = { url, namespace: link.get('namespace') };
    const key = url ?? ` ${namespace}`;
    if (!this.#requested.has(key)) {
      const resource = requestResource(this.#resolve, request);
      this.#requested.set(key, resource);
      if (resource === undefined) this.unread.push({ url, namespace });
    }
    return this.#requested.get(key);
  }

  #define(node: SchemaNode): void {
    const [space, name] = [spaceOf(node), this.nameOf(node)];
    const earlier = this.global(space, name);
    if (earlier !== undefined) {
      const where =
        earlier.document === node.document
          ? ''
          : ` in ${earlier.document.base ?? 'another document'}`;
      node.fail(
        'sch-props-correct.2',
        `the ${space} "${name.local}" is already defined${where}`,
        'name',
      );
    }
    this.#put(space, name, node);
  }

  #redefine(node: SchemaNode, resource: Resource | undefined): void {
    const [space, name] = [spaceOf(node), this.nameOf(node)];
    const location = node.parent!.get('schemaLocation')!;
    if (resource === undefined)
      node.parent!.fail('src-redefine.1', `${location} could not be read`, 'schemaLocation');
    node.replaces = this.global(space, name);
    if (node.replaces?.kind !== node.kind) {
      node.fail(
        'src-redefine',
        `${location} has no ${node.kind} "${name.local}" to redefine`,
        'name',
      );
    }
    for (let old: SchemaNode | undefined = node.replaces; old !== undefined; old = old.replaces) {
      if (old.document === node.document)
        node.fail('src-redefine', `a document cannot redefine its own "${name.local}"`, 'name');
    }
    this.#put(space, name, node);
  }

  #put(space: SymbolSpace, name: ComponentName, node: SchemaNode): void {
    const table = this.#globals.get(space) ?? new Map<ComponentName, SchemaNode>();
    this.#globals.set(space, table.set(name, node));
    this.definitions.push(node);
  }
}

export function spaceOf({ kind }: SchemaNode): SymbolSpace {
  return kind.endsWith('Type') ? 'type' : (kind as SymbolSpace);
}

/** The `restriction` or `extension` of a type definition, if it has one. */
export function derivationOf(type: SchemaNode): SchemaNode | undefined {
  return (type.child('simpleContent', 'complexContent') ?? type).child('restriction', 'extension');
}

// Holds a schema document to the schema for schemas, and gives its elements as SchemaNodes.
import { valueChildren } from '../../model/value-children.js';
import { namespaceOfAttribute } from '../../nodes/expanded-names.js';
import { isBlank } from '../../syntax/characters.js';
import type { SchemaElement } from '../components.js';
import { ContentCursor } from '../content/content-model.js';
import { MOST_LEVELS } from '../content/read-model.js';
import { XSD_NAMESPACE } from '../names.js';
import { builtIn } from '../types/built-in.js';
import { normalizeSpace, valueFault, valueReason } from '../types/values.js';
import { eitherOf, namespaceWords, quoted } from '../wording.js';
import { ELEMENT_NAMES, ruleFor, type ElementRule } from './schema-for-schemas.js';
import { SchemaNode, type SchemaDocument } from './schema-node.js';
import {
  isForThisVersion,
  LATER_ATTRIBUTES,
  LATER_ELEMENTS,
  refuseLaterVersion,
} from './versions.js';

/** The `schema` element of a document that has a root. */
export function readSchemaDocument(document: SchemaDocument): SchemaNode {
  const root = new SchemaNode(document.document.root!, undefined, document);
  const { namespaceURI = '' } = root.element;
  if (root.kind !== 'schema' || namespaceURI !== XSD_NAMESPACE) {
    const found = `${root.tag} in ${namespaceWords(namespaceURI)}`;
    root.fail(
      'cvc-elt.1',
      `the root of a schema must be <schema> in ${namespaceWords(XSD_NAMESPACE)}, but is ${found}`,
    );
  }
  if (!isForThisVersion(root)) refuseLaterVersion(root, 'by its vc: attributes, this schema');
  readNode(root, new Set(), 0);
  for (const [name, value] of root.attributes) document.defaults.set(name, value);
  return root;
}

function readNode(node: SchemaNode, ids: Set<string>, depth: number): void {
  if (depth > MOST_LEVELS)
    node.fail('schema-limit', `the schema nests more than ${MOST_LEVELS} deep`);
  const rule = ruleFor(node.kind, node.parent?.kind);
  readAttributes(node, rule);
  const id = node.get('id');
  if (id !== undefined && ids.size === ids.add(id).size) {
    node.fail('cvc-id.2', `the id ${quoted(id)} is already in use`, 'id');
  }
  if (node.kind === 'appinfo' || node.kind === 'documentation') return;

  const { model } = rule;
  const cursor = new ContentCursor();
  const expected = (toEnd: boolean): string => {
    const prefix = node.element.nodeName.slice(0, -node.kind.length);
    const tags = model
      .expected(cursor, toEnd)
      .map((term) => `<${prefix}${(term as SchemaElement).name.local}>`);
    return eitherOf(model.canEnd(cursor) ? [...tags, `the end of ${node.tag}`] : tags);
  };
  model.begin(cursor);
  for (const item of valueChildren(node.element)) {
    if (typeof item === 'string' && !isBlank(item)) {
      node.fail(
        'cvc-complex-type.2.3',
        `${node.tag} cannot hold text, but has ${quoted(item.trim())}`,
      );
    }
    if (typeof item === 'string' || !item.isElement()) continue;
    const child = new SchemaNode(item, node, node.document);
    if (!isForThisVersion(child)) continue;
    const isOwn = item.namespaceURI === XSD_NAMESPACE;
    if (isOwn && LATER_ELEMENTS.test(child.kind)) refuseLaterVersion(child, child.tag);
    if (!isOwn || !model.step(cursor, ELEMENT_NAMES.find('', child.kind))) {
      child.fail(
        'cvc-complex-type.2.4',
        `${child.tag} is not allowed here in ${node.tag}; expected ${expected(false)}`,
      );
    }
    readNode(child, ids, depth + 1);
    if (child.kind !== 'annotation') node.children.push(child);
  }
  if (!model.canEnd(cursor)) {
    node.fail('cvc-complex-type.2.4', `${node.tag} is incomplete; expected ${expected(true)}`);
  }
}

function readAttributes(node: SchemaNode, { attributes, required }: ElementRule): void {
  const { context } = node.element.startTag;
  for (const [name, value] of node.element.attributes) {
    const namespace = namespaceOfAttribute(context, name);
    const isLanguage = name === 'xml:lang' && value !== '';
    if (namespace !== undefined && namespace !== XSD_NAMESPACE && !isLanguage) continue;
    const type = isLanguage ? builtIn('language') : attributes.get(name);
    if (type === undefined) {
      if (LATER_ATTRIBUTES.test(name)) refuseLaterVersion(node, `"${name}" on ${node.tag}`, name);
      const reason = `${node.tag} cannot have the attribute "${name}" here`;
      node.fail(
        'cvc-complex-type.3.2.2',
        `${reason}; expected ${eitherOf([...attributes.keys()].map(quoted))}`,
        name,
      );
    }
    const fault = valueFault(type, value, node.scope);
    if (fault !== undefined) {
      node.fail(
        fault.code,
        valueReason(`the attribute "${name}" of ${node.tag}`, type, value, fault),
        name,
      );
    }
    node.attributes.set(name, normalizeSpace(value, type));
  }
  const missing = required.find((name) => !node.attributes.has(name));
  if (missing !== undefined) {
    node.fail('cvc-complex-type.4', `${node.tag} lacks the attribute "${missing}"`);
  }
}

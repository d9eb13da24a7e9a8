// Element declarations and their substitution groups. https://www.w3.org/TR/xmlschema-1/#cElement_Declarations
import {
  Derivation,
  simpleContentOf,
  type SchemaElement,
  type TypeDefinition,
} from '../components.js';
import { isDerived, typeWords } from '../derivation.js';
import { checkValueConstraint } from './attributes.js';
import type { SchemaCompiler } from './compiler.js';
import { buildConstraint } from './identity-constraints.js';
import { isEmptiable } from './particles.js';
import type { SchemaNode } from './schema-node.js';
import { checkUsable } from './simple-types.js';

export function buildElement(compiler: SchemaCompiler, node: SchemaNode): SchemaElement {
  const { assembly } = compiler;
  const head =
    node.get('substitutionGroup') === undefined
      ? undefined
      : compiler.build('element', assembly.find('element', node, 'substitutionGroup'));
  const inner = node.child('simpleType', 'complexType');
  let type = inner ? compiler.typeOf(inner) : (head?.type ?? compiler.anyType);
  if (node.get('type') !== undefined) {
    if (inner !== undefined)
      node.fail('src-element.3', `${node.tag} cannot have both "type" and a type inside`);
    type = compiler.namedType(node, 'type');
  }
  if (type.kind === 'simple') checkUsable(type, node);
  const element: SchemaElement = {
    kind: 'element',
    name: assembly.names.intern(node.declaredNamespace(), node.get('name')!),
    type,
    value: node.valueConstraint(),
    isNillable: node.isTrue('nillable'),
    isAbstract: node.isTrue('abstract'),
    block: node.derivations('block'),
    final: node.derivations('final'),
    head,
    substitutes: [],
    constraints: node.children
      .filter((child) => child !== inner)
      .map((child) => buildConstraint(compiler, child)),
  };
  if (head !== undefined || element.value !== undefined)
    compiler.checks.push(() => checkElement(element, node));
  return element;
}

/** https://www.w3.org/TR/xmlschema-1/#e-props-correct */
function checkElement({ type, head, value }: SchemaElement, node: SchemaNode): void {
  if (head !== undefined && !isDerived(type, head.type, head.final)) {
    const reason = isDerived(type, head.type)
      ? `the element "${head.name.local}" is final, and takes no substitute with such a type`
      : `a substitute for "${head.name.local}" needs a type that is derived from ${typeWords(head.type)}`;
    node.fail('e-props-correct.4', reason, 'substitutionGroup');
  }
  if (value === undefined) return;
  const simple = simpleContentOf(type);
  if (simple !== undefined) return checkValueConstraint(node, simple, value);
  if (type.kind === 'complex' && !(type.isMixed && isEmptiable(type.particle))) {
    node.fail(
      'cos-valid-default.2',
      'only an element that can hold nothing but text can have a default or fixed value',
    );
  }
}

/** Enters a global element with each head for which it may stand. https://www.w3.org/TR/xmlschema-1/#cos-equiv-derived-ok-rec */
export function joinSubstitutionGroups(element: SchemaElement): void {
  for (let head = element.head; head !== undefined; head = head.head) {
    if (head.block & Derivation.Substitution) continue;
    let blocked = head.block;
    let type: TypeDefinition | undefined = element.type;
    while (type !== undefined && type !== head.type) {
      type = type.base;
      if (type?.kind === 'complex') blocked |= type.block;
    }
    if (isDerived(element.type, head.type, blocked)) head.substitutes.push(element);
  }
}

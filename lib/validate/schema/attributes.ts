// Attribute declarations, uses and groups. https://www.w3.org/TR/xmlschema-1/#cAttribute_Declarations
import type { AttributeUse, SchemaAttribute, ValueConstraint, Wildcard } from '../components.js';
import {
  allows,
  isExpressible,
  isWeaker,
  isWildcardSubset,
  wildcardIntersection,
} from '../content/wildcards.js';
import { isDerived, typeWords } from '../derivation.js';
import { XSI_NAMESPACE, type ComponentName } from '../names.js';
import { ANY_SIMPLE_TYPE, type SimpleType } from '../types/simple-type.js';
import { valueFault, valueKey, valueReason, wordsOf } from '../types/values.js';
import { quoted } from '../wording.js';
import type { AttributeSet, SchemaCompiler } from './compiler.js';
import type { SchemaNode } from './schema-node.js';
import { checkUsable } from './simple-types.js';

export function buildAttribute(compiler: SchemaCompiler, node: SchemaNode): SchemaAttribute {
  const name = compiler.assembly.names.intern(node.declaredNamespace(), node.get('name')!);
  if (name.local === 'xmlns')
    node.fail('no-xmlns', 'no attribute can be declared as "xmlns"', 'name');
  if (name.namespace === XSI_NAMESPACE)
    node.fail('no-xsi', `no attribute can be declared in ${XSI_NAMESPACE}`);
  const [inner] = node.children;
  let type = inner === undefined ? ANY_SIMPLE_TYPE : compiler.build('simpleType', inner);
  if (node.get('type') !== undefined) {
    if (inner !== undefined)
      node.fail('src-attribute.4', `${node.tag} cannot have both "type" and a simpleType inside`);
    type = compiler.namedSimpleType(node, 'type');
  }
  checkUsable(type, node);
  const value = node.valueConstraint();
  if (value !== undefined) checkValueConstraint(node, type, value);
  return { name, type, value };
}

/** Checks the default or fixed value of an attribute or an element. */
export function checkValueConstraint(
  node: SchemaNode,
  type: SimpleType,
  { text, isFixed, scope }: ValueConstraint,
): void {
  const [attribute, rule] = [isFixed ? 'fixed' : 'default', `${node.kind[0]}-props-correct`];
  if (type.role === 'ID') {
    node.fail(
      `${rule}.${node.kind === 'element' ? 5 : 3}`,
      `an ID cannot have a ${attribute} value`,
      attribute,
    );
  }
  const fault = valueFault(type, text, scope);
  if (fault)
    node.fail(`${rule}.2`, valueReason(`the ${attribute} value`, type, text, fault), attribute);
}

/** Whether a constraint fixes the value that an earlier one fixes, or that one fixes none. */
export function keepsFixed(
  type: SimpleType | undefined,
  value: ValueConstraint | undefined,
  earlier: ValueConstraint | undefined,
): boolean {
  if (!earlier?.isFixed) return true;
  if (!value?.isFixed) return false;
  if (type === undefined) return value.text === earlier.text;
  return (
    valueFault(type, value.text, value.scope) === undefined &&
    valueKey(type, value.text, value.scope) === valueKey(type, earlier.text, earlier.scope)
  );
}

function attributeUse(compiler: SchemaCompiler, node: SchemaNode): AttributeUse {
  const use = node.get('use') ?? 'optional';
  const isRequired = use === 'required';
  if (node.get('default') !== undefined && use !== 'optional') {
    node.fail('src-attribute.2', `an attribute that has a default cannot be ${use}`, 'use');
  }
  if ((node.get('ref') === undefined) === (node.get('name') === undefined)) {
    node.fail('src-attribute.3.1', `${node.tag} needs either "name" or "ref"`);
  }
  if (node.get('ref') === undefined) return { ...buildAttribute(compiler, node), isRequired };
  if (node.children.length > 0 || (node.get('type') ?? node.get('form')) !== undefined) {
    node.fail(
      'src-attribute.3.2',
      `with "ref", ${node.tag} can have no type and no form of its own`,
    );
  }
  const { name, type, value } = compiler.build(
    'attribute',
    compiler.assembly.find('attribute', node, 'ref'),
  );
  const own = node.valueConstraint();
  if (own !== undefined) checkValueConstraint(node, type, own);
  if (own !== undefined && !keepsFixed(type, own, value)) {
    node.fail(
      'au-props-correct.2',
      `the attribute "${name.local}" is fixed at ${quoted(value!.text)}`,
    );
  }
  return { name, type, value: own ?? value, isRequired };
}

/** What the `attribute`, `attributeGroup` and `anyAttribute` children of a node say. */
export function buildAttributeSet(compiler: SchemaCompiler, parent: SchemaNode): AttributeSet {
  const uses = new Map<ComponentName, AttributeUse>();
  const prohibited = new Set<ComponentName>();
  const local = parent.child('anyAttribute');
  let wildcard = local && buildWildcard(compiler, local);
  for (const node of parent.children) {
    if (node.kind === 'attribute') {
      const use = attributeUse(compiler, node);
      if (node.get('use') === 'prohibited') prohibited.add(use.name);
      else addUse(uses, use, node);
    } else if (node.kind === 'attributeGroup') {
      const group = compiler.build(
        'attributeGroup',
        compiler.assembly.find('attributeGroup', node, 'ref'),
      );
      compiler.spend(node, group.uses.size * 10);
      for (const use of group.uses.values()) addUse(uses, use, node);
      wildcard =
        wildcard && group.wildcard
          ? wildcardIntersection(wildcard, group.wildcard)
          : (wildcard ?? group.wildcard);
      if (wildcard !== undefined && !isExpressible(wildcard)) {
        node.fail(
          'cos-aw-intersect',
          'no wildcard of XSD 1.0 allows just what these wildcards have in common',
        );
      }
    }
  }
  checkSingleId(uses, parent);
  return { uses, wildcard, prohibited };
}

export function addUse(
  uses: Map<ComponentName, AttributeUse>,
  use: AttributeUse,
  node: SchemaNode,
): void {
  if ((uses.get(use.name) ?? use) !== use) {
    const code =
      node.parent!.kind === 'attributeGroup' ? 'ag-props-correct.2' : 'ct-props-correct.4';
    node.fail(code, `the attribute "${use.name.local}" is declared twice`);
  }
  uses.set(use.name, use);
}

export function checkSingleId(uses: AttributeSet['uses'], node: SchemaNode): void {
  const [first, second] = [...uses.values()].filter(({ type }) => type.role === 'ID');
  if (second === undefined) return;
  const code = node.kind === 'attributeGroup' ? 'ag-props-correct.3' : 'ct-props-correct.5';
  node.fail(
    code,
    `only one attribute can be an ID, but "${first.name.local}" and "${second.name.local}" both are`,
  );
}

/** The wildcard of an `any` or an `anyAttribute`. */
export function buildWildcard({ assembly }: SchemaCompiler, node: SchemaNode): Wildcard {
  const written = node.get('namespace') ?? '##any';
  const meanings = new Map([
    ['##any', []],
    ['##other', [node.document.namespace, '']],
    ['##targetNamespace', [node.document.namespace]],
    ['##local', ['']],
  ]);
  const namespaces = new Set(wordsOf(written).flatMap((word) => meanings.get(word) ?? word));
  for (const namespace of namespaces) assembly.names.addNamespace(namespace);
  const process = (node.get('processContents') ?? 'strict') as Wildcard['process'];
  return {
    kind: 'wildcard',
    namespaces,
    isNegated: written === '##any' || written === '##other',
    process,
  };
}

/** https://www.w3.org/TR/xmlschema-1/#derivation-ok-restriction, clauses 2 to 4 */
export function checkAttributeRestriction(
  node: SchemaNode,
  derived: Omit<AttributeSet, 'prohibited'>,
  base: Omit<AttributeSet, 'prohibited'>,
  mayBeWeaker = false,
): void {
  const fail = (clause: string, reason: string): never =>
    node.fail(`derivation-ok-restriction.${clause}`, reason);
  for (const [name, use] of derived.uses) {
    const old = base.uses.get(name);
    const subject = `the attribute "${name.local}"`;
    if (old === undefined) {
      if (!base.wildcard || !allows(base.wildcard, name.namespace)) {
        fail('2.2', `a restriction cannot add ${subject}, which its base does not allow`);
      }
    } else if (old.isRequired && !use.isRequired) {
      fail('2.1.1', `${subject} must stay required, as it is in the base`);
    } else if (!isDerived(use.type, old.type)) {
      fail(
        '2.1.2',
        `the type of ${subject} must be derived from ${typeWords(old.type)}, which it has in the base`,
      );
    } else if (!keepsFixed(old.type, use.value, old.value)) {
      fail('2.1.3', `${subject} must stay fixed at ${quoted(old.value!.text)}`);
    }
  }
  for (const [name, { isRequired }] of base.uses) {
    if (isRequired && !derived.uses.has(name))
      fail('3', `the attribute "${name.local}" must stay required, as it is in the base`);
  }
  if (derived.wildcard === undefined) return;
  if (!base.wildcard || !isWildcardSubset(derived.wildcard, base.wildcard)) {
    fail('4', 'the attribute wildcard allows more than the base does');
  } else if (!mayBeWeaker && isWeaker(derived.wildcard, base.wildcard)) {
    fail(
      '4.3',
      `the attribute wildcard must be at least ${base.wildcard.process}, as it is in the base`,
    );
  }
}

// https://www.w3.org/TR/xmlschema-1/#Simple_Type_Definitions
import { Derivation } from '../components.js';
import { typeWords } from '../derivation.js';
import { ANY_SIMPLE_TYPE, listOf, unionOf, type SimpleType } from '../types/simple-type.js';
import { wordsOf } from '../types/values.js';
import type { SchemaCompiler } from './compiler.js';
import { restrict } from './facets.js';
import { DERIVATIONS, type SchemaNode } from './schema-node.js';

export function buildSimpleType(compiler: SchemaCompiler, definition: SchemaNode): SimpleType {
  const [node] = definition.children;
  const own = {
    label: definition.get('name'),
    final: definition.isGlobal ? definition.derivations('final') : Derivation.None,
  };
  const attribute = { restriction: 'base', list: 'itemType' }[node.kind] ?? 'memberTypes';
  const parts = [
    ...wordsOf(node.get(attribute) ?? '').map((name) =>
      compiler.namedSimpleType(node, attribute, name),
    ),
    ...node.children
      .filter(({ kind }) => kind === 'simpleType')
      .map((inner) => compiler.build('simpleType', inner)),
  ];
  if (parts.length === 0 || (parts.length > 1 && node.kind !== 'union')) {
    node.fail(
      'src-simple-type',
      `${node.tag} needs either the attribute "${attribute}" or a simpleType inside`,
    );
  }
  for (const part of parts) {
    if (part.final & DERIVATIONS[node.kind]) {
      node.fail(
        'st-props-correct.3',
        `${typeWords(part)} is final, and allows no ${node.kind}`,
        attribute,
      );
    }
    if (part === ANY_SIMPLE_TYPE && node.kind !== 'union') {
      node.fail(
        'cos-st-restricts',
        `${node.tag} cannot build on anySimpleType; use string`,
        attribute,
      );
    }
  }
  if (node.kind === 'restriction') return restrict(compiler, parts[0], node, own);
  // A union tries the members of its members, however often they are the same ones.
  compiler.spend(node, alternativesIn(parts) * 50);
  if (node.kind === 'union') return unionOf(parts, own);
  if ([parts[0], ...(parts[0].members ?? [])].some(({ item }) => item !== undefined)) {
    node.fail('cos-st-restricts.2.1', 'the items of a list cannot be lists themselves', attribute);
  }
  return listOf(parts[0], own);
}

function alternativesIn(types: readonly SimpleType[]): number {
  return types.reduce((sum, { alternatives = [] }) => sum + 1 + alternativesIn(alternatives), 0);
}

/** https://www.w3.org/TR/xmlschema-2/#enumeration-required-notation */
export function checkUsable(type: SimpleType, node: SchemaNode): void {
  if (type.primitive?.name === 'NOTATION' && type.facets?.enumeration === undefined) {
    node.fail(
      'enumeration-required-notation',
      'NOTATION can be used only through a restriction that lists the notations',
      'type',
    );
  }
}

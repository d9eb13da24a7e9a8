import type { SchemaComponents, TypeDefinition } from '../components.js';
import { XSD_NAMESPACE, type ComponentName } from '../names.js';
import { BUILT_IN_TYPES } from '../types/built-in.js';
import type { Assembly, SymbolSpace } from './assembly.js';
import { buildAttribute, buildAttributeSet } from './attributes.js';
import { SchemaCompiler } from './compiler.js';
import { buildComplexType } from './complex-types.js';
import { buildElement, joinSubstitutionGroups } from './elements.js';
import { buildContentModel, buildModelGroup } from './particles.js';
import { checkRedefinition } from './redefinitions.js';
import type { SchemaNode } from './schema-node.js';
import { buildSimpleType } from './simple-types.js';

const BUILDERS = {
  simpleType: buildSimpleType,
  complexType: buildComplexType,
  element: buildElement,
  attribute: buildAttribute,
  attributeGroup: buildAttributeSet,
  group: (compiler: SchemaCompiler, node: SchemaNode) =>
    buildModelGroup(compiler, node.children[0]),
};

/**
 * Builds every component of a schema, and checks the standard's constraints on them.
 * @throws SchemaError at the first constraint that is broken.
 */
export function buildComponents(assembly: Assembly): SchemaComponents {
  const compiler = new SchemaCompiler(assembly, BUILDERS);
  for (const node of assembly.definitions) {
    if (node.kind !== 'notation') compiler.build(node.kind as keyof typeof BUILDERS, node);
    else if ((node.get('public') ?? node.get('system')) === undefined) {
      node.fail('n-props-correct', `${node.tag} needs the attribute "public" or "system"`);
    }
  }
  // The map grows as the types of further local elements are met.
  for (const node of compiler.complexTypes.keys()) compiler.build('complexType', node);

  function table<Component>(
    space: SymbolSpace,
    build: (node: SchemaNode) => Component,
  ): Map<ComponentName, Component> {
    return new Map([...assembly.globals(space)].map(([name, node]) => [name, build(node)]));
  }
  const elements = table('element', (node) => compiler.build('element', node));
  elements.forEach(joinSubstitutionGroups);
  for (const node of assembly.definitions)
    if (node.replaces) checkRedefinition(compiler, node, node.replaces);
  for (const check of compiler.checks) check();
  for (const [node, type] of compiler.complexTypes) buildContentModel(compiler, node, type);

  const { names, unread } = assembly;
  const { anyType } = compiler;
  const types = table<TypeDefinition>('type', (node) => compiler.typeOf(node));
  for (const [local, type] of [...BUILT_IN_TYPES, ['anyType', anyType] as const]) {
    types.set(names.intern(XSD_NAMESPACE, local), type);
  }
  const attributes = table('attribute', (node) => compiler.build('attribute', node));
  return {
    names,
    anyType,
    elements,
    attributes,
    types,
    unread: unread.flatMap(({ url }) => url ?? []),
  };
}

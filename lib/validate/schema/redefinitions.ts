// How a redefinition has to relate to what it replaces. https://www.w3.org/TR/xmlschema-1/#src-redefine
import { derivationOf } from './assembly.js';
import { checkAttributeRestriction } from './attributes.js';
import type { SchemaCompiler } from './compiler.js';
import { checkParticleRestriction } from './particle-restriction.js';
import { measureParticle } from './particles.js';
import type { SchemaNode } from './schema-node.js';

export function checkRedefinition(
  compiler: SchemaCompiler,
  node: SchemaNode,
  old: SchemaNode,
): void {
  const { assembly } = compiler;
  const name = assembly.nameOf(node);
  const names = (each: SchemaNode | undefined, attribute: string): boolean =>
    each?.get(attribute) !== undefined && assembly.reference(each, attribute) === name;
  if (node.kind !== 'group' && node.kind !== 'attributeGroup') {
    if (names(derivationOf(node), 'base')) return;
    node.fail(
      'src-redefine.5',
      `the redefinition of "${name.local}" must have that same type as its base`,
    );
  }
  const [first, second] = descendantsOf(node).filter(
    (each) => each.kind === node.kind && names(each, 'ref'),
  );
  const code = node.kind === 'group' ? 'src-redefine.6.1' : 'src-redefine.7.1';
  second?.fail(code, `a redefinition can refer to the old "${name.local}" only once`);
  if (first !== undefined) {
    if (['minOccurs', 'maxOccurs'].every((bound) => Number(first.get(bound) ?? 1) === 1)) return;
    first.fail(code, `in its redefinition, the old "${name.local}" must occur exactly once`);
  }
  if (node.kind === 'attributeGroup') {
    return checkAttributeRestriction(
      node,
      compiler.build('attributeGroup', node),
      compiler.build('attributeGroup', old),
    );
  }
  const [own, base] = [node, old].map((each) => ({
    min: 1,
    max: 1,
    term: compiler.build('group', each),
  }));
  for (const particle of [own, base]) measureParticle(compiler, node, particle);
  checkParticleRestriction(compiler, node, own, base);
}

function descendantsOf({ children }: SchemaNode): SchemaNode[] {
  return children.flatMap((child) => [child, ...descendantsOf(child)]);
}

// `unique`, `key` and `keyref`. https://www.w3.org/TR/xmlschema-1/#cIdentity-constraint_Definitions
import { localPartOf, prefixOf } from '../../syntax/names.js';
import type {
  ConstraintPath,
  ConstraintXPath,
  IdentityConstraint,
  PathTest,
} from '../components.js';
import { isQName } from '../types/primitives.js';
import { counted } from '../wording.js';
import type { SchemaCompiler } from './compiler.js';
import type { SchemaNode } from './schema-node.js';

export function buildConstraint(compiler: SchemaCompiler, node: SchemaNode): IdentityConstraint {
  const name = compiler.assembly.nameOf(node);
  if (compiler.constraints.has(name)) {
    node.fail(
      'sch-props-correct.2',
      `the identity constraint "${name.local}" is already defined`,
      'name',
    );
  }
  const [selector, ...fields] = node.children.map(readXPath);
  const kind = node.kind as IdentityConstraint['kind'];
  const constraint: IdentityConstraint = {
    kind,
    label: name.local,
    selector,
    fields,
    refers: undefined,
  };
  compiler.constraints.set(name, constraint);
  if (kind === 'keyref')
    compiler.checks.push(() => (constraint.refers = keyOf(compiler, node, fields.length)));
  return constraint;
}

function keyOf(
  { assembly, constraints }: SchemaCompiler,
  node: SchemaNode,
  fields: number,
): IdentityConstraint {
  const key = constraints.get(assembly.reference(node, 'refer'));
  if (key === undefined || key.kind === 'keyref') {
    node.fail('src-resolve', `there is no key or unique "${node.get('refer')}"`, 'refer');
  }
  if (key.fields.length !== fields) {
    node.fail(
      'c-props-correct.2',
      `the keyref has ${counted(fields, 'field')}, but "${key.label}" has ${key.fields.length}`,
    );
  }
  return key;
}

/** The small part of XPath that a selector or a field may use. https://www.w3.org/TR/xmlschema-1/#c-selector-xpath */
function readXPath(node: SchemaNode): ConstraintXPath {
  const source = node.get('xpath')!;
  const isField = node.kind === 'field';
  const fail = (reason: string): never =>
    node.fail(
      isField ? 'c-fields-xpaths' : 'c-selector-xpath',
      `the path "${source}" is not valid: ${reason}`,
      'xpath',
    );

  function readTest(written: string): PathTest {
    if (written === '*') return { namespace: undefined, local: undefined };
    if (!isQName(written.replace(/:\*$/, ':any'))) {
      fail(
        `a step must be ".", a name or "*"${isField ? ', and the last may be an attribute' : ''}`,
      );
    }
    const prefix = prefixOf(written);
    const namespace =
      prefix === undefined
        ? ''
        : (node.scope.lookup(prefix) ?? fail(`the prefix ${prefix} is not declared`));
    return { namespace, local: written.endsWith('*') ? undefined : localPartOf(written) };
  }

  function readPath(path: string): ConstraintPath {
    const rest = path.replace(/^ ?\. ?\/\//, '');
    const written = rest.split('/').map((step) => step.trim());
    const last = isField ? /^(?:@|attribute ?::) ?(.*)/.exec(written.at(-1)!) : null;
    if (last !== null) written.pop();
    const steps = written
      .filter((step) => step !== '.')
      .map((step) => readTest(step.replace(/^child ?:: ?/, '')));
    return {
      isDeep: rest !== path,
      steps,
      attribute: last === null ? undefined : readTest(last[1]),
    };
  }

  return { source, paths: source.split('|').map(readPath) };
}

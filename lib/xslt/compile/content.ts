// The content of a template: its sequence of instructions, its variables, and the values that it makes.
import { dynamic, type AnyValue, type Compiled } from '../../xpath/evaluator/compiled.js';
import { toString } from '../../xpath/evaluator/version-1.js';
import { ResultFragment } from '../output/result-fragment.js';
import type { ResultOutput } from '../output/result-output.js';
import type { Instruction } from '../run/run.js';
import type { SheetElement, SheetNode } from '../sheet/sheet-element.js';
import {
  anyValueOf,
  converted,
  expressionOf,
  getterOf,
  joined,
  variableIn,
  type TextSource,
  type VariableScope,
} from './expressions.js';

/** An instruction that does some work and calls no template. */
export function simple(work: () => void): Instruction {
  return (next) => () => {
    work();
    return next;
  };
}

export function inSequence(instructions: readonly Instruction[]): Instruction {
  return (next) => instructions.reduceRight((after, instruction) => instruction(after), next);
}

/** Each variable is in scope for the nodes that follow it. */
export function contentOf(nodes: readonly SheetNode[], scope: VariableScope): Instruction {
  const { program } = scope;
  const { run } = program;
  return inSequence(
    nodes.map((node) => {
      if (typeof node === 'string') return simple(() => run.output.text(node));
      if (node.name !== 'variable') return program.instructionOf(node, scope);
      const slot = scope.routine.slotCount++;
      const [assign, type] = assignment(node, slot, scope);
      scope = withVariable(node, variableIn(slot, scope, type), scope);
      return assign;
    }),
  );
}

/** The content of a template or a function, which may start with parameters. */
export function bodyOf(at: SheetElement, scope: VariableScope): Instruction {
  const { run } = scope.program;
  const [parameters, rest] = at.splitAfter('param');
  const bindings = parameters.map((parameter): Instruction => {
    const name = parameter.expand(parameter.required('name'));
    const slot = scope.routine.slotCount++;
    const [assignDefault] = assignment(parameter, slot, scope);
    scope = withVariable(parameter, variableIn(slot, scope), scope);
    return (next) => {
      const byDefault = assignDefault(next);
      return () => {
        const { passed, given, variables } = run.frame;
        const from = passed?.get(name);
        if (from === undefined) return byDefault;
        variables[slot] = given[from];
        return next;
      };
    };
  });
  return inSequence([...bindings, contentOf(rest, scope)]);
}

function withVariable(at: SheetElement, variable: Compiled, scope: VariableScope): VariableScope {
  const written = at.required('name');
  const name = at.expand(written);
  if (scope.locals.has(name) && at.laterVersion === undefined) {
    throw at.error(`$${written} is declared already in this template`);
  }
  return { ...scope, locals: new Map(scope.locals).set(name, variable) };
}

/** Puts the value of `xsl:variable` or its like into a slot. https://www.w3.org/TR/xslt-10/#variable-values */
export function assignment(
  at: SheetElement,
  slot: number,
  scope: VariableScope,
): [assign: Instruction, type: Compiled] {
  const { run } = scope.program;
  const store = (value: AnyValue): void => void (run.frame.variables[slot] = value);
  const select = at.optional('select') ?? (at.children.length === 0 ? "''" : undefined);
  if (select === undefined) {
    const text = plainTextOf(at.children, scope);
    const get = text === undefined ? undefined : getterOf(text);
    const assign = get
      ? simple(() => store(new ResultFragment(run, get())))
      : captured(at, scope, store);
    return [assign, UNKNOWN_TYPE];
  }
  at.only();
  const expression = expressionOf(select, at, scope);
  const get = expression.bind(anyValueOf(expression.value));
  const assign: Instruction = (next) => () => {
    const value = get();
    run.frame.variables[slot] = value;
    return next;
  };
  return [assign, expression.value];
}

const UNKNOWN_TYPE = dynamic(() => '');

/** Runs the content of an element into a fragment, and hands that to `take`. */
function captured(
  at: SheetElement,
  scope: VariableScope,
  take: (fragment: ResultFragment) => void,
): Instruction {
  const { run } = scope.program;
  const outer = scope.routine.slotCount++;
  const start = simple(() => {
    run.frame.variables[outer] = run.output;
    run.output = new ResultFragment(run);
  });
  const finish = simple(() => {
    const fragment = run.output as ResultFragment;
    run.output = run.frame.variables[outer] as ResultOutput;
    run.site = at;
    take(fragment);
  });
  return inSequence([start, contentOf(at.children, scope), finish]);
}

/** Hands the text that the content of an element makes to `take`, as for `xsl:attribute`. */
export function withTextOf(
  at: SheetElement,
  scope: VariableScope,
  take: (text: string) => void,
): Instruction {
  const plain = plainTextOf(at.children, scope);
  if (plain === undefined) return captured(at, scope, ({ value }) => take(value));
  const { run } = scope.program;
  const get = getterOf(plain);
  return simple(() => {
    const text = get();
    run.site = at;
    take(text);
  });
}

/** The text of `xsl:text` or `xsl:value-of`. */
export function textOf(at: SheetElement, scope: VariableScope): TextSource {
  if (at.name === 'value-of') {
    at.only();
    return converted(at, 'select', scope, toString);
  }
  return at.children
    .map((child) => {
      if (typeof child === 'string') return child;
      throw child.error(`${at.element.nodeName} can hold only text`);
    })
    .join('');
}

/** Content that makes only text needs no fragment to be built. */
function plainTextOf(nodes: readonly SheetNode[], scope: VariableScope): TextSource | undefined {
  const isPlain = (node: SheetNode): boolean =>
    typeof node === 'string' ||
    ((node.name === 'text' || node.name === 'value-of') && !node.isYes('disable-output-escaping'));
  if (!nodes.every(isPlain)) return undefined;
  return joined(nodes.map((node) => (typeof node === 'string' ? node : textOf(node, scope))));
}

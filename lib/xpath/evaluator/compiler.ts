// Turns a syntax tree into closures.
import { Navigator } from '../../model/reading.js';
import {
  focusUsedBy,
  Uses,
  usesVariable,
  type Axis,
  type BindingExpression,
  type CallExpression,
  type Expression,
  type Operation,
  type StepExpression,
} from '../grammar/expression.js';
import {
  boolean,
  booleanOf,
  dynamic,
  dynamicOf,
  itemTypeOf,
  listedNodes,
  nodesOf,
  number,
  oneNode,
  string,
  truthOf,
  unsupported,
  type Compiled,
  type Evaluation,
  type Get,
} from './compiled.js';
import { TAKES_CONTEXT, type Definition, type Language } from './core-functions.js';
import { sharedByAncestor } from './nearest.js';
import { CONTEXT, filterNodes, follow, ROOT, union } from './node-sets.js';
import {
  concatenate,
  conditional,
  filterItems,
  itemVariable,
  mapItems,
  mapNodes,
  overItems,
  wholeVariable,
  withVariable,
} from './sequences.js';
import {
  allOf,
  compileStep,
  resolveTest,
  type StepPredicate,
  type Step,
  type StepSettings,
} from './steps.js';
import { VERSION_1 } from './version-1.js';
import { VERSION_3 } from './version-3.js';

/** Everything that the closures depend on, apart from the expression. */
export interface CompilerSettings extends StepSettings {
  /** The caller's variables. They are in the first slots. */
  readonly variables: Pick<ReadonlyMap<string, Compiled>, 'get' | 'size'>;
  /** The namespaces of the bound prefixes. The key `''` is for element names without a prefix. */
  readonly namespaces: Pick<ReadonlyMap<string, string>, 'get'>;
  /**
   * Looks up an extension function by its name as written. Extension functions take precedence over
   * the built-in functions.
   */
  readonly functions?: (name: string) => Definition | undefined;
  /** Whether the expression runs many times with one memory, so that its constant parts are kept there. */
  readonly isRepeated?: boolean;
}

/** The variables and the focus that are in force at one part of the expression. */
interface Scope {
  /** The variables bound by `for`, `let`, `some` and `every`. */
  readonly locals: ReadonlyMap<string, Compiled>;
  /** The value of `.`, if the context item is not a node. */
  readonly atomicItem: Compiled | undefined;
  /** Whether this part can run many times in an evaluation, as a predicate does. */
  readonly isRepeated: boolean;
}

/**
 * @throws SyntaxError for a mistake that shows without a document.
 * @throws Unsupported for what only fontoxpath has.
 */
export function compile(expression: Expression, settings: CompilerSettings): Compiled {
  const { isRepeated = false } = settings;
  const scope: Scope = { locals: new Map(), atomicItem: undefined, isRepeated };
  return new Compiler(settings).compile(expression, scope);
}

const LEAVES = new Set(['string', 'number', 'variable', 'context', 'root']);

class Compiler {
  readonly #settings: CompilerSettings;
  readonly #evaluation: Evaluation;
  readonly #language: Language;
  #slots: number;

  constructor(settings: CompilerSettings) {
    this.#settings = settings;
    this.#evaluation = settings.evaluation;
    this.#language = settings.version === '1.0' ? VERSION_1 : VERSION_3;
    this.#slots = settings.variables.size;
  }

  compile(expression: Expression, scope: Scope): Compiled {
    const isConstant =
      scope.isRepeated &&
      !LEAVES.has(expression.kind) &&
      focusUsedBy(expression) === Uses.Nothing &&
      !usesLocals(expression, scope);
    if (isConstant) return this.#once(this.compile(expression, { ...scope, isRepeated: false }));

    switch (expression.kind) {
      case 'string': {
        const { value } = expression;
        return string(() => value);
      }
      case 'number': {
        const { value } = expression;
        return number(() => value, expression.isInteger);
      }
      case 'variable':
        return this.#variable(expression.name, scope);
      case 'context':
        return scope.atomicItem ?? CONTEXT;
      case 'root':
        return scope.atomicItem ? unsupported() : ROOT;
      case 'step':
        return this.#path([expression], scope);
      case 'path':
        return this.#shared(this.#path(expression.steps, scope), expression.steps, scope);
      case 'filter':
        return this.#filter(this.compile(expression.base, scope), expression.predicates, scope);
      case 'call':
        return this.#call(expression, scope);
      case 'operation':
        return this.#operation(expression, scope);
      case 'binding':
        return this.#binding(expression, scope);
    }
  }

  /** In `//a[@id = //b/@ref]`, the second path is followed once, and not for each `a`. */
  #once(value: Compiled): Compiled {
    const evaluation = this.#evaluation;
    const any = dynamicOf(value);
    if (any !== undefined) return dynamic(evaluation.once(any), true);
    if (value.type !== 'nodes') {
      return { ...value, get: evaluation.once<unknown>(value.get), isConstant: true } as Compiled;
    }
    const nodes = listedNodes(evaluation.once(value.all), value.isFlat);
    return { ...(value.isSingle ? oneNode(nodes.first) : nodes), isConstant: true };
  }

  /** In `//a[../b]`, the path from `..` is followed once for each parent. */
  #shared(path: Compiled, steps: readonly Expression[], scope: Scope): Compiled {
    const height = steps.findIndex((step) => step.kind !== 'step' || step.axis !== 'parent');
    if (height < 1 || !scope.isRepeated || path.type !== 'nodes') return path;
    const next = steps[height];
    const goesDown = next.kind === 'step' && /^(?:child|descendant)/.test(next.axis);
    if (!goesDown || steps.some((step) => usesLocals(step, scope))) return path;
    const { reading } = steps[0] as StepExpression;
    return sharedByAncestor(path, height, new Navigator(reading, true), this.#evaluation);
  }

  #variable(name: string, { locals }: Scope): Compiled {
    const variable = locals.get(name) ?? this.#settings.variables.get(name);
    if (variable !== undefined) return variable;
    throw new SyntaxError(`XPST0008: the variable $${name} is not among the options' variables`);
  }

  #call({ name, operands }: CallExpression, scope: Scope): Compiled {
    const { functions } = this.#language;
    const definition =
      this.#settings.functions?.(name) ??
      (Object.hasOwn(functions, name) ? functions[name] : undefined);
    if (definition === undefined) {
      throw new SyntaxError(`XPST0017: XPath ${this.#settings.version} has no function ${name}()`);
    }
    const { least, most, compile: compileCall } = definition;
    if (operands.length < least || operands.length > most) {
      const count = least === most ? least : `${least} or ${most === Infinity ? 'more' : most}`;
      const noun = most === 1 && least === 1 ? 'argument' : 'arguments';
      throw new SyntaxError(
        `XPST0017: ${name}() takes ${count} ${noun}, but got ${operands.length}`,
      );
    }
    const takesContext = operands.length === 0 && TAKES_CONTEXT.test(name);
    if (scope.atomicItem && (name === 'id' || name === 'lang')) unsupported();
    const given: readonly Expression[] = takesContext ? [{ kind: 'context' }] : operands;
    return compileCall(
      given.map((operand) => this.compile(operand, scope)),
      this.#evaluation,
    );
  }

  #operation({ operator, operands }: Operation, scope: Scope): Compiled {
    if (operator === '!') {
      const sequence = this.compile(operands[0], scope);
      const [inner, slot] = this.#focusOn(sequence, scope);
      return mapItems(sequence, slot, this.compile(operands[1], inner), this.#evaluation);
    }
    const values = operands.map((operand) => this.compile(operand, scope));
    switch (operator) {
      case 'and':
        return boolean(allOf(values.map(booleanOf)));
      case 'or':
        return boolean(anyOf(values.map(booleanOf)));
      case '|':
        return union(values.map((value) => nodesOf(value, '|')));
      case ',':
        return concatenate(values);
      case 'if':
        return conditional(values);
      default:
        return this.#language.operation(operator, values, this.#evaluation);
    }
  }

  #binding({ keyword, name, value, body }: BindingExpression, scope: Scope): Compiled {
    // A name with a prefix would have to be resolved.
    if (/[:*]/.test(name)) unsupported();
    const evaluation = this.#evaluation;
    const bound = this.compile(value, scope);
    const slot = this.#slots++;
    const isLet = keyword === 'let';
    const variable = (isLet ? wholeVariable : itemVariable)(bound, slot, evaluation);
    const locals = new Map(scope.locals).set(name, variable);
    const inner = this.compile(body, { ...scope, locals, isRepeated: scope.isRepeated || !isLet });
    if (isLet) return withVariable(bound, slot, inner, evaluation);
    return overItems(keyword, bound, slot, inner, evaluation);
  }

  /**
   * Makes the scope in which each item of a sequence is the context item, and a slot to hold the
   * item if it is atomic.
   */
  #focusOn(sequence: Compiled, scope: Scope): [Scope, slot: number | undefined] {
    const slot = itemTypeOf(sequence) === 'node' ? undefined : this.#slots++;
    const atomicItem =
      slot === undefined ? undefined : itemVariable(sequence, slot, this.#evaluation);
    return [{ ...scope, atomicItem, isRepeated: true }, slot];
  }

  #filter(base: Compiled, expressions: readonly Expression[], scope: Scope): Compiled {
    if (this.#settings.version === '1.0') base = nodesOf(base, 'a predicate');
    const [inner, slot] = this.#focusOn(base, scope);
    const predicates = expressions.map((each) => this.#predicate(each, inner));
    if (base.type === 'nodes') return filterNodes(base, predicates, this.#evaluation);
    return filterItems(base, slot, predicates, this.#evaluation);
  }

  #path(steps: readonly Expression[], scope: Scope): Compiled {
    const isRelative = steps[0].kind === 'step';
    let value = this.compile(isRelative ? { kind: 'context' } : steps[0], scope);
    const [inner] = this.#focusOn(CONTEXT, scope);
    // `//` is held back until the next step, because the two can usually be combined into less
    // work.
    let anyDepth: StepExpression | undefined;
    for (let i = isRelative ? 0 : 1; i < steps.length; i++) {
      const expression = steps[i];
      let nodes = nodesOf(value, '/');
      if (
        anyDepth === undefined &&
        isAnyDepthStep(expression) &&
        steps.at(i + 1)?.kind === 'step'
      ) {
        anyDepth = expression as StepExpression;
      } else if (expression.kind === 'step') {
        for (const step of this.#steps(expression, anyDepth, inner)) nodes = follow(nodes, step);
        value = nodes;
        anyDepth = undefined;
      } else {
        const body = this.compile(expression, inner);
        value = body === CONTEXT ? nodes : mapNodes(nodes, body, this.#evaluation);
      }
    }
    return value;
  }

  /** `//a[@k]` is `descendant::a[@k]`; `//a[1]` and `//@k` need not start from texts. */
  #steps(expression: StepExpression, anyDepth: StepExpression | undefined, scope: Scope): Step[] {
    const { axis, reading } = expression;
    const test = resolveTest(expression, this.#settings.namespaces, this.#settings.version);
    const predicates = expression.predicates.map((each) => this.#predicate(each, scope));
    const step = (along: Axis): Step =>
      compileStep(along, test, predicates, this.#settings, reading);
    if (anyDepth === undefined) return [step(axis)];
    if (axis === 'child' && !predicates.some(({ isPositional }) => isPositional)) {
      return [step('descendant')];
    }
    const kind = /^(?:child|attribute|namespace|descendant)$/.test(axis) ? 'container' : 'node';
    return [
      compileStep('descendant-or-self', { kind }, [], this.#settings, anyDepth.reading),
      step(axis),
    ];
  }

  /** https://www.w3.org/TR/xpath-10/#predicates */
  #predicate(expression: Expression, scope: Scope): StepPredicate {
    const evaluation = this.#evaluation;
    const value = this.compile(expression, scope);
    const varies = usesLocals(expression, scope);
    if (value.type === 'number') {
      const { get } = value;
      const isIndex = focusUsedBy(expression) === Uses.Nothing;
      const accepts: Get<boolean> = (focus) => get(focus) === evaluation.position;
      return { accepts, isPositional: true, limit: isIndex ? get : undefined, isIndex, varies };
    }
    if (value.type === 'list' && (value.of === 'number' || value.of === 'mixed')) {
      const accepts: Get<boolean> = (focus) => {
        const items = value.get(focus);
        const truth = truthOf(items) ?? unsupported();
        return typeof items[0] === 'number' ? items[0] === evaluation.position : truth;
      };
      return { accepts, isPositional: true, varies };
    }
    const isPositional = (focusUsedBy(expression) & Uses.Position) !== 0;
    return { accepts: booleanOf(value), isPositional, limit: limitOf(expression), varies };
  }
}

function usesLocals(expression: Expression, { locals }: Scope): boolean {
  return locals.size > 0 && usesVariable(expression, (name) => locals.has(name));
}

function isAnyDepthStep(step: Expression): boolean {
  if (step.kind !== 'step' || step.axis !== 'descendant-or-self') return false;
  return step.test.kind === 'node' && step.predicates.length === 0;
}

/** The 3 of `position() < 3`, and of the same with `<=` or `=`. */
function limitOf(expression: Expression): Get<number> | undefined {
  if (expression.kind !== 'operation' || !/^(?:<=?|=|l[te]|eq)$/.test(expression.operator))
    return undefined;
  const [left, right] = expression.operands;
  const isLimit = left.kind === 'call' && left.name === 'position' && right.kind === 'number';
  return isLimit ? () => right.value : undefined;
}

function anyOf(tests: readonly Get<boolean>[]): Get<boolean> {
  const [first, second] = tests;
  if (tests.length === 2) return (focus) => first(focus) || second(focus);
  return (focus) => tests.some((test) => test(focus));
}

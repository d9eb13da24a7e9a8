// The expressions of a stylesheet, compiled by the XPath evaluator with XSLT's variables and functions.
import type { Place } from '../../model/place.js';
import {
  booleanOf,
  dynamic,
  dynamicOf,
  listedNodes,
  nodesOf,
  oneNode,
  type AnyValue,
  type Compiled,
  type Get,
} from '../../xpath/evaluator/compiled.js';
import { compile } from '../../xpath/evaluator/compiler.js';
import { toString } from '../../xpath/evaluator/version-1.js';
import type { Expression } from '../../xpath/grammar/expression.js';
import { parseExpression } from '../../xpath/grammar/parser.js';
import { tokenize } from '../../xpath/grammar/tokens.js';
import type { Routine } from '../run/run.js';
import type { SheetElement } from '../sheet/sheet-element.js';
import { locatedError, XsltError } from '../xslt-error.js';
import type { SheetProgram } from './program.js';

/** What is in force at one point of a routine. */
export interface VariableScope {
  readonly program: SheetProgram;
  readonly routine: Routine;
  readonly locals: ReadonlyMap<string, Compiled>;
  /** Whether the routine is an EXSLT function, whose result goes into its first slot. */
  readonly isFunction?: boolean;
}

/** A scope with no local variables. Without a routine, none can be added to it. */
export function scopeIn(program: SheetProgram, routine = program.newRoutine()): VariableScope {
  return { program, routine, locals: new Map() };
}

/** An expression or a pattern that has been parsed. */
export class SheetExpression {
  readonly tree: Expression;
  /**
   * Whether it says the same of a node throughout a transformation. What XPath remembers while it
   * evaluates the expression, such as the nodes of `//a`, then serves the next evaluation too.
   */
  isLasting = true;
  readonly #source: string;
  readonly #at: SheetElement;
  readonly #scope: VariableScope;

  constructor(source: string, at: SheetElement, scope: VariableScope) {
    this.#source = source;
    this.#at = at;
    this.#scope = scope;
    this.tree = this.#attempt(() => parseExpression(source, tokenize(source, '1.0'), '1.0'));
    this.#survey(this.tree);
  }

  /** Compiles the whole expression, or a part of it. */
  compile(part = this.tree): Compiled {
    const at = this.#at;
    const { program } = this.#scope;
    const { evaluation } = program.run;
    return this.#attempt(() =>
      compile(part, {
        version: '1.0',
        evaluation,
        isHtml: program.isHtml,
        isRepeated: this.isLasting,
        namespaces: this.namespaces,
        variables: { size: 0, get: (name) => this.#variable(name) },
        functions: (name) => program.functions.named(name, at),
      }),
    );
  }

  get namespaces(): Pick<ReadonlyMap<string, string>, 'get'> {
    const at = this.#at;
    return { get: (prefix) => (/^\*?$/.test(prefix) ? undefined : at.namespaceOfPrefix(prefix)) };
  }

  /** Makes a closure of the evaluator run on the current node. */
  bind<T>(get: Get<T>): () => T {
    const { run } = this.#scope.program;
    const { evaluation } = run;
    const { isLasting } = this;
    const at = this.#at;
    return () => {
      const { frame } = run;
      run.site = at;
      evaluation.position = frame.position;
      evaluation.size = frame.size;
      evaluation.memory = isLasting ? run.memory : undefined;
      return get(frame.node);
    };
  }

  #variable(name: string): Compiled {
    const { locals, program } = this.#scope;
    const key = this.#at.expand(name);
    const variable = locals.get(key) ?? program.globals.get(key);
    if (variable !== undefined) return variable;
    throw this.#at.error(`the variable $${name} is not declared here`, 'undeclared-variable');
  }

  /** Sets `isLasting`, and gives each call the operands that say which parts of the focus it reads. */
  #survey(part: object): void {
    const expression = part as Expression;
    const { locals, program } = this.#scope;
    for (const inner of Object.values(part)) {
      if (typeof inner === 'object') this.#survey(inner as object);
    }
    if (expression.kind === 'variable' && locals.has(this.#at.expand(expression.name))) {
      this.isLasting = false;
    } else if (expression.kind === 'call') {
      const name = this.#at.expand(expression.name);
      if (program.functions.isVolatile(name)) this.isLasting = false;
      (expression.operands as Expression[]).push(...program.functions.hiddenOperandsOf(name));
    }
  }

  #attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const cause = error.message.split('\n', 1)[0].replace(/^\w+: /, '');
      const code = error.message.startsWith('XPTY') ? 'wrong-type' : 'invalid-expression';
      throw this.#at.error(`in "${this.#source.replace(/\s+/g, ' ')}": ${cause}`, code);
    }
  }
}

/** An expression's type, and what computes a conversion of it for the current node. */
export interface BoundExpression {
  readonly value: Compiled;
  bind<T>(get: Get<T>): () => T;
}

/**
 * A value of the wrong type is a mistake only if it is computed. So is any expression that XPath 1.0
 * cannot read, in a stylesheet of a later version.
 */
export function expressionOf(
  source: string,
  at: SheetElement,
  scope: VariableScope,
): BoundExpression {
  try {
    const expression = new SheetExpression(source, at, scope);
    return { value: expression.compile(), bind: (get) => expression.bind(get) };
  } catch (error) {
    const waits = error instanceof XsltError && (at.laterVersion || error.code === 'wrong-type');
    if (!waits) throw locatedError(at, error, 'invalid-expression');
    const fail = (): never => {
      throw error;
    };
    return { value: dynamic(fail), bind: () => fail };
  }
}

/** Any value, without a conversion. */
export function anyValueOf(value: Compiled): Get<AnyValue> {
  if (value.type === 'nodes') return value.all;
  return value.type === 'list' ? dynamicOf(value)! : value.get;
}

/** The expression in an attribute, converted as by `convert`. */
export function converted<T>(
  at: SheetElement,
  attribute: string,
  scope: VariableScope,
  convert: (value: Compiled) => Get<T>,
): () => T {
  const expression = expressionOf(at.required(attribute), at, scope);
  return expression.bind(convert(expression.value));
}

export function testOf(at: SheetElement, scope: VariableScope): () => boolean {
  return converted(at, 'test', scope, booleanOf);
}

export function selectionOf(at: SheetElement, scope: VariableScope): () => readonly Place[] {
  return converted(at, 'select', scope, (value) => {
    const checked = value.type === 'nodes' ? value : dynamic(anyValueOf(value));
    return nodesOf(checked, at.element.nodeName).all;
  });
}

/** Reads a local variable. It has the type of its expression, if it has one and that is known. */
export function variableIn(slot: number, { program }: VariableScope, like?: Compiled): Compiled {
  const { run } = program;
  const get = (): never => run.frame.variables[slot] as never;
  if (like === undefined || like.type === 'list') return dynamic(get, true);
  if (like.type !== 'nodes') return { type: like.type, get };
  const nodes = listedNodes(get, like.isFlat);
  return like.isSingle ? { ...oneNode(nodes.first), all: get } : { ...nodes, isConstant: true };
}

/** A text that is constant, or is computed for the current node. */
export type TextSource = string | (() => string);

export function getterOf(text: TextSource): () => string {
  return typeof text === 'string' ? () => text : text;
}

export function joined(parts: readonly TextSource[]): TextSource {
  if (parts.every((part) => typeof part === 'string')) return parts.join('');
  if (parts.length === 1) return parts[0];
  return () => {
    let text = '';
    for (const part of parts) text += typeof part === 'string' ? part : part();
    return text;
  };
}

const TEMPLATE_PART = /\{\{|\}\}|\{((?:[^}'"]|'[^']*'|"[^"]*")*)\}|[^{}]+|./g;

/** https://www.w3.org/TR/xslt-10/#attribute-value-templates */
export function valueTemplateOf(
  source: string,
  at: SheetElement,
  scope: VariableScope,
): TextSource {
  const parts = Array.from(source.matchAll(TEMPLATE_PART), ([text, inner]): TextSource => {
    if (text === '{' || text === '}') {
      throw at.error(
        `"${source}" has a ${text} with no partner; write it twice to mean the character`,
      );
    }
    if (inner === undefined) return text === '{{' || text === '}}' ? text[0] : text;
    const expression = expressionOf(inner, at, scope);
    return expression.bind(toString(expression.value));
  });
  return joined(parts);
}

/** The value template in an attribute that may be absent. */
export function optionalTemplateOf(
  at: SheetElement,
  attribute: string,
  scope: VariableScope,
): () => string | undefined {
  const source = at.optional(attribute);
  return source === undefined ? () => undefined : getterOf(valueTemplateOf(source, at, scope));
}

// An expression that has been read, and the choice of the engine that runs it.
import type { Place } from '../model/place.js';
import { withFragments } from '../model/tree.js';
import type { Node } from '../nodes/node.js';
import { detach } from '../syntax/strings.js';
import {
  Evaluation,
  firstOf,
  itemsOf,
  listedNodes,
  Unsupported,
  type Compiled,
} from './evaluator/compiled.js';
import { compile } from './evaluator/compiler.js';
import { evaluateByFontoxpath } from './fontoxpath/evaluate.js';
import type { Expression } from './grammar/expression.js';
import { parseExpression } from './grammar/parser.js';
import { tokenize, type ExpressionToken, type XPathVersion } from './grammar/tokens.js';
import { Request, type XPathOptions } from './request.js';
import {
  compileVariable,
  variableTypeOf,
  variableValueOf,
  type VariableType,
} from './variables.js';

/** How much of a result is needed. For a set of nodes, `first` and `any` give only one node. */
export type Extent = 'all' | 'first' | 'any';

/**
 * Converts an item, in which nodes are places, to the value that the caller gets. Returning
 * `undefined` leaves the item out.
 */
export type Convert<T> = (item: unknown) => T | undefined;

/**
 * The arguments of one call. `engine` forces an engine, so that the two engines can be compared.
 */
export interface Call<T> {
  readonly node: Node;
  readonly options: XPathOptions;
  readonly extent: Extent;
  readonly convert: Convert<T>;
  readonly engine?: 'own' | 'fontoxpath';
}

/**
 * The cache keeps this many expressions for each version, and this many programs for each
 * expression. Nothing in the cache refers to a node.
 */
const MOST_QUERIES = 500;
const MOST_PROGRAMS = 8;
const queries = { '1.0': new Map<string, Query>(), '3.1': new Map<string, Query>() };

function keep<T>(cache: Map<string, T>, most: number, key: string, value: T): T {
  if (cache.size >= most) cache.delete(cache.keys().next().value!);
  cache.set(key, value);
  return value;
}

export class Query {
  readonly #source: string;
  readonly #version: XPathVersion;
  readonly #tokens: readonly ExpressionToken[];
  /** This is `undefined` if only fontoxpath can parse the expression. */
  readonly #expression: Expression | undefined;
  readonly #prefixes: readonly string[];
  readonly #variables: readonly string[];
  readonly #evaluation = new Evaluation();
  /**
   * The expression compiled for each set of namespaces and variable types. `null` means that
   * fontoxpath runs it.
   */
  readonly #programs = new Map<string, Compiled | null>();

  private constructor(source: string, version: XPathVersion) {
    const tokens = tokenize(source, version);
    const found = (type: ExpressionToken['type'], pattern: RegExp): string[] => [
      ...new Set(
        tokens.flatMap((token) => (token.type === type && pattern.exec(token.text)?.[1]) || []),
      ),
    ];
    this.#source = source;
    this.#version = version;
    this.#tokens = tokens;
    this.#expression = this.#attempt(() => parseExpression(source, tokens, version));
    // To fontoxpath, `xs` is always XML Schema's.
    this.#prefixes = [
      '',
      ...found('name', /^([^:{*]+):/).filter((each) => version === '1.0' || each !== 'xs'),
    ];
    this.#variables = found('variable', /^\$(.+)/);
  }

  /** @throws SyntaxError for a mistake in an expression of XPath 1.0. */
  static for(source: string, version: XPathVersion): Query {
    const known = queries[version].get(source);
    if (known !== undefined) return known;
    const copy = detach(source);
    return keep(queries[version], MOST_QUERIES, copy, new Query(copy, version));
  }

  run<T>(call: Call<T>): T[] {
    const { node, options, convert, engine } = call;
    return withFragments((flattened) => {
      const request = new Request(node, options, flattened);
      const results =
        engine === 'fontoxpath' ? undefined : this.#attempt(() => this.#evaluate(request, call));
      if (results === undefined && engine === 'own') throw new Unsupported();
      return (
        results ?? converted(evaluateByFontoxpath(this.#source, this.#tokens, request), convert)
      );
    });
  }

  /** In 3.1, whatever the evaluator lacks or takes for a mistake is left to fontoxpath to judge. */
  #attempt<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      const isLeft = error instanceof Unsupported || error instanceof SyntaxError;
      if (isLeft && this.#version === '3.1') return undefined;
      throw error;
    }
  }

  #evaluate<T>(request: Request, call: Call<T>): T[] | undefined {
    if (this.#expression === undefined) return undefined;
    const version = this.#version;
    const { variables } = request;
    const types = new Map<string, VariableType>();
    const values: unknown[] = [];
    let key = request.isHtml ? 'html' : '';
    for (const prefix of this.#prefixes) key += `\0${request.namespaceOf(prefix) ?? ''}`;
    for (const name of this.#variables) {
      const value = Object.hasOwn(variables, name) ? variables[name] : undefined;
      const type = value === undefined ? undefined : variableTypeOf(name, value, version);
      key += `\0${type ?? ''}`;
      if (type === undefined) continue;
      types.set(name, type);
      values.push(variableValueOf(value, type, version, request));
    }

    let program = this.#programs.get(key);
    if (program === undefined) {
      program = this.#attempt(() => this.#compile(request, types)) ?? null;
      keep(this.#programs, MOST_PROGRAMS, detach(key), program);
    }
    const evaluation = this.#evaluation;
    try {
      evaluation.variables = values;
      return program === null ? undefined : resultsOf(program, request.context, call);
    } finally {
      evaluation.reset();
    }
  }

  #compile(request: Request, types: ReadonlyMap<string, VariableType>): Compiled {
    const version = this.#version;
    const evaluation = this.#evaluation;
    const namespaces = new Map<string, string>();
    for (const prefix of this.#prefixes) {
      const uri = request.namespaceOf(prefix);
      if (uri !== undefined) namespaces.set(prefix, detach(uri));
    }
    const variables = new Map<string, Compiled>();
    for (const [name, type] of types)
      variables.set(name, compileVariable(type, variables.size, version, evaluation));
    const { isHtml } = request;
    return compile(this.#expression!, {
      version,
      evaluation,
      namespaces,
      variables,
      isHtml,
    });
  }
}

function resultsOf<T>(program: Compiled, context: Place, { extent, convert }: Call<T>): T[] {
  if (program.type !== 'nodes') return converted(itemsOf(program)(context), convert);
  if (extent !== 'all') {
    const place = extent === 'first' ? program.first(context) : firstOf(program.each, context);
    return converted(place === undefined ? [] : [place], convert);
  }
  // Keeping a list of all the places would cost more in garbage collection than finding them does.
  const { each } = program.isOrdered ? program : listedNodes(program.all);
  const results: T[] = [];
  each(context, (place) => {
    const result = convert(place);
    if (result !== undefined) results.push(result);
    return false;
  });
  return results;
}

function converted<T>(items: readonly unknown[], convert: Convert<T>): T[] {
  return items.map((item) => convert(item)).filter((result) => result !== undefined);
}

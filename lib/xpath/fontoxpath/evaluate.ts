// Runs an expression of XPath 3.1 on fontoxpath, which has the whole language.
import { kindOf } from '../../errors/kind-of.js';
import { isNode } from '../../nodes/node.js';
import { Evaluation, type Search } from '../evaluator/compiled.js';
import { compileStep, resolveTest } from '../evaluator/steps.js';
import type { StepExpression } from '../grammar/expression.js';
import { parseExpression } from '../grammar/parser.js';
import { tokenize, type ExpressionToken } from '../grammar/tokens.js';
import { isInteger, mapLeaves } from '../items.js';
import type { Request } from '../request.js';
import { Kind, Place } from '../../model/place.js';
import { domFacade, FacadeNode, FacadeNodes } from './dom-facade.js';
import { loadFontoxpath } from './load.js';
import { withOwnFunctions, type Caller, type Fontoxpath } from './own-functions.js';
import { mayLookOutside, rewrite, withoutAlias } from './rewrite.js';

let loaded: Fontoxpath | undefined;

function engine(): Fontoxpath {
  return (loaded ??= withOwnFunctions(loadFontoxpath()));
}

/** Compiles the steps that fontoxpath leaves to us, each once for a query. */
function stepCompiler(request: Request): Caller['searchFor'] {
  const searches = new Map<string, Search>();
  const settings = { evaluation: new Evaluation(), isHtml: true, version: '3.1' } as const;
  const namespaces = { get: (prefix: string) => request.namespaceOf(prefix) };
  return (source, reading) => {
    const key = `${reading} ${source}`;
    if (!searches.has(key)) {
      const step = parseExpression(source, tokenize(source, '3.1'), '3.1') as StepExpression;
      const test = resolveTest(step, namespaces, '3.1');
      searches.set(key, compileStep(step.axis, test, [], settings, reading).search);
    }
    return searches.get(key)!;
  };
}

/** The items of the result, with each node as its place, also in arrays and maps. */
export function evaluateByFontoxpath(
  source: string,
  tokens: readonly ExpressionToken[],
  request: Request,
): unknown[] {
  const fontoxpath = engine();
  const { context } = request;
  const { root } = context.tree;
  const variables = Object.entries(request.variables);
  let isSealed = root.node === context.node && !request.hasRoot && !mayLookOutside(tokens);
  let movesRoot = root.kind !== Kind.Document || root.tree !== context.tree;
  const withPlaces = (value: unknown): unknown =>
    mapLeaves(value, (leaf) => {
      // An instance of the caller's class is a map too.
      if (!isNode(leaf))
        return kindOf(leaf) === 'Object' ? withPlaces({ ...(leaf as object) }) : leaf;
      const place = request.placeOf(leaf);
      isSealed = false;
      movesRoot ||= place.tree !== context.tree;
      return place;
    });
  const placed = variables.map(([, value]) => withPlaces(value));
  const nodes = new FacadeNodes(context, isSealed);
  const start = nodes.for(context);

  let expression = rewrite(source, tokens, {
    isBound: (prefix) => request.namespaceOf(prefix) !== undefined,
    movesRoot: movesRoot && !isSealed,
    isHtml: request.isHtml,
    isOpen: !isSealed && root.kind !== Kind.Document,
  });
  const values = variables.map(([name], i) => {
    const value = mapLeaves(placed[i], (leaf) => (leaf instanceof Place ? nodes.for(leaf) : leaf));
    const type = sequenceTypeOf(value);
    if (type !== 'xs:integer' && type !== 'xs:integer*' && holdsInteger(value)) {
      if (tokens.some(({ text }) => text === `$${name}`))
        expression = withIntegers(name, expression);
    }
    return [
      name,
      type === undefined
        ? value
        : fontoxpath.createTypedValueFactory(type)(value as never, domFacade),
    ];
  });

  const { evaluateXPath } = fontoxpath;
  const caller: Caller = { nodes, ids: new Map(), searchFor: stepCompiler(request) };
  try {
    const results: unknown[] = evaluateXPath(
      expression,
      start,
      domFacade,
      Object.fromEntries(values) as Record<string, unknown>,
      evaluateXPath.ALL_RESULTS_TYPE,
      {
        language: evaluateXPath.XPATH_3_1_LANGUAGE,
        namespaceResolver: (prefix) => request.namespaceOf(withoutAlias(prefix)) ?? null,
        currentContext: caller,
        // A compiled `xs:QName('p:a')` keeps the prefixes of the first document that it was run on.
        disableCache: source.includes('QName'),
      },
    );
    return results.map((result) => mapLeaves(result, fromFontoxpath));
  } catch (error) {
    throw caller.error ?? error;
  }
}

function fromFontoxpath(leaf: unknown): unknown {
  if (leaf instanceof FacadeNode) return leaf.place;
  const isInternal = typeof leaf === 'object' && leaf !== null && !(leaf instanceof Date);
  // A duration is one of fontoxpath's own objects, which spells itself as `P1DT2H`.
  return isInternal ? (leaf as { toString(): string }).toString() : leaf;
}

/**
 * Any number would be a double, which `to`, `remove` and their like refuse. Only 32 bits of an integer
 * would arrive, so a larger one stays a double.
 */
function sequenceTypeOf(value: unknown): string | undefined {
  if (!Array.isArray(value)) return isInteger(value) ? 'xs:integer' : undefined;
  return value.every(isInteger) ? 'xs:integer*' : 'item()*';
}

function holdsInteger(value: unknown): boolean {
  return Array.isArray(value) ? value.some(holdsInteger) : isInteger(value);
}

const CAST =
  'function($cast, $items) { $items ! (' +
  'if (. instance of array(*)) then array:for-each(., function($item) { $cast($cast, $item) }) ' +
  'else if (not(. instance of xs:double)) then . ' +
  'else if (. = floor(.) and . ge -2147483648 and . le 2147483647) then xs:integer(.) else .) }';

/**
 * There is no way to give a type to one item of a mixed list, so the expression casts such items
 * itself. Maps are left alone, since fontoxpath takes quadratic time to make a map.
 */
function withIntegers(name: string, expression: string): string {
  const value = `let $soxtree.cast := ${CAST} return $soxtree.cast($soxtree.cast, $${name})`;
  return `let $${name} := (${value}) return (\n${expression}\n)`;
}

// Restricts a simple type by facets. https://www.w3.org/TR/xmlschema-2/#rf-facets
import { typeWords } from '../derivation.js';
import { compilePatternFacet } from '../types/pattern.js';
import {
  derive,
  NO_FACETS,
  type BoundFacet,
  type CountFacet,
  type Facets,
  type PatternFacet,
  type SimpleType,
  type WhiteSpace,
} from '../types/simple-type.js';
import { normalizeSpace, valueFault, valueKey, valueReason } from '../types/values.js';
import type { SchemaCompiler } from './compiler.js';
import type { SchemaNode } from './schema-node.js';

const WHITE_SPACE = ['preserve', 'replace', 'collapse'];

/** The type that the facets among a node's children make of a base. */
export function restrict(
  compiler: SchemaCompiler,
  base: SimpleType,
  node: SchemaNode,
  own: Partial<SimpleType> = {},
): SimpleType {
  const all = node.children.filter((child) => child.get('value') !== undefined);
  const inherited = base.facets ?? NO_FACETS;
  const single = new Map<string, SchemaNode>();
  for (const facet of all) {
    if (!applies(facet.kind, base)) {
      facet.fail('cos-applicable-facets', `${facet.tag} does not apply to ${varietyWords(base)}`);
    }
    if (facet.kind === 'pattern' || facet.kind === 'enumeration') continue;
    if (single.has(facet.kind))
      facet.fail('src-single-facet-value', `${facet.tag} may be given only once`);
    single.set(facet.kind, facet);
  }
  const whiteSpace = restrictWhiteSpace(base, single.get('whiteSpace'));
  if (all.length === 0) return derive(base, own);
  const named = (pattern: RegExp): SchemaNode[] => all.filter(({ kind }) => pattern.test(kind));
  const fixed = all.filter((facet) => facet.isTrue('fixed')).map(({ kind }) => kind);
  const facets: Facets = {
    counts: restrictCounts(base, named(/ength$|Digits$/)),
    bounds: restrictBounds(base, named(/clusive$/)),
    patterns: [...patternsOf(named(/^pattern$/)), ...inherited.patterns],
    enumeration: enumerationOf(compiler, base, named(/^enumeration$/)) ?? inherited.enumeration,
    fixed: new Set([...inherited.fixed, ...fixed]),
  };
  return derive(base, { ...own, whiteSpace, facets });
}

function applies(facet: string, { primitive, item, members }: SimpleType): boolean {
  if (facet === 'pattern') return (primitive ?? item ?? members) !== undefined;
  if (facet === 'enumeration')
    return (
      applies('pattern', { primitive, item, members } as SimpleType) &&
      primitive?.name !== 'boolean'
    );
  if (facet === 'whiteSpace') return (primitive ?? item) !== undefined;
  if (facet.endsWith('Digits')) return primitive?.name === 'decimal';
  return (
    (facet.endsWith('clusive') ? primitive?.compare : (item ?? primitive?.length)) !== undefined
  );
}

function varietyWords(type: SimpleType): string {
  if (type.primitive !== undefined) return `a type that is derived from ${type.primitive.name}`;
  return type.item ? 'a list' : type.members ? 'a union' : typeWords(type);
}

function refuseChange(facet: SchemaNode, old: string | number, base: SimpleType): never {
  const how = base.facets?.fixed.has(facet.kind) ? 'fixes it at' : 'has';
  const reason = `${facet.kind} cannot be ${facet.get('value')}, as ${typeWords(base)} ${how} ${old}`;
  facet.fail(`${facet.kind}-valid-restriction`, reason, 'value');
}

function restrictWhiteSpace(base: SimpleType, facet: SchemaNode | undefined): WhiteSpace {
  if (facet === undefined) return base.whiteSpace;
  const value = facet.get('value') as WhiteSpace;
  const change = WHITE_SPACE.indexOf(value) - WHITE_SPACE.indexOf(base.whiteSpace);
  if (change < 0 || (change > 0 && base.facets?.fixed.has('whiteSpace')))
    refuseChange(facet, base.whiteSpace, base);
  return value;
}

function restrictCounts(base: SimpleType, nodes: readonly SchemaNode[]): Facets['counts'] {
  const old = new Map(base.facets?.counts);
  const counts = new Map(old);
  // An integer has no fraction by its form, so the facet need not be checked for each value.
  const isInteger = base.primitive?.name === 'decimal' && base.lexical !== base.primitive;
  if (isInteger) old.set('fractionDigits', 0);
  for (const node of nodes) {
    const [facet, value] = [node.kind as CountFacet, Number(node.get('value'))];
    const before = old.get(facet) ?? value;
    const isFixed = facet === 'length' || base.facets?.fixed.has(facet);
    if (isFixed ? value !== before : facet === 'minLength' ? value < before : value > before) {
      refuseChange(node, before, base);
    }
    counts.set(facet, value);
  }
  for (const node of nodes) {
    const facet = node.kind as CountFacet;
    if (/^m..Length$/.test(facet) && counts.has('length') && counts.get(facet) !== old.get(facet)) {
      node.fail(
        'length-minLength-maxLength',
        `a type that has a length cannot be given a ${facet}`,
      );
    }
  }
  const pairs: [CountFacet, CountFacet][] = [
    ['minLength', 'maxLength'],
    ['minLength', 'length'],
    ['length', 'maxLength'],
    ['fractionDigits', 'totalDigits'],
  ];
  for (const [low, high] of pairs) {
    if ((counts.get(low) ?? 0) <= (counts.get(high) ?? Infinity)) continue;
    let code =
      low === 'fractionDigits'
        ? 'fractionDigits-totalDigits'
        : 'minLength-less-than-equal-to-maxLength';
    if (low === 'length' || high === 'length') code = 'length-minLength-maxLength';
    nodes[0].fail(
      code,
      `${low} is ${counts.get(low)}, which is more than the ${high} of ${counts.get(high)}`,
    );
  }
  return [...counts];
}

function restrictBounds(base: SimpleType, nodes: readonly SchemaNode[]): Facets['bounds'] {
  const old = new Map(base.facets?.bounds);
  const bounds = new Map(old);
  const compare = base.primitive?.compare;
  if (compare === undefined) return [];
  for (const node of nodes) {
    const facet = node.kind as BoundFacet;
    const value = normalizeSpace(node.get('value')!, base);
    const twin = facet.replace(/In|Ex/, (word) => (word === 'In' ? 'Ex' : 'In')) as BoundFacet;
    if (nodes.some(({ kind }) => kind === twin)) {
      node.fail(
        `${facet.slice(0, 3)}Inclusive-${facet.slice(0, 3)}Exclusive`,
        `a restriction cannot have both ${facet} and ${twin}`,
      );
    }
    const fault = valueFault(base, value, node.scope);
    const before = old.get(facet);
    const isSame =
      before !== undefined && base.lexical!.test(value, node.scope) && compare(value, before) === 0;
    if (fault !== undefined && !isSame) {
      node.fail(`${facet}-valid-restriction`, valueReason(facet, base, value, fault), 'value');
    }
    if (!isSame && base.facets?.fixed.has(facet)) refuseChange(node, before!, base);
    bounds.set(facet, value);
  }
  for (const [low, least] of bounds) {
    for (const [high, greatest] of bounds) {
      if (!low.startsWith('min') || !high.startsWith('max')) continue;
      const mayBeEqual = low.slice(3) === high.slice(3);
      const order = compare(least, greatest);
      if (order > 0 || (order === 0 && !mayBeEqual)) {
        const code = `${low}-less-than-${mayBeEqual ? 'equal-to-' : ''}${high}`;
        nodes[0].fail(
          code,
          `no value lies between the ${low} of ${least} and the ${high} of ${greatest}`,
        );
      }
    }
  }
  // A type's own bounds are the narrowest, so they are the ones to name in a message.
  const isOwn = ([facet]: readonly [string, string]): number =>
    Number(nodes.some(({ kind }) => kind === facet));
  return [...bounds].sort((a, b) => isOwn(b) - isOwn(a));
}

function patternsOf(nodes: readonly SchemaNode[]): PatternFacet[] {
  if (nodes.length === 0) return [];
  const tests = nodes.map((node) => {
    try {
      return compilePatternFacet(node.get('value')!);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return node.fail('invalid-pattern', error.message.replace(/^\w+: The/, 'the'), 'value');
    }
  });
  const test = tests.length === 1 ? tests[0] : (text: string) => tests.some((each) => each(text));
  return [{ sources: nodes.map((node) => node.get('value')!), test }];
}

function enumerationOf(
  { assembly }: SchemaCompiler,
  base: SimpleType,
  nodes: readonly SchemaNode[],
): Facets['enumeration'] {
  if (nodes.length === 0) return undefined;
  const values = new Map<string, string>();
  for (const node of nodes) {
    const value = normalizeSpace(node.get('value')!, base);
    const fault = valueFault(base, value, node.scope);
    if (fault !== undefined) {
      node.fail(
        'enumeration-valid-restriction',
        valueReason('the enumerated value', base, value, fault),
        'value',
      );
    }
    if (base.primitive?.name === 'NOTATION') assembly.find('notation', node, 'value', value);
    values.set(valueKey(base, value, node.scope), value);
  }
  return values;
}

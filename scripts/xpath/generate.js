// Seeded documents and XPath expressions, for comparing the evaluator with libxml2 and fontoxpath.

/** Choices that are the same on every run with that seed. */
export function chooser(seed) {
  let state = seed * 7919 + 1;
  const below = (count) =>
    Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * count);
  const pick = (list) => list[below(list.length)];
  return { below, pick, run: (...makers) => pick(makers)() };
}

/** The names and values in the documents of `randomDocument`. */
export const VOCABULARY = {
  elements: ['a', 'a', 'b', 'b', 'c', 'p:a'],
  attributes: ['n', 'n', 'k', 'id', 'p:k', 'xml:lang'],
  values: ['1', '2', '10', ' 3 ', '-1.5', 'x', 'y z', 'X', 'en', 'en-GB', '', '😀é'],
};

/** Nested elements of few names, with margins, CDATA, comments, instructions and a namespace. */
export function randomDocument({ below, pick, run }) {
  const { elements, values } = VOCABULARY;
  const number = () => pick(['1', '2', '10', ' 3 ', '-1.5']);
  const ids = ['z', '2', 'y', 'x'];
  const attributes = () =>
    [
      ['n', number()],
      ['p:k', pick(values)],
      ['k', pick(values)],
      ['id', ids.pop() ?? 'other'],
      ['xml:lang', pick(['en', 'en-GB', 'fr'])],
    ]
      .filter((_, i) => below(i + 2) === 0)
      .map(([name, value]) => ` ${name}="${value}"`)
      .join('');
  const element = (depth) => {
    const name = pick(elements);
    const start = name + attributes() + (below(20) === 0 ? ' xmlns="urn:p"' : '');
    return below(5) === 0 ? `<${start}/>` : `<${start}>${content(depth + 1)}</${name}>`;
  };
  const leaf = () =>
    run(
      number,
      () => pick(values),
      () => pick(['\n  ', '\r\n', ' ', '\n\n\t']),
      () => pick(['<![CDATA[c]]>', '&amp;', '<!--1-->', '<?t 2?>']),
    );
  const content = (depth) => {
    if (depth > 4 || below(4) === 0) return number();
    const count = below(depth === 1 ? 8 : 5);
    return Array.from({ length: count }, () => (below(5) < 3 ? element(depth) : leaf())).join('');
  };
  const body = Array.from({ length: 3 }, () => element(1) + leaf()).join('');
  return `${pick(['', '<?xml version="1.0"?>\n<!--top-->\n'])}<a xmlns:p="urn:p">${body}</a>\n`;
}

const AXES = [
  'ancestor',
  'ancestor-or-self',
  'child',
  'descendant',
  'descendant-or-self',
  'following',
  'following-sibling',
  'parent',
  'preceding',
  'preceding-sibling',
  'self',
];

/**
 * Makes expressions over a vocabulary. In 1.0, none has the `following` axis from an attribute, or a fraction
 * turned into a string, since libxml2 departs from the standard there.
 */
export function expressionMaker({ below, pick, run }, { elements, attributes, values }, version) {
  const is31 = version === '3.1';
  /** The makers of both versions, then those of 3.1. Only the first is used at depth 0. */
  const either = (depth, both, only31 = []) =>
    depth <= 0 ? both[0]() : run(...both, ...(is31 ? only31 : []));

  const name = () =>
    is31 && below(8) === 0 ? `*:${pick(elements).replace(/.*:/, '')}` : pick(elements);
  const test = () =>
    below(3) > 0 ? name() : pick(['*', '*', '*', 'node()', 'text()', 'comment()']);
  const predicates = (d) =>
    d > 0 && below(3) === 0 ? `[${predicate(d - 1)}]${predicates(d - 1)}` : '';
  const step = (d) =>
    below(12) === 0
      ? pick(['.', '..'])
      : (below(3) === 0 ? `${pick(AXES)}::` : '') + test() + predicates(d);
  const attribute = () => `@${below(5) === 0 ? '*' : pick(attributes)}`;
  const path = (d) => {
    let text = pick(['', '', './/', '//', '//', '/*/', '/']) + step(d);
    for (let left = below(3); left > 0; left--) text += pick(['/', '/', '/', '//']) + step(d);
    return text;
  };
  const attributePath = (d) =>
    (below(2) === 0 ? '' : path(d) + pick(['/', '/', '//'])) +
    attribute() +
    (is31
      ? predicates(Math.min(d, 1))
      : predicates(Math.min(d, 1)).replaceAll('following::', 'preceding::'));
  const tree = (d) =>
    either(
      d,
      [
        () => path(d),
        () => path(d),
        () => path(d),
        () => `(${tree(d - 1)} | ${tree(d - 1)})`,
        () => `(${tree(d - 1)})[${predicate(d - 1)}]`,
        () => `(${tree(d - 1)})/${step(d - 1)}`,
        () => `(${attributePath(d - 1)})/..`,
      ],
      [
        () => `(${tree(d - 1)} ${pick(['intersect', 'except'])} ${tree(d - 1)})`,
        () => `${path(d - 1)}/(${step(d - 1)} | ${step(d - 1)})`,
        () => `id(${string(d - 1)})`,
        () => `${attributePath(d - 1)}/${pick(AXES)}::${test()}`,
      ],
    );
  const nodes = (d) => (below(4) === 0 ? attributePath(d) : tree(d));
  const node = (d) =>
    run(
      () => '.',
      () => `@${pick(attributes)}`,
      () => `(${nodes(d)})[${pick(['1', '2', 'last()'])}]`,
    );
  const text = (d) => (below(2) === 0 ? string(d) : is31 ? node(d) : nodes(d));
  const integer = (d) =>
    either(d, [
      () => pick(['0', '1', '1', '2', '3', '10']),
      () => `count(${nodes(d - 1)})`,
      () => `count(${path(d - 1)}/${is31 ? '@*' : `namespace::${pick(['*', 'p', 'xml'])}`})`,
      () => `string-length(${text(d - 1)})`,
      () => `(${integer(d - 1)} ${pick(['+', '-', '*'])} ${integer(d - 1)})`,
    ]);
  const number = (d) =>
    either(
      d,
      [
        () => pick(['1', '2', '0', '1.5', '.5', '10']),
        () => integer(d),
        () => `number(${text(d - 1)})`,
        () => `sum(${path(d - 1)}/@${attributes[0]})`,
        () => `(${operand(d - 1)} ${pick(['+', '-', '*', 'div', 'mod'])} ${operand(d - 1)})`,
        () => `-${operand(d - 1)}`,
        () => `${pick(['floor', 'ceiling', 'round'])}(${operand(d - 1)})`,
      ],
      [
        () => `${pick(['avg', 'min', 'max'])}(${path(d - 1)}/@${attributes[0]})`,
        () => `abs(${operand(d - 1)})`,
        () => `(${number(d - 1)} idiv ${number(d - 1)})`,
        () => `count(${sequence(d - 1)})`,
      ],
    );
  const operand = (d) => (below(4) === 0 ? `@${attributes[0]}` : number(d));
  const pattern = () =>
    `'${pick(['^\\d+$', '[a-z]', 'y|1', '\\s+', '^.$', '(e)n-?', '[^x]\\w', '\\.'])}'`;
  const string = (d) =>
    either(
      d,
      [
        () => `'${pick(values)}'`,
        () =>
          `string(${run(
            () => text(d - 1),
            () => integer(d - 1),
            () => boolean(d - 1),
          )})`,
        () =>
          `${pick(['name', 'local-name', 'namespace-uri'])}(${below(3) === 0 ? '' : node(d - 1)})`,
        () => `concat(${text(d - 1)}, ${text(d - 1)})`,
        () => `substring(${text(d - 1)}, ${number(d - 1)}${below(2) ? `, ${number(d - 1)}` : ''})`,
        () => `substring-${pick(['before', 'after'])}(${text(d - 1)}, ${text(d - 1)})`,
        () => `normalize-space(${below(3) === 0 ? '' : text(d - 1)})`,
        () => `translate(${text(d - 1)}, ${string(0)}, ${string(0)})`,
      ],
      [
        () => `${pick(['upper', 'lower'])}-case(${text(d - 1)})`,
        () => `(${text(d - 1)} || ${number(d - 1)})`,
        () => `string-join(${sequence(d - 1)}, '|')`,
        () => `replace(${text(d - 1)}, ${pattern()}, '<$1>')`,
        () => `(if (${boolean(d - 1)}) then ${string(d - 1)} else ${string(d - 1)})`,
      ],
    );
  const comparator = () => pick(['=', '=', '=', '!=', '<', '<=', '>', '>=']);
  const side = (d) =>
    run(
      () => nodes(d),
      () => attribute(),
      () => string(d),
    );
  const boolean = (d) =>
    either(
      d,
      [
        () => `(@${pick(attributes)} ${comparator()} ${string(0)})`,
        () => `(${side(d - 1)} ${comparator()} ${side(d - 1)})`,
        () => `(${side(d - 1)} ${comparator()} ${side(d - 1)})`,
        () => `(${operand(d - 1)} ${comparator()} ${is31 ? number(d - 1) : any(d - 1)})`,
        () => `(${boolean(d - 1)} ${comparator()} ${is31 ? boolean(d - 1) : any(d - 1)})`,
        () => `(${truth(d - 1)} ${pick(['and', 'or'])} ${truth(d - 1)})`,
        () => `${pick(['not', 'not', 'boolean'])}(${truth(d - 1)})`,
        () => `${pick(['contains', 'starts-with'])}(${text(d - 1)}, ${text(d - 1)})`,
        () => `lang('${pick(['en', 'EN-gb', 'fr', 'e'])}')`,
      ],
      [
        () => `(${text(d - 1)} ${pick(['eq', 'ne', 'lt', 'ge'])} ${text(d - 1)})`,
        () => `(${number(d - 1)} ${pick(['eq', 'ne', 'le', 'gt'])} ${number(d - 1)})`,
        () => `${pick(['exists', 'empty'])}(${sequence(d - 1)})`,
        () =>
          `(${pick(['some', 'every'])} $v${d} in ${nodes(d - 1)} satisfies $v${d} = ${text(d - 1)})`,
        () => `matches(${text(d - 1)}, ${pattern()})`,
        () => `ends-with(${text(d - 1)}, ${text(d - 1)})`,
        () => `(${node(d - 1)} is ${node(d - 1)})`,
        () => `(${text(d - 1)} = (${string(0)}, ${string(0)}))`,
      ],
    );
  const truth = (d) =>
    run(
      () => boolean(d),
      () => nodes(d),
      () => string(d),
    );
  const predicate = (d) =>
    run(
      () => pick(['1', '1', '2', 'last()', 'last() - 1']),
      () => `position() ${comparator()} ${pick(['1', '2', '3', 'last()'])}`,
      () => pick(['position() mod 2 = 0', `@${attributes[0]} + 0`, 'count(*)']),
      () => truth(d),
      () => truth(d),
      () => boolean(d),
    );
  const sequence = (d) =>
    either(d, [
      () => nodes(d),
      () => `(${any(d - 1)}, ${any(d - 1)})`,
      () => `${path(d - 1)}/${pick(['name()', 'string()', 'count(*)', 'position()', 'data(@*)'])}`,
      () => `(${nodes(d - 1)}) ! ${any(d - 1).replace(/^[/-].*/s, '($&)')}`,
      () => `(for $v${d} in ${tree(d - 1)} return ($v${d}/${step(d - 1)}, ${pick(['()', '.'])}))`,
      () => `(let $v${d} := ${tree(d - 1)} return ${path(d - 1)}/self::*[. = $v${d}])`,
      () => `${pick(['reverse', 'head', 'tail'])}(${sequence(d - 1)})`,
      () => `subsequence(${sequence(d - 1)}, ${integer(0)}, ${integer(0)})`,
      () => `distinct-values(${nodes(d - 1)})`,
      () => `tokenize(${text(d - 1)}${pick(['', `, ${pattern()}`])})[. != 'x']`,
      () => `(${integer(0)} to ${integer(d - 1)})[. mod 2 = 1]`,
    ]);
  const any = (d) =>
    run(
      () => nodes(d),
      () => (is31 ? sequence(d) : nodes(d)),
      () => string(d),
      () => number(d),
      () => boolean(d),
    );

  return () => (below(2) === 0 ? nodes(2) : any(2 + below(2)));
}

import fc from 'fast-check';
import { XMLParser } from 'fast-xml-parser';
import { element, parse, parseFragment, parseHTML } from '../../lib/entries/index.js';
import { fromObject, toObject } from '../../lib/entries/object.js';
import { LEVELS, seeded } from '../run-size.js';

const values = (
  '|a|x y| 7 |007|-0|1.50|1e3|1e999|0x1F|0b11|.5|5.|+3|12345678901234567890|Infinity|true| false|' +
  '0.0000001|-0.50|0.0|-0x1|tea|١٢|&amp;lt;|&#233;|&#x20;1|&#49;2|&#38;#38;|&quot;|\n  |\r\n|\t|\u00a0|é|1 2|-|e'
).split('|');
const value = fc.array(fc.constantFrom(...values), { maxLength: 2 }).map((all) => all.join(''));
const name = fc.oneof(
  { weight: 60, arbitrary: fc.constantFrom('a', 'b', 'p:a', 'c.d', 'isPrototypeOf') },
  fc.constantFrom('toString', 'constructor', '__proto__', 'text'),
);
const attributes = fc
  .uniqueArray(fc.tuple(fc.oneof(name, fc.constantFrom('xmlns', 'xmlns:q')), value), {
    maxLength: 3,
    selector: ([key]) => key,
  })
  .map((all) => all.map(([key, one], i) => (i % 2 ? `\n${key} = '${one}'` : ` ${key}="${one}"`)))
  .map((all) => all.join(''));
const { tree } = fc.letrec<{ tree: string; content: string }>((tie) => ({
  tree: fc
    .tuple(name, attributes, fc.option(tie('content')))
    .map(([tag, list, inner]) => `<${tag}${list}${inner === null ? '/>' : `>${inner}</${tag}>`}`),
  content: fc
    .array(
      fc.oneof(
        { maxDepth: 3, depthIdentifier: 'tree' },
        value,
        value.map((one) => `<![CDATA[${one}]]>`),
        fc.constantFrom(
          '<!-- 1\r\n-->',
          '<!---->',
          '<?pi?>',
          '<?pi a="1" ?>',
          '<?pi do it?>',
          '<?pi a=1/2?>',
        ),
        { weight: 3, arbitrary: tie('tree') },
      ),
      { maxLength: 5 },
    )
    .map((all) => all.join('')),
}));
const around = fc.constantFrom('', '\n', '\n<!--c-->\n', ' <?pi b="2"?>\n');
const document = fc
  .tuple(fc.constantFrom('', '<?xml version="1.0"?>'), around, tree, around)
  .map((all) => all.join(''));

const flags =
  'allowBooleanAttributes alwaysCreateTextNode htmlEntities ignoreAttributes ignoreDeclaration ' +
  'ignorePiTags parseAttributeValue parseTagValue preserveOrder processEntities removeNSPrefix ' +
  'trimValues';
const options = fc.record(
  {
    ...Object.fromEntries(flags.split(' ').map((flag) => [flag, fc.boolean()])),
    attributeNamePrefix: fc.constantFrom('', '$'),
    attributesGroupName: fc.constantFrom(false, '$', 'attributes'),
    cdataPropName: fc.constantFrom(false, '#cdata'),
    commentPropName: fc.constantFrom(false, '#comment'),
    textNodeName: fc.constantFrom('_', '_', '_', 'text', 'text', 'Prototype'),
    maxNestedTags: fc.constantFrom(1, 2, 50),
    numberParseOptions: fc.constantFrom(
      { leadingZeros: false, hex: false },
      { eNotation: false, skipLike: /^1/ },
      { binary: true, infinity: 'null' },
      { unicode: true, infinity: 'infinity' },
    ),
    isArray: fc.constantFrom(
      (_: string, path: string) => path.length % 2 === 0,
      (_: string, __: string, isLeaf: boolean, isAttribute: boolean) => isLeaf && !isAttribute,
    ),
  },
  { requiredKeys: [] },
);

/** The entries in their order, or the message of the error. */
function outcome(work: () => unknown): unknown {
  const entries = (one: any): unknown =>
    one && typeof one === 'object'
      ? [Array.isArray(one), Object.entries(one).map(([key, inner]) => [key, entries(inner)])]
      : one;
  try {
    return entries(work());
  } catch (error) {
    return (error as Error).message;
  }
}

test('toObject gives what fast-xml-parser gives for the markup, under any mix of options', () => {
  const parses = jest.spyOn(XMLParser.prototype, 'parse');
  const { seed, numRuns } = seeded(16, 2500);
  fc.assert(
    fc.property(document, options, (source, given: any) => {
      // The empty table makes it decode character references.
      const theirs = { ...given, htmlEntities: given.htmlEntities || {} };
      expect(outcome(() => toObject(parse(source, { namespaces: false }), given))).toEqual(
        outcome(() => new XMLParser(theirs).parse(source)),
      );
    }),
    { seed, numRuns },
  );
  // Most runs must have compared two different implementations.
  const documents = parses.mock.calls.filter(([markup]) => !String(markup).startsWith('<v>'));
  expect(documents.length - numRuns).toBeLessThan(numRuns / 3);
  parses.mockRestore();
});

describe.each([
  ['mapped directly', { ignoreAttributes: false }],
  ['handed to fast-xml-parser', { ignoreAttributes: false, stopNodes: ['none'] }],
])('a tree that is %s', (_, given) => {
  test('has its character references decoded, once', () => {
    expect(toObject(parse('<a k="&#233;&amp;#10;">&#xE9;&#38;lt;</a>'), given)).toEqual({
      a: { '@_k': 'é&#10;', '#text': 'é&lt;' },
    });
  });

  test('has them decoded once beside an entity too', () => {
    const source = '<!DOCTYPE a [<!ENTITY e "v">]><a k="&e;&#38;#233;">&e;&#233;&#38;#233;</a>';
    expect(toObject(parse(source), given)).toEqual({
      a: { '@_k': 'v&#233;', '#text': 'vé&#233;' },
    });
  });

  test('gives back the object that it was made from', () => {
    const object = { a: { '@_k': 'one\ntwo\t&#10;', b: 'x\ry' } };
    expect(toObject(fromObject(object, { ignoreAttributes: false }), given)).toEqual(object);
  });

  test('may be made in code, and hold plain strings and fragments', () => {
    const made = element('a', { k: 1 });
    made.append('x').splice(2, 0, ' & y', parseFragment('<b>1</b><b>2</b>') as any);
    expect(toObject(made, given)).toEqual({ a: { b: [1, 2], '#text': 'x & y', '@_k': '1' } });
  });
});

test('the character references of HTML are decoded', () => {
  expect(toObject(parseHTML('<p>a&#13;b&amp;#13;'))).toEqual({ p: 'a\rb&#13;' });
});

test('an element whose end tag was missing ends where the tree says', () => {
  expect(toObject(parse('<r><a><b>1</a><c/></r>', { recover: true }))).toEqual({
    r: { a: { b: 1 }, c: '' },
  });
});

test('with maxNestedTags raised, a very deep tree is mapped', () => {
  const deep = parse(`${'<a>'.repeat(LEVELS)}1${'</a>'.repeat(LEVELS)}`);
  let depth = 0;
  for (let one = toObject<any>(deep, { maxNestedTags: Infinity }); one !== 1; one = one.a) depth++;
  expect(depth).toBe(LEVELS);
});

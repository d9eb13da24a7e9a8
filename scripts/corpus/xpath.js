import { inspect, isDeepStrictEqual } from 'node:util';
import { isNode, parse } from 'soxtree';
import { xpath } from 'soxtree/xpath';
import { chooser, expressionMaker, randomDocument, VOCABULARY } from '../xpath/generate.js';
import { withLibxml2 } from './libxml2.js';
import { filesIn, tally } from './tally.js';

/** Expressions that mean the same in XPath 1.0 and 3.1. */
const EXPRESSIONS = [
  'count(//*)',
  'count(//@*)',
  'count(//text())',
  'count(/*//node())',
  'count(/*//comment())',
  'count(//*[not(node())])',
  'name(/*)',
  'namespace-uri(/*/*[last()])',
  'string(/*)',
  'normalize-space(/*/*[1])',
  '/*/text()',
  '/*/*[position() mod 2 = 0]/@*',
  '/*/*[last()]/preceding-sibling::node()',
  '/descendant::*[@*][3]/ancestor-or-self::*/@*',
  '/descendant::*[count(*) > 2][2]/*[1] | /*/*[1]',
  "//*[starts-with(local-name(), 't')][not(*)]",
  "//@*[namespace-uri() != '']",
];

/**
 * Where libxml2 departs from XPath 1.0: the expression, and the result that the standard asks for on
 * `DEPARTURES_DOCUMENT`. Those on 12345678901234567890 are among libxml2's own tests.
 */
const BY_THE_STANDARD = new Map([
  // Section 3.5: a literal is the nearest double. libxml2 adds up its digits, and ends one double off.
  ['12345678901234567890', [Number('12345678901234567890')]],
  ['-12345678901234567890', [Number('-12345678901234567890')]],
  // Section 4.2: no exponent, and as many digits as tell the number from all others. libxml2 has 15.
  ['string(12345678901234567890)', ['12345678901234567000']],
  ['string(-12345678901234567890)', ['-12345678901234567000']],
  ['string(1 div 3)', ['0.3333333333333333']],
  ['string(0.0000001)', ['0.0000001']],
  // Section 4.4: a string that is no `Number` is NaN.
  ["number('1e3')", [NaN]],
  // Sections 2.2 and 5: an element's children come after its attributes, and are not their descendants.
  ['count(/departures/@k/following::*)', [1]],
]);
const DEPARTURES_DOCUMENT = '<departures k="1"><child/></departures>';

const PER_FILE = 150;
const GENERATED_DOCUMENTS = 300;
const PER_GENERATED_DOCUMENT = 40;
/** libxml2 takes minutes over some generated expressions on a file with more elements than this. */
const MOST_ELEMENTS = 300;

/** XPath results against libxml2's. */
export async function checkXPath(dir) {
  const files = filesIn(dir, 'xml');
  const generated = Array.from({ length: GENERATED_DOCUMENTS }, (_, seed) => {
    const choose = chooser(seed);
    const bytes = Buffer.from(randomDocument(choose));
    const make = expressionMaker(choose, VOCABULARY, '1.0');
    const expressions = Array.from({ length: PER_GENERATED_DOCUMENT }, make);
    return compare({ id: `seed ${seed}`, bytes }, () => expressions, '1.0');
  });
  const departures = { id: 'departures', bytes: Buffer.from(DEPARTURES_DOCUMENT) };
  const row = (name, cases) => tally(name, cases.flat(), ({ failure }) => failure);
  return [
    row(
      "XPath 3.1 results are libxml2's",
      files.map((file) => compare(file, () => EXPRESSIONS, '3.1')),
    ),
    row("XPath 1.0 agrees with libxml2 on libxml2's tests", suiteOfLibxml2(dir)),
    row(
      'XPath 1.0 follows the standard where libxml2 does not',
      files.length > 0 ? compare(departures, () => [...BY_THE_STANDARD.keys()], '1.0') : [],
    ),
    row(
      'XPath 1.0 agrees with libxml2 on real files',
      files.map((file, seed) => compare(file, (document) => expressionsFor(document, seed), '1.0')),
    ),
    row('XPath 1.0 agrees with libxml2 on generated files', files.length > 0 ? generated : []),
  ];
}

/** Those in `expr/` need no document, and those in `tests/` run on the one whose name starts theirs. */
function suiteOfLibxml2(dir) {
  const documents = filesIn(dir, 'xpath/docs');
  const nameOf = ({ id }) => id.split('/').at(-1);
  return filesIn(dir, 'xpath/expr', 'xpath/tests').map((file) => {
    const { bytes = Buffer.from('<a/>') } =
      documents.find(
        (each) => nameOf(file).startsWith(nameOf(each)) && file.id.includes('tests/'),
      ) ?? {};
    const lines = String(file.bytes)
      .split('\n')
      .filter((line) => line.trim() !== '');
    return compare({ id: file.id, bytes }, () => lines, '1.0');
  });
}

/** Generated from the file's own names and values. */
function expressionsFor(document, seed) {
  const elements = document.descendants('*');
  const { root } = document;
  const isKnown = (name) => !name.includes(':') || root.hasAttribute(`xmlns:${name.split(':')[0]}`);
  const attributes = elements
    .flatMap((element) => element.attributes)
    .filter(([name]) => isKnown(name) && !name.startsWith('xmlns'));
  const isDefault = (element) => element.prefix === undefined && element.namespaceURI !== undefined;
  const vocabulary = {
    elements: elements
      .map((element) => (isDefault(element) ? 'default:' : '') + element.nodeName)
      .filter(
        (name) => isKnown(name) || (name.startsWith('default:') && root.hasAttribute('xmlns')),
      )
      .concat('*'),
    attributes: attributes.map(([name]) => name).concat('none'),
    values: attributes
      .map(([, value]) => value)
      .filter((value) => /^[^']{0,40}$/.test(value))
      .concat(''),
  };
  const make = expressionMaker(chooser(seed), vocabulary, '1.0');
  const isCheap = (text) =>
    !/following::|preceding::/.test(text) &&
    text.split(/\/\/|descendant|\.\.|ancestor|parent/).length <= 2;
  const expressions = [...EXPRESSIONS];
  while (expressions.length < PER_FILE) {
    const expression = make();
    if (elements.length <= MOST_ELEMENTS || isCheap(expression)) expressions.push(expression);
  }
  return expressions;
}

/** A case for each expression, with what is wrong if anything is. The context is the root element. */
function compare({ id, bytes }, expressionsOf, version) {
  try {
    const document = parse(bytes, { expandEntities: true });
    const { root } = document;
    const declarations = root.attributes.filter(([name]) => /^xmlns(?::|$)/.test(name));
    const namespaces = Object.fromEntries(
      declarations.map(([name, uri]) => [name.slice(6) || 'default', uri]),
    );
    const ordinals = new Map(document.descendants('*').map((element, i) => [element, i]));
    const ours = (expression) =>
      xpath(root, expression, { version, namespaces, root: document }).map((item) => {
        if (!isNode(item)) return item;
        return item.isDocument() ? '/' : (ordinals.get(item) ?? item.text);
      });
    return withLibxml2(bytes, (other) => {
      const theirs = evaluatorOf(other, namespaces);
      return expressionsOf(document).map((expression) => ({
        id: `${id} ${expression}`,
        failure: difference(expression, ours, theirs),
      }));
    });
  } catch (error) {
    return [{ id, failure: error.message }];
  }
}

/** Gives an element as its number in the document, and any other node as its value. */
function evaluatorOf(document, namespaces) {
  const ordinals = new Map(document.find('//*').map((element, i) => [element._nodePtr, i]));
  return (expression) => {
    const result = document.root.eval(expression, namespaces);
    if (!Array.isArray(result)) return [result];
    // libxml2 has freed the namespace nodes of a result by the time that it is read.
    if (/namespace::\*\/self::[^/]*$/.test(expression)) {
      return result.map((_, i) => document.root.eval(`string((${expression})[${i + 1}])`));
    }
    return result.map((node) =>
      node._nodePtr === document._ptr ? '/' : (ordinals.get(node._nodePtr) ?? node.content),
    );
  };
}

function difference(expression, ours, theirs) {
  const outcome = (evaluate) => {
    try {
      return evaluate(expression);
    } catch (error) {
      return error;
    }
  };
  const actual = outcome(ours);
  const expected = BY_THE_STANDARD.get(expression) ?? outcome(theirs);
  if (BY_THE_STANDARD.has(expression) && isDeepStrictEqual(outcome(theirs), expected)) {
    return 'is listed as a departure of libxml2, but is none';
  }
  if (actual instanceof SyntaxError && expected instanceof Error) return undefined;
  if (isDeepStrictEqual(actual, expected)) return undefined;
  const show = (value) => (value instanceof Error ? value.message : inspect(value.slice(0, 10)));
  return `gives ${show(actual)}, not ${show(expected)}`;
}

import fc from 'fast-check';
import {
  element,
  locate,
  locateRange,
  parse,
  parseHTML,
  Text,
  twigs,
  type Element,
  type Node,
} from '../../lib/entries/index.js';
import { LEVELS, seeded } from '../run-size.js';

const document = parse('<a>\r\n  <b>x</b>\r\n  <b>x</b>\r\n</a>');

test('markup is located at its "<", and equal nodes are told apart', () => {
  const [first, second] = document.descendants('b');
  expect(locate(document, first)).toEqual({ offset: 7, line: 2, column: 3 });
  expect(locate(document, second[1])).toEqual({ offset: 22, line: 3, column: 6 });
  expect(locate(document, document)).toEqual({ offset: 0, line: 1, column: 1 });
});

test('a node that is not in the tree has no position', () => {
  expect(locate(document, new Text('x'))).toBeUndefined();
});

test('positions follow edits', () => {
  const edited = parse('<a><b/><c/></a>');
  edited.descendant('b')!.text = '\n\n';
  expect(locate(edited, edited.descendant('c')!)).toMatchObject({ line: 3, column: 5 });
});

describe('locateRange', () => {
  const cutOut = (source: string, node: Node) => {
    const { start, end } = locateRange(node)!;
    return source.slice(start.offset, end.offset);
  };

  test('gives both ends of a node, without its margins', () => {
    const [first] = document.descendants('b');
    expect(locateRange(first)).toEqual({
      start: { offset: 7, line: 2, column: 3 },
      end: { offset: 15, line: 2, column: 11 },
    });
    expect(cutOut(String(document), first[1])).toBe('x');
    expect(cutOut(String(document), document)).toBe(String(document));
  });

  test('ends an element that has no end tag with its last node', () => {
    const source = '<ul>\n  <li><b>a</b>\n  <li> b\n</ul>\n<!--c-->\n';
    const page = parseHTML(source);
    const found = [...page.descendants('li'), page.at(-1)!].map((node) => cutOut(source, node));
    expect(found).toEqual(['<li><b>a</b>', '<li> b\n', '<!--c-->']);
  });

  test('measures a node that stands nowhere by itself, and has nothing for a tag', () => {
    expect(locateRange(new Text('a\nb')).end).toEqual({ offset: 3, line: 2, column: 2 });
    expect(locateRange(element('a')).end.offset).toBe(4);
    expect(locateRange(document.root!.startTag)).toBeUndefined();
    expect(() => locateRange(undefined as any)).toThrow('locateRange takes a node');
  });

  test('follows an element into another tree, and not into one that only borrows it', () => {
    const [from, to] = [parse('<a><b><c/></b></a>'), parse('<target>text</target>')];
    const [b, c] = from.descendants('*').slice(1);
    const wrapper = element('wrapper', b, 'x');
    for (const node of [c, wrapper, c]) locateRange(node);
    expect(locateRange(c).start.offset).toBe(6);
    b.setAttribute('k', '');
    expect(locateRange(wrapper).end.offset).toBe(String(wrapper).length);
    expect(locateRange(c).start.offset).toBe(11);
    to.root!.push(b);
    expect(cutOut(String(to), c)).toBe('<c/>');
  });

  test('agrees with locate after each of any edits', () => {
    const edits: ((element: Element) => unknown)[] = [
      (node) => node.setAttribute('k', 'a value'),
      (node) => (node.text = 'two\nlines'),
      (node) => node.append(element('n', 'x')),
      (node) => node.parentElement && node.remove(),
      (node) => node.parentElement && node.before(element('m')),
      (node) => node.parentElement && node.unwrap(),
      (node) => node.wrap(element('w')),
      (node) => node.rename('longer'),
      (node) => node.endTag && node.splice(1, 0, 'a < b'),
      (node) => (node.innerHTML = '<i>\r\n</i><!--c-->'),
    ];
    const steps = fc.array(fc.tuple(fc.nat(edits.length - 1), fc.nat()), { maxLength: 8 });
    const property = fc.property(fc.constantFrom(2, 40), steps, (size, list) => {
      const tree = parse(`<r>\r\n${'  <a><b>t</b></a> <!--c-->\r\n'.repeat(size)}</r>\r\n`);
      for (const [edit, pick] of list) {
        const elements = tree.descendants('*');
        locateRange(tree);
        edits[edit](elements[pick % elements.length]);
        const source = String(tree);
        const nodes = tree.descendants('*');
        expect(nodes.map((node) => locateRange(node).start)).toEqual(
          nodes.map((node) => locate(tree, node)),
        );
        for (const node of tree.descendants()) {
          const expected = node.isText() ? String(node) : String(node).trim();
          if (cutOut(source, node) !== expected) throw new Error(`${node} in ${source}`);
        }
      }
    });
    fc.assert(property, seeded(1, 40));
  });

  test('locates every node of a deep and of a wide tree while another is edited', () => {
    const size = LEVELS;
    const report = element('report');
    const deep = parse('<a>'.repeat(size) + '</a>'.repeat(size)).descendants('a');
    expect(deep.every((node, i) => locateRange(node).start.offset === 3 * i)).toBe(true);
    const wide = parse(`<r>\n${'<a/>\n'.repeat(size)}</r>`).descendants('a');
    for (const node of wide) report.setAttribute('line', locateRange(node).start.line);
    expect(report.getAttribute('line')).toBe(String(size + 1));
  });

  test.each(['xml', 'html'] as const)(
    'gives the positions of twigs in their %s stream',
    async (mode) => {
      const source = `\ufeff<r>${'x\r\n  <t><u>é</u>\r\n <u>😀</u></t><t></t>'.repeat(1500)}</r>`;
      const rangesIn = (twig: Element) =>
        [twig, ...twig.descendants()].map((node) => locateRange(node));
      for (const input of [source, Buffer.from(source)]) {
        const found: Element[] = [];
        for await (const twig of twigs(input, 't', { mode })) found.push(twig);
        expect(found[0].parentNode).toBeUndefined();
        const expected = parse(input, { mode }).descendants('t').map(rangesIn);
        expect(JSON.stringify(found.map(rangesIn)) === JSON.stringify(expected)).toBe(true);
      }
    },
  );
});

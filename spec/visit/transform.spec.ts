import { applyEdit } from '../../lib/edit/replace-detached.js';
import {
  element,
  parse,
  REMOVE,
  SKIP,
  STOP,
  Tag,
  tags,
  transform,
  Visitor,
  type Element,
  type NodeVisitor,
  type Text,
} from '../../lib/entries/index.js';
import { LEVELS, SIBLINGS } from '../run-size.js';

const list = '<r>\n  <a>1</a>\n  <b>2</b>\n  <c>3</c>\n</r>\n';
const after = (source: string, visitor: NodeVisitor) => String(transform(parse(source), visitor));
const at = (name: string, edit: (element: Element) => unknown): NodeVisitor => ({
  visitElement: (node) => (node.nodeName === name ? edit(node) : undefined),
});

describe('transform', () => {
  test('calls the methods in the order of accept, and returns the root', () => {
    const recorder = (calls: string[]): NodeVisitor =>
      new Proxy(
        {},
        {
          get: (_, method: string) =>
            method === 'visit'
              ? undefined
              : (node: any, up: unknown[]) => calls.push(`${method} ${node.nodeName} ${up.length}`),
        },
      );
    const document = parse('<?p?><!DOCTYPE r><r>a<b/><!--c--><![CDATA[d]]></r>');
    const [walked, transformed]: string[][] = [[], []];
    document.accept(recorder(walked));
    expect(transform(document, recorder(transformed))).toBe(document);
    expect(transformed).toEqual(walked);
  });

  test.each<[string, (element: Element) => unknown, string]>([
    ['a node', () => tags.n(), '  <n/>\n'],
    ['a string', () => 'x<', '  x&lt;\n'],
    ['a list', (b) => [tags.n(), b, null], '  <n/>\n  <b>2</b>\n'],
    ['a wrapper', (b) => tags.n(b), '  <n>\n    <b>2</b>\n  </n>\n'],
    ['its children', (b) => b.children(), '  2\n'],
    ['REMOVE', () => REMOVE, ''],
    ['an empty list', () => [], ''],
    ['the node itself', (b) => b.setAttribute('x', 1), '  <b x="1">2</b>\n'],
    ['a value that means nothing', () => 1, '  <b>2</b>\n'],
  ])('takes %s as a result, and keeps the margins', (_, edit, line) => {
    expect(after(list, at('b', edit))).toBe(list.replace('  <b>2</b>\n', line));
  });

  test('takes a Visitor subclass, and does not walk replacements', () => {
    class Doubler extends Visitor {
      override visitText(text: Text) {
        return element('n', text.text.repeat(2));
      }
    }
    expect(after('<r>x<a>y</a></r>', new Doubler())).toBe('<r><n>xx</n><a><n>yy</n></a></r>');
  });

  test('calls visit for a node that its own method kept', () => {
    expect(after('<r>x<!--c--></r>', { visit: (node) => node.isComment() && REMOVE })).toBe(
      '<r>x</r>',
    );
  });

  test('keeps the spelling of text that comes back unchanged', () => {
    expect(after('<r>&#65;<a>b</a></r>', { visitText: (t) => t.text.toUpperCase() })).toBe(
      '<r>&#65;<a>B</a></r>',
    );
  });

  test('keeps the line ends of the text that it replaces', () => {
    expect(after('<r>a\r\nb</r>', { visitText: (t) => t.text.toUpperCase() })).toBe(
      '<r>A\r\nB</r>',
    );
  });

  test('keeps words apart when it unwraps mixed content', () => {
    expect(
      after(
        '<r><a>x <b>y</b>\n</a>z</r>',
        at('a', (a) => a.children()),
      ),
    ).toBe('<r>x <b>y</b>\nz</r>');
  });

  test('passes over an element at SKIP, and keeps the edits so far at STOP', () => {
    const visitText = (text: Text) => (text.text === '3' ? STOP : 'x');
    const source = '<r><a>1</a><b>2</b>0<c>3</c>4</r>';
    const expected = '<r><a>1</a><b>x</b>x<c>3</c>4</r>';
    expect(after(source, { visitElementBegin: (e) => e.isElement('a') && SKIP, visitText })).toBe(
      expected,
    );
    expect(after(source, { visitTag: (tag) => tag.isTag('a') && SKIP, visitText })).toBe(expected);
  });

  test('changes no text around a removal in mixed content, or below preserved space', () => {
    for (const source of ['<r>x\n  <b/>\n</r>', '<r xml:space="preserve"><a>\n  <b/>\n</a></r>']) {
      expect(
        after(
          source,
          at('b', () => REMOVE),
        ),
      ).toBe(source.replace('<b/>', ''));
    }
  });

  test('renames an element whose Tag is replaced', () => {
    const visitTag = (tag: Tag) => tag.isTag('b') && new Tag('<n x="1">');
    expect(after(list, { visitTag })).toBe(list.replace('<b>2</b>', '<n x="1">2</n>'));
    expect(() => after(list, { visitTag: () => REMOVE })).toThrow(/Only a Tag can replace/);
  });

  test('keeps its place when a visitor edits the parent itself', () => {
    const seen: string[] = [];
    const result = after(list, {
      visitElement(node, ancestors) {
        seen.push(node.nodeName);
        if (node.nodeName === 'a') ancestors[1].removeChild(node);
        if (node.nodeName === 'b') ancestors[1].insertBefore(tags.n(), node);
        if (node.nodeName === 'c') return REMOVE;
      },
    });
    expect([seen.join(''), result]).toEqual(['abcr', '<r>\n  <n/>\n  <b>2</b>\n</r>\n']);
  });

  test('makes a root element into the element that replaces it', () => {
    const root = parse('<r>x</r>').root!;
    expect(
      String(
        transform(
          root,
          at('r', (r) => tags.n(r)),
        ),
      ),
    ).toBe('<n><r>x</r></n>');
    expect(() =>
      transform(
        root,
        at('n', () => REMOVE),
      ),
    ).toThrow(/only one element can replace/);
  });

  test('loses nothing when a result is refused', () => {
    const document = parse(list);
    expect(() =>
      transform(
        document,
        at('b', () => document.root),
      ),
    ).toThrow(/inside itself/);
    expect(() =>
      transform(
        document,
        at('b', async () => REMOVE),
      ),
    ).toThrow(/promise/);
    expect(String(document)).toBe(list);
  });

  test('removes and replaces the children of a very long list', () => {
    const source = `<r>\n${'  <a/>\n  <b/>\n'.repeat(SIBLINGS)}</r>`;
    const visitElement = (node: Element) => ({ a: REMOVE, b: tags.n() })[node.nodeName];
    expect(after(source, { visitElement })).toBe(`<r>\n${'  <n/>\n'.repeat(SIBLINGS)}</r>`);
  });

  test('replaces each level of a very deep tree', () => {
    const nested = (name: string) => `<${name}>`.repeat(LEVELS) + 'x' + `</${name}>`.repeat(LEVELS);
    expect(
      after(
        nested('a'),
        at('a', (a) => tags.n(a.children())),
      ),
    ).toBe(nested('n'));
  });
});

describe('an edit of an element without its parent', () => {
  const twig = () => parse('<r xmlns="urn:r">\r\n\t<a/>\r\n</r>').descendant('a')!;

  test('keeps the margins and the namespaces', () => {
    const [node] = applyEdit(twig(), tags.n(tags.m())) as Element[];
    expect([String(node), node.namespaceURI]).toEqual(['\t<n>\r\n\t\t<m/>\r\n\t</n>\r\n', 'urn:r']);
  });

  test('removes a line only if the element owns it', () => {
    expect(applyEdit(twig(), REMOVE)).toEqual([]);
    expect(applyEdit(twig(), REMOVE, false).join('')).toBe('\t\r\n');
  });
});

test('a method that a visitor gains during the walk is called from then on', () => {
  const visitor: NodeVisitor = {
    visitElementBegin(element) {
      if (element.nodeName === 'b') visitor.visitText = (text) => `${text.text}!`;
    },
  };
  expect(after(list, visitor)).toBe('<r>\n  <a>1</a>\n  <b>2!</b>\n  <c>3!</c>\n</r>\n');
});

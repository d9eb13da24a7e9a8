import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import {
  cdata,
  comment,
  element,
  equals,
  parse,
  parseFragment,
  REMOVE,
  transform,
  xml,
  type ChildNode,
  type Content,
  type Element,
} from '../../lib/entries/index.js';
import { awkwardString, outline, SETTINGS } from './arbitraries.js';

/** What an independent parser reads: the text, and the attribute `v`. */
function readBySaxes(markup: string): { text: string; value: string | undefined } {
  const read = { text: '', value: undefined as string | undefined };
  const parser = new SaxesParser({ xmlns: true });
  parser.on('text', (text) => (read.text += text));
  parser.on('cdata', (text) => (read.text += text));
  parser.on('opentag', (tag) => (read.value ??= tag.attributes.v?.value));
  parser.write(markup).close();
  return read;
}

const UNFIT = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

test.each<[string, (value: string) => Element]>([
  ['element', (v) => element('a', { v }, v)],
  ['cdata', (v) => element('a', { v }, cdata(v))],
  ['a template', (v) => xml`<a v='${v}'>${v}</a>`],
  ['CDATA in a template', (v) => xml`<a v="${v}"><![CDATA[${v}]]></a>`],
  [
    'append',
    (v) =>
      parse('<a/>')
        .root!.setAttribute('v', v)
        .append([...v]),
  ],
  ['setChildText', (v) => element('a', { v }).setChildText('b', v)],
])('any string given to %s reads back equal, unless XML cannot hold it', (_, build) => {
  const property = fc.property(awkwardString, (value) => {
    if (UNFIT.test(value)) return void expect(() => build(value)).toThrow(RangeError);
    const built = build(value);
    expect(readBySaxes(String(built))).toEqual({ text: value, value });
    expect(built.text).toBe(value);
  });
  fc.assert(property, SETTINGS);
});

const PROLOG = '<!DOCTYPE r [<!ENTITY e "]&#38;#60;"><!ATTLIST b d CDATA "1">]>';
const space = fc.constantFrom('', '', ' ', '\n', '\n  ', '\n\n\t', '\r\n  ', '\r');
const prose = fc.constantFrom('x', ']', ']]', '>', '&e;', '&#13;', '<![CDATA[ ]]>', '\r', '\ny');
const attributes = fc.constantFrom(
  '',
  '',
  ' p:x="&e;"',
  ' xmlns="urn:2"',
  ' xmlns=""',
  ' xmlns:p="urn:3"',
  ' xml:space="preserve"',
);
const { markup } = fc.letrec<{ markup: string; content: string }>((tie) => ({
  markup: fc
    .tuple(
      fc.constantFrom('a', 'b', 'p:c'),
      attributes,
      fc.option(tie('content'), { maxDepth: 3, freq: 3 }),
    )
    .map(
      ([name, rest, inner]) => `<${name}${rest}${inner === null ? '/>' : `>${inner}</${name}>`}`,
    ),
  content: fc
    .tuple(
      space,
      fc.array(
        fc.tuple(
          fc.oneof({ arbitrary: tie('markup'), weight: 5 }, fc.constant('<!--c-->'), prose),
          space,
        ),
        { maxLength: 3 },
      ),
    )
    .map(([first, rest]) => (first + rest.flat().join('')).replaceAll(/(?<!\[ )\]\]>/g, ']] >')),
}));
const source = fc
  .tuple(fc.constantFrom('', ' xmlns="urn:1"'), space, markup, space, markup, space)
  .map(([xmlns, ...content]) => `${PROLOG}\n<r xmlns:p="urn:p"${xmlns}>${content.join('')}</r>\n`);

const content = fc.oneof(
  fc.constantFrom<() => Content>(
    () => element('n'),
    () => element('b', { 'p:y': 1 }, element('m', 'x\ny'), element('m')),
    () => [comment('n'), ' ', element('n')],
    () => cdata(']]>'),
    () => parseFragment('>\n<n/>\r'),
    ...[']]', '>', '\n', ' ', 'x'].map((text) => () => text),
  ),
  source.map((other) => () => parse(other).root!.child('*')),
);

const METHODS = [
  'append',
  'prepend',
  'insertBefore',
  'insertAfter',
  'replaceChild',
  'removeChild',
  'move',
  'wrap',
  'transform',
] as const;
const edit = fc.record({
  method: fc.constantFrom(...METHODS),
  where: fc.nat(),
  which: fc.nat(),
  content,
});

function apply(
  method: (typeof METHODS)[number],
  parent: Element,
  child: ChildNode | undefined,
  nodes: Content,
): void {
  if (method === 'append' || method === 'prepend' || child === undefined) {
    parent[method === 'prepend' ? method : 'append'](nodes);
  } else if (method === 'removeChild') parent.removeChild(child);
  else if (method === 'move') parent.prepend(child);
  else if (method === 'wrap') parent.replaceChild(element('w', child), child);
  else if (method === 'transform') {
    const visit = (node: any, ancestors: readonly unknown[]) =>
      ancestors.length === 1 &&
      !node.isTag() &&
      !node.isEndtag() &&
      (node === child ? [nodes] : !node.isElement('b') && REMOVE);
    transform(parent, { visit });
  } else (parent as any)[method](nodes, child);
}

test('after any edits, the output is well-formed, reads as the tree does, and is untouched elsewhere', () => {
  const property = fc.property(source, fc.array(edit, { maxLength: 8 }), (original, edits) => {
    const document = parse(original);
    for (const { method, where, which, content } of edits) {
      const elements = document.descendants('*');
      const parent = elements[where % elements.length];
      const children = parent.children();
      const around = (): string[] => {
        const items = parent.splice(0, parent.length, 'HERE');
        const parts = String(document).split('HERE');
        parent.splice(0, 1, ...items);
        return parts;
      };
      const before = around();
      apply(method, parent, children[which % children.length], content());
      expect(around()).toEqual(before);
      const read = parse(String(document));
      expect(outline(read.root!)).toEqual(outline(document.root!));
      expect(equals(read, document)).toBe(true);
    }
  });
  fc.assert(property, SETTINGS);
});

test('in mixed content, an insertion or a removal changes no other character', () => {
  const property = fc.property(markup, space, markup, space, fc.nat(), (a, gap, b, end, which) => {
    const original = `${PROLOG}<r xmlns:p="urn:p">x${gap}${a}${end}${b}${gap}</r>`;
    const root = parse(original).root!;
    const { text } = root;
    const added = element('n', '|');
    root[which % 2 ? 'insertAfter' : 'insertBefore'](
      added,
      root.children()[which % root.children().length],
    );
    expect(root.text.replace('|', '')).toBe(text);
    root.removeChild(added);
    expect(PROLOG + String(root)).toBe(original);
  });
  fc.assert(property, SETTINGS);
});

test('elements of one shape that are opened in turn keep their own attributes and children', () => {
  const { root } = parse('<r xmlns="u"><a k="1" /><a k="2"/><a k="3"/></r>');
  const [first, second] = root!.children('a');
  first.append(element('b'));
  second.append(element('b', {}, 'x'), element('c', { k: 'y' }));
  second.setAttribute('n', 'z');
  expect(String(root)).toBe(
    '<r xmlns="u"><a k="1"><b/></a><a k="2" n="z"><b>x</b><c k="y"/></a><a k="3"/></r>',
  );
  const read = (tree: typeof root) =>
    tree!
      .descendants('*')
      .map((one) => [one.nodeName, one.namespaceURI, one.attributes, one.isEmptyElement()]);
  expect(read(root)).toEqual(read(parse(String(root)).root));
});

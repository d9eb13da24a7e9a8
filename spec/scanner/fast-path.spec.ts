import { parse, PullParser, scan, type Element } from '../../lib/entries/index.js';
import { copierTo } from '../../lib/scanner/fast-path/code-window.js';

const WINDOW = 8192;
const WIDEST = 1 << 20;

function faults(source: string): string[] {
  const codes: string[] = [];
  const document = parse(source, { recover: true, onError: ({ code }) => codes.push(code) });
  expect(String(document) === source).toBe(true);
  return codes;
}

describe('the end of the scanner’s window', () => {
  const pieces = [
    '<b>\n',
    '  <c d="e&amp;f"/>\r\n',
    '  g😀&#38;',
    '<!--<h>-->\n',
    '<![CDATA[<]]]>\n',
    '\t</b>\n',
  ];

  test('may fall anywhere in a run of pieces', () => {
    for (let room = 0; room <= pieces.join('').length + 4; room++) {
      const filler = 'x'.repeat(WINDOW - room);
      const leaves = [...scan(`<a>${filler}${pieces.join('')}</a>`)].map(String);
      expect(leaves).toEqual(['<a>', filler, ...pieces, '</a>']);
    }
  });

  test.each([-2, -1, 0, 1])('hides no fault in a stretch too long for it (%i)', (shift) => {
    const filler = 'x'.repeat(WIDEST + shift - 3);
    expect(faults(`<a>${filler}]]></a>`)).toEqual(['cdata-end-in-text']);
    expect(faults(`<a>${filler}😀&amp;</a>`)).toEqual([]);
    expect(faults(`<a b="${filler.slice(3)}\0"/>`)).toEqual(['invalid-character']);
    expect(faults(`<a><!--${filler.slice(1)}\uffff--></a>`)).toEqual(['invalid-character']);
  });

  test('does not cut a very long value or margin short', () => {
    const long = ' '.repeat(WIDEST + 10);
    const root = parse(`<a b="${long}">${long}\n${long}<c/></a>`).root!;
    expect(root.getAttribute('b')!.length).toBe(long.length);
    const lengths = root.map((node) => String(node).length);
    expect(lengths).toEqual([2 * long.length + 9, long.length + 4, 4]);
  });
});

describe('what scanners share', () => {
  const items = Array.from({ length: 1500 }, (_, i) => `<i n="${i}">t${i}</i>`);
  const source = `<list>${items.join('<!-- -->')}</list>`;

  test('survives a parse inside a callback', () => {
    const onNode = () => void parse('<i xmlns="urn:other" n="x">another text</i>');
    const found = parse(source, { onNode }).root!.children('i');
    expect(found.map(String)).toEqual(items);
    expect(found.filter((item) => item.namespaceURI !== undefined)).toEqual([]);
  });

  test('survives two parsers that take turns', () => {
    const sources = [source, source.replaceAll('i n=', 'i other=')];
    const parsers = sources.map((each) => new PullParser(each));
    const seen: unknown[][] = [[], []];
    while (parsers[0].hasNext()) parsers.forEach((parser, i) => seen[i].push(parser.pull()));
    expect(seen).toEqual(sources.map((each) => [...new PullParser(each)]));
  });

  test('may run out of room within one tag', () => {
    const names = Array.from({ length: 1000 }, (_, i) => `${'n'.repeat(250)}${i}`);
    const { root } = parse(`<a${names.map((name) => ` ${name}=""`).join('')}/>`);
    expect(root!.attributes.map(([name]) => name)).toEqual(names);
  });

  test('may start afresh while elements are open', () => {
    const names = Array.from({ length: 12_000 }, (_, i) => `element-number-${i}`);
    const root = parse(`<a><b>${names.map((name) => `<${name} ${name}="1"/>`).join('')}</b></a>`);
    const found = root.children('a', 'b', '*').map((each) => each.attributes[0][0] + each.nodeName);
    expect(found).toEqual(names.map((name) => name + name));
  });
});

describe('a name that is expected', () => {
  test.each([1, 2, 3, 4, 5, 8, 9, 13])('is told from all that differ in one of %i places', (n) => {
    const name = 'abcdefghijklm'.slice(0, n);
    const others = [...name].map((_, i) => `${name.slice(0, i)}Z${name.slice(i + 1)}`);
    for (const other of [...others, `${name}z`, `${name}𐐀`]) {
      expect(faults(`<r><${name}></${other}></${name}></r>`)).toEqual(['mismatched-end-tag']);
      const tags = [name, name, other].map((each) => `<${each}/><x ${each}=""/>`);
      const [element, x] = parse(`<r>${tags.join('')}</r>`)
        .children('r', '*')
        .slice(-2);
      expect([element.nodeName, x.attributes]).toEqual([other, [[other, '']]]);
    }
  });
});

describe('a well-formed tag that the fast path turns down', () => {
  const many = Array.from({ length: 1100 }, (_, i) => [`p:a${i}`, `${i}`]);
  const written = many.map(([name, value]) => ` ${name}="${value}"`).join('');

  test('reads as any other', () => {
    const long = 'n'.repeat(300);
    const source = `<r xmlns:p="u"><p:a${written}/><${long} 𐐀="&lt;">x</${long}></r>`;
    const [first, second] = parse(source).root!.children() as Element[];
    expect([first.namespaceURI, first.attributes]).toEqual(['u', many]);
    expect([second.nodeName, second.attributes, second.text]).toEqual([long, [['𐐀', '<']], 'x']);
  });

  test('is checked as any other', () => {
    expect(faults(`<a xmlns:p="u"${written} p:a7="x"/>`)).toEqual(['duplicate-attribute']);
    expect(faults(`<a xmlns:p="u"${written} q:b="x"/>`)).toEqual(['undeclared-prefix']);
  });
});

test.each(['&amp', '&ampp;', '&aposs;', '&#;', '&#x;', '&#X41;', '&#1a;', '&#0;', '&#x110000;'])(
  '%s passes for no built-in reference',
  (reference) => {
    expect(faults(`<a b="${reference}">${reference}</a>`)).toHaveLength(2);
  },
);

test('code units are copied exactly, with or without a Buffer', () => {
  const text = 'aÿ\ud800<😀\uffff';
  const copied = () => {
    const codes = new Uint16Array(text.length);
    copierTo(codes)(text);
    return String.fromCharCode(...codes);
  };
  expect(copied()).toBe(text);
  const kept = Object.getOwnPropertyDescriptor(globalThis, 'Buffer')!;
  Object.defineProperty(globalThis, 'Buffer', { value: undefined, configurable: true });
  try {
    expect(copied()).toBe(text);
  } finally {
    Object.defineProperty(globalThis, 'Buffer', kept);
  }
});

import { Readable } from 'node:stream';
import { events, parseStream, PullParser, StreamListener } from '../../lib/entries/index.js';
import { XmlScanner } from '../../lib/scanner/xml-scanner.js';

const DOCUMENT = `<?xml version="1.0" standalone="no"?>\r
<!DOCTYPE a [<!ENTITY % p "<!ELEMENT a ANY>">%p;<!ENTITY e "x<b/>y">
<!ATTLIST a d CDATA "v"><!NOTATION n SYSTEM "s">]>
<a k="&lt;😀">\r
  1&e;2<![CDATA[&]]><!--c--><?t d?></a>
`;
const EVENTS = [
  { type: 'xmlDecl', version: '1.0', standalone: 'no' },
  { type: 'startDoctype', name: 'a' },
  { type: 'entityDecl', name: 'p', parameter: true, value: '<!ELEMENT a ANY>' },
  { type: 'parameterEntity', name: 'p' },
  { type: 'elementDecl', name: 'a', model: 'ANY' },
  { type: 'entityDecl', name: 'e', parameter: false, value: 'x<b/>y' },
  { type: 'attlistDecl', name: 'a', attributes: [{ name: 'd', type: 'CDATA', value: 'v' }] },
  { type: 'notationDecl', name: 'n', systemId: 's' },
  { type: 'endDoctype' },
  {
    type: 'startElement',
    name: 'a',
    attributes: [
      ['k', '<😀'],
      ['d', 'v'],
    ],
  },
  { type: 'text', text: '\n  1x' },
  { type: 'startElement', name: 'b', attributes: [] },
  { type: 'endElement', name: 'b' },
  { type: 'text', text: 'y2' },
  { type: 'cdata', text: '&' },
  { type: 'comment', text: 'c' },
  { type: 'instruction', target: 't', data: 'd' },
  { type: 'endElement', name: 'a' },
  { type: 'endDocument' },
];

const cut = (whole: any, size: number) =>
  Array.from({ length: Math.ceil(whole.length / size) }, (_, i) =>
    whole.slice(i * size, (i + 1) * size),
  );

async function collect(source: any, options?: object) {
  const seen: any[] = [];
  try {
    for await (const event of events(source, options)) seen.push(event);
  } catch (error) {
    seen.push(error);
  }
  return seen;
}
const brief = (seen: any[]) => seen.map((event) => event.name ?? event.text ?? event.type);

describe('events', () => {
  const bytes = Buffer.from(`\ufeff${DOCUMENT}`, 'utf16le');

  test.each([
    ['a string', () => DOCUMENT],
    ['single UTF-16 units', () => cut(`\ufeff${DOCUMENT}`, 1)],
    ['single bytes', () => cut(Buffer.from(DOCUMENT), 1)],
    ['a Node stream of UTF-16', () => Readable.from(cut(bytes, 7))],
    ['a web stream', () => new Blob([bytes]).stream()],
  ])('are the same from %s', async (_, source) => {
    expect(await collect(source())).toEqual(EVENTS);
  });

  test('do not depend on a source that fills one buffer again and again', async () => {
    function* reusing() {
      const buffer = new Uint8Array(5);
      for (const chunk of cut(Buffer.from(DOCUMENT), 5)) {
        buffer.set(chunk);
        yield buffer.subarray(0, chunk.length);
      }
    }
    expect(await collect(reusing())).toEqual(EVENTS);
  });

  test('come as soon as their markup has arrived, after a long text too', async () => {
    const seen: string[] = [];
    function* live() {
      yield* cut(Buffer.from(`<a><b>${'x'.repeat(50_000)}</b>`), 1000);
      seen.push('waiting');
      yield Buffer.from('</a>');
    }
    for await (const event of events(live())) seen.push(event.type);
    expect(seen.slice(3)).toEqual(['endElement', 'waiting', 'endElement', 'endDocument']);
  });

  test.each([1, 7, 1e6])('before a fault are delivered, in chunks of %d', async (size) => {
    const seen = await collect(cut(`<a>\n <b>${'text\r\n'.repeat(999)}</a>`, size));
    expect(seen.map((event) => event.type).slice(2, 4)).toEqual(['startElement', 'text']);
    expect(seen[4].message.split('\n').slice(0, 2)).toEqual([
      '1001:1: end tag </a> does not close <b>, opened at 2:2 [mismatched-end-tag]',
      '  1001 | </a>',
    ]);
  });

  test('are placed alike wherever a U+FEFF in the text meets the start of a chunk', async () => {
    for (let length = 60; length < 90; length++) {
      const source = `<a>\n${'<b/>'.repeat(30)}\ufeff<b k="${'x'.repeat(length)}"/>text &</a>`;
      const [whole, chunked] = [await collect(source), await collect(cut(source, 1))];
      expect(chunked.at(-1).message).toBe(whole.at(-1).message);
    }
  });

  test('before a bad byte are delivered', async () => {
    const seen = await collect(Buffer.from('<a><b/>\n caf\xe9</a>', 'latin1'));
    expect(seen.length).toBe(4);
    expect(seen[3]).toMatchObject({ code: 'invalid-bytes', line: 2, column: 5 });
  });

  test('between an entity with markup and a bad byte are delivered too', async () => {
    const source = '<!DOCTYPE a [<!ENTITY e "<b/>">]><a>&e;<c/>\xe9</a>';
    const seen = await collect(Buffer.from(source, 'latin1'));
    expect([seen.at(-2).name, seen.at(-1).code]).toEqual(['c', 'invalid-bytes']);
  });

  test('balance under recover, with one event for a run of text', async () => {
    const seen = await collect(cut('<a>1 < 2</x> & <b>', 2), { recover: true });
    expect(brief(seen)).toEqual(['a', '1 < 2 & ', 'b', 'b', 'a', 'endDocument']);
  });

  test('of HTML balance too, and have margins as text', async () => {
    const seen = await collect(cut('<UL>\n <li>a&nbsp;<br>\n<li></ul>', 3), { mode: 'html' });
    expect(brief(seen).join('|')).toBe('ul|\n |li|a\xa0|br|br|\n|li|li|li|ul|endDocument');
  });

  test.each(['<a>#</a>', '<a b="#"/>', '<a><!--#--></a>'])(
    'of %j do not scan a long piece again for each chunk',
    async (form) => {
      const scans = jest.spyOn(XmlScanner.prototype, 'next');
      const seen = await collect(cut(form.replace('#', 'a > b '.repeat(400_000)), 1000));
      const { length } = scans.mock.calls;
      scans.mockRestore();
      expect([seen.at(-1).type, length < 200]).toEqual(['endDocument', true]);
    },
  );

  test('stop at a piece that never ends', async () => {
    function* endless() {
      for (yield '<a>'; ;) yield 'x'.repeat(100);
    }
    const seen = await collect(endless(), { limits: { pieceLength: 5000 } });
    expect(seen[1]).toMatchObject({ code: 'piece-length-limit', offset: 3 });
  });

  test('refuse a source of the wrong kind', async () => {
    expect((await collect([42]))[0].message).toContain('must be a string or bytes');
    expect((await collect(['<a', Buffer.from('/>')]))[0].message).toContain('only strings');
  });
});

describe('the source', () => {
  test('is read only as events are taken, and closed when the loop is left', async () => {
    const log: string[] = [];
    async function* source() {
      try {
        for (yield '<a>'; ; log.push('read')) yield '<b/>';
      } finally {
        log.push('closed');
      }
    }
    for await (const event of events(source())) if (event.type === 'endElement') break;
    expect(log).toEqual(['closed']);
  });

  test('is destroyed or cancelled by an abort, even while a read hangs', async () => {
    const node = new Readable({ read() {} });
    const cancel = jest.fn();
    for (const source of [node, new ReadableStream({ cancel })]) {
      const [error] = await collect(source, { signal: AbortSignal.timeout(5) });
      expect(error.name).toBe('TimeoutError');
    }
    expect([node.destroyed, cancel.mock.calls.length]).toEqual([true, 1]);
  });
});

describe('parseStream', () => {
  test('calls one method for each event', async () => {
    const calls: string[] = [];
    const methods = Object.getOwnPropertyNames(StreamListener.prototype).slice(1);
    const listener = methods.map((method) => [
      method,
      (first: any) => calls.push(`${method} ${first?.name ?? first ?? ''}`.trimEnd()),
    ]);
    await parseStream(DOCUMENT, Object.fromEntries(listener));
    expect(calls.join('|')).toBe(
      'xmlDecl 1.0|doctype a|entityDecl p|entity p|elementDecl a|entityDecl e|attlistDecl a|' +
        'notationDecl n|doctypeEnd|tagStart a|text \n  1x|tagStart b|tagEnd b|text y2|cdata &|' +
        'comment c|instruction t|tagEnd a',
    );
  });

  test('waits for a method that returns a promise', async () => {
    const log: unknown[] = [];
    class Slow extends StreamListener {
      override async tagStart(name: string, attributes: unknown) {
        await new Promise((resolve) => setTimeout(resolve, 1));
        log.push([name, attributes]);
      }
      override tagEnd(name: string) {
        log.push(name);
      }
    }
    await parseStream('<a k="v"/>', new Slow());
    expect(log).toEqual([['a', [['k', 'v']]], 'a']);
  });
});

describe('PullParser', () => {
  test('is iterable, over chunks too', () => {
    expect([...new PullParser(cut(Buffer.from(DOCUMENT), 3))]).toEqual(EVENTS);
  });

  test('goes on after a loop is left, unless that closed a generator', () => {
    const source = `<a>${'<b/>'.repeat(20_000)}</a>`;
    const whole = new PullParser(source);
    const generated = new PullParser(
      (function* () {
        yield source;
      })(),
    );
    expect([whole, generated].map(([first]) => first.type)).toEqual([
      'startElement',
      'startElement',
    ]);
    expect([...whole].length).toBe(40_002);
    expect(() => generated.pull()).toThrow('The source was closed');
  });

  test('peeks and takes events back without losing its place', () => {
    const parser = new PullParser('<a>text</a>');
    expect(brief([parser.peek(1), parser.peek(-1), parser.peek(9)])).toEqual([
      'text',
      'endDocument',
      'endDocument',
    ]);
    const first = parser.pull();
    expect(parser.position).toBe(3);
    parser.unshift(first);
    expect([parser.peek(), parser.peek(1).type]).toEqual([first, 'text']);
    expect(brief([...parser])).toEqual(['a', 'text', 'a', 'endDocument']);
    expect([parser.hasNext(), parser.pull().type]).toEqual([false, 'endDocument']);
    expect(() => parser.peek(-2)).toThrow(RangeError);
  });

  test('tells its listeners of what is pulled, and keeps them over a reset', () => {
    const heard: string[] = [];
    const parser = new PullParser('<old/>');
    parser.addListener((event) => heard.push(event.type));
    parser.addListener({ receive: (event) => heard.push(`received ${event.type}`) });
    parser.addListener({ tagStart: (name) => heard.push(name) });
    parser.peek();
    parser.reset('<new/>');
    parser.pull();
    expect(heard).toEqual(['startElement', 'received startElement', 'new']);
  });

  test('gives the events before a fault that a peek ran into, and then keeps failing', () => {
    const parser = new PullParser('<a>&</a>');
    expect(() => parser.peek(-1)).toThrow('[bare-ampersand]');
    expect(parser.pull().type).toBe('startElement');
    expect(() => parser.pull()).toThrow('[bare-ampersand]');
  });
});

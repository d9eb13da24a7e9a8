import { DOMParser, fromDOM, ParseError, XMLSerializer } from '../../lib/entries/dom.js';
import { toBytes } from '../../lib/entries/index.js';

const BROKEN = '<r><a></r>';

test('malformed XML throws a ParseError', () => {
  expect(() => new DOMParser().parseFromString(BROKEN, 'text/xml')).toThrow(ParseError);
});

test("each form of xmldom's handlers hears of the fault, and the source is kept", () => {
  const heard: string[][] = [];
  const options = [
    { onError: (level: string, message: string) => heard.push([level, message]) },
    { errorHandler: (level: string, message: string) => heard.push([level, message]) },
    { errorHandler: (message: string) => heard.push(['error', message]) },
    { errorHandler: { error: (message: string) => heard.push(['error', message]) } },
  ];
  for (const each of options) {
    const document = new DOMParser(each).parseFromString(BROKEN);
    expect(new XMLSerializer().serializeToString(document)).toBe(BROKEN);
  }
  expect(heard).toEqual(options.map(() => ['error', expect.stringContaining('<a>')]));
});

test('a handler that throws stops the parse', () => {
  const onError = (): never => {
    throw new RangeError('stop');
  };
  expect(() => new DOMParser({ onError }).parseFromString(BROKEN)).toThrow('stop');
});

test('normalizeLineEndings changes the source before it is read', () => {
  const normalizeLineEndings = (source: string): string => source.replaceAll('\u2028', '\n');
  const document = new DOMParser({ normalizeLineEndings }).parseFromString('<r>\u2028</r>');
  expect(document.documentElement!.textContent).toBe('\n');
});

test('the type decides between XML and HTML, and an unknown one is refused', () => {
  const nameIn = (type: string): string =>
    new DOMParser().parseFromString('<p/>', type).documentElement!.nodeName;
  expect(['application/rss+xml', 'text/html; charset=utf-8'].map(nameIn)).toEqual(['p', 'HTML']);
  expect(() => nameIn('text/plain')).toThrow('"text/plain" is no type of XML or HTML');
});

test('bytes are decoded, and come back in their encoding', () => {
  const bytes = Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><r>é</r>', 'latin1');
  const document = new DOMParser().parseFromString(bytes);
  expect(document.documentElement!.textContent).toBe('é');
  expect(Buffer.from(toBytes(fromDOM(document)))).toEqual(bytes);
});

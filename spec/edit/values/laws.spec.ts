// An edit of a value reads back as that value, changes only what differs, and touches nothing else.
import fc from 'fast-check';
import { setTextKeepingComments } from '../../../lib/edit/values/text.js';
import { Comment, parse, parseHTML, type Element } from '../../../lib/entries/index.js';
import { awkwardString, SETTINGS } from '../arbitraries.js';
import { readByLibxml2, readByParse5 } from './oracles.js';

const DOCTYPE = '<!DOCTYPE p [<!ENTITY e "Acme Tool"><!ENTITY none "">]>';
const SHARED = [
  'old',
  ' old ',
  'a',
  ' ',
  '\n',
  '\r\n',
  '\r ',
  '\t',
  '>',
  'é',
  '😀',
  '&amp;',
  '&lt;',
];
const REFERENCES = ['&quot;', '&#233;', '&#x41;', '&#13;', '&#10;', '&#x1F600;'];
const XML = [...SHARED, ...REFERENCES, '&e;', '(&none;)', '&apos;', ']] '];
const XML_TEXT = [
  ...XML,
  '<![CDATA[(<old>&\r\n)]]>',
  '(<![CDATA[]]>)',
  '<![CDATA[]]]]><![CDATA[>]]>',
];
const HTML = [...SHARED, ...REFERENCES, '&copy;', '&copy ', '&not-', '& ', '&am-', '< ', '{{> p}}'];

function sources(pieces: readonly string[]): fc.Arbitrary<string> {
  return fc.oneof(
    fc.string({ unit: fc.constantFrom(...pieces), maxLength: 10 }),
    fc.string({ unit: fc.constantFrom(...pieces), minLength: 30, maxLength: 300, size: 'max' }),
  );
}

/** A function that replaces a few stretches of a value, each by a string that is hard to write. */
const edits = fc
  .array(fc.tuple(fc.nat(), fc.nat(4), fc.oneof(fc.constant(''), awkwardString)), {
    minLength: 1,
    maxLength: 4,
  })
  .map((splices) => (value: string) => {
    const characters = [...value];
    for (const [at, count, by] of splices)
      characters.splice(at % (characters.length + 1), count, by);
    return characters.join('');
  });

interface Place {
  readonly name: string;
  readonly read: typeof parse;
  readonly pieces: readonly string[];
  readonly wrap: (source: string) => string;
  readonly get: (root: Element) => string;
  readonly set: (root: Element, value: string) => void;
}

const text = {
  get: (root: Element) => root.text,
  set: (root: Element, value: string) => void (root.text = value),
};
const attribute = {
  get: (root: Element) => root.getAttribute('v')!,
  set: (root: Element, value: string) => void root.setAttribute('v', value),
};
const inXml = { read: parse, wrap: (s: string) => `${DOCTYPE}<p v='&#65;'>${s}</p>\n` };
const XML_PLACES: Place[] = [
  { name: 'text', ...inXml, pieces: XML_TEXT, ...text },
  {
    name: 'text with comments',
    ...inXml,
    pieces: [...XML_TEXT, '(<!--c-->)'],
    ...text,
    set: setTextKeepingComments,
  },
  {
    name: 'an attribute',
    read: parse,
    pieces: [...XML, '"'],
    wrap: (s) => `${DOCTYPE}<p v = '${s}'>&#65;</p>`,
    ...attribute,
  },
];
const inHtml = (name: string, pieces: string[]): Place => ({
  name,
  read: parseHTML,
  pieces,
  wrap: (s) => `<${name} v=A>(${s}</${name}><hr>`,
  ...text,
});
const HTML_PLACES: Place[] = [
  inHtml('div', HTML),
  inHtml('pre', HTML),
  inHtml('textarea', [...HTML, '<b>', '</textare-']),
  inHtml('style', [...HTML, '<b>']),
  inHtml('svg', [...HTML, '<![CDATA[(<old>&)]]>']),
  {
    name: 'a quoted attribute',
    read: parseHTML,
    pieces: [...HTML, '<b>', '?a&copy=1', "'"],
    wrap: (s) => `<div v="${s}">A</div><hr>`,
    ...attribute,
  },
  {
    name: 'an unquoted attribute',
    read: parseHTML,
    pieces: ['old', '/', '?a&copy=1', '&amp;', '&#233;', '"'],
    wrap: (s) => `<div v=(${s}>A</div><hr>`,
    ...attribute,
  },
];

/** The edited document, or `undefined` if the edit was refused, which must change nothing. */
function edited(place: Place, source: string, edit: (value: string) => string) {
  const document = place.read(place.wrap(source));
  const root = document.root!;
  const value = edit(place.get(root));
  try {
    place.set(root, value);
  } catch (error) {
    expect(error).toBeInstanceOf(RangeError);
    expect(value).toMatch(
      place.name === 'style' ? /[<\r\0]/ : /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u,
    );
    expect(String(document)).toBe(place.wrap(source));
    return undefined;
  }
  expect([place.get(root), place.get(place.read(String(document)).root!)]).toEqual([value, value]);
  return document;
}

test.each(XML_PLACES)(
  'libxml2 reads any edit of $name as the tree has it, and the rest as before',
  (place) => {
    const written: string[] = [];
    const expected: unknown[] = [];
    const property = fc.property(sources(place.pieces), edits, (source, edit) => {
      const document = edited(place, source, edit);
      if (document === undefined) return;
      const root = document.root!;
      const comments = source.split('<!--').length - 1;
      expect(root.children(Comment).length).toBe(comments);
      written.push(String(document));
      expected.push(
        place.get === text.get
          ? [root.text, 'A', 0, comments]
          : ['A', root.getAttribute('v'), 0, 0],
      );
    });
    fc.assert(property, SETTINGS);
    expect(written.length).toBeGreaterThan(SETTINGS.numRuns / 2);
    expect(readByLibxml2(written)).toEqual(expected);
  },
);

test.each(HTML_PLACES)(
  'parse5 reads any edit of $name as the tree has it, and the rest as before',
  (place) => {
    const property = fc.property(sources(place.pieces), edits, (source, edit) => {
      const page = edited(place, source, edit);
      if (page === undefined) return;
      const root = page.root!;
      const [content, v] =
        place.get === text.get ? [root.text, 'A'] : ['A', root.getAttribute('v')];
      for (const scripting of [false, true]) {
        expect(readByParse5(String(page), scripting)).toEqual([
          [root.nodeName, { v }, ...(content === '' ? [] : [content])],
          ['hr', {}],
        ]);
      }
    });
    fc.assert(property, SETTINGS);
  },
);

describe.each([...XML_PLACES, ...HTML_PLACES])('in $name', (place) => {
  test('setting what was read changes no byte', () => {
    const property = fc.property(sources(place.pieces), (source) => {
      expect(String(edited(place, source, (value) => value))).toBe(place.wrap(source));
    });
    fc.assert(property, SETTINGS);
  });

  test('replacing a word everywhere changes only that word', () => {
    const words = fc.constantFrom('new', 'older', 'N');
    const property = fc.property(sources(place.pieces), words, (source, by) => {
      const document = edited(place, source, (value) => value.replaceAll('old', by));
      expect(String(document)).toBe(place.wrap(source.replaceAll('old', by)));
    });
    fc.assert(property, SETTINGS);
  });
});

import fc from 'fast-check';
import { clone, element, parse, type Element } from '../../lib/entries/index.js';
import { seeded } from '../run-size.js';

const landed = (source: string, node: Element) => String(parse(source).root.append(node));

describe("element('{uri}local')", () => {
  it('declares its namespace once while it stands alone', () => {
    const feed = element('{u}a', { k: 1 }, element('{u}b', 'x'), element('{v}c'), element('{}d'));
    expect(String(feed)).toBe('<a k="1" xmlns="u"><b>x</b><c xmlns="v"/><d xmlns=""/></a>');
  });

  it.each([
    ['<r xmlns="u"/>', '<r xmlns="u"><a><b>x</b></a></r>'],
    ['<r xmlns:p="u"/>', '<r xmlns:p="u"><p:a><p:b>x</p:b></p:a></r>'],
    ['<r xmlns="v"/>', '<r xmlns="v"><a xmlns="u"><b>x</b></a></r>'],
  ])('takes what is in scope in %s', (source, expected) => {
    expect(landed(source, element('{u}a', element('{u}b', 'x')))).toBe(expected);
  });

  it('leaves a plain name as it is written, and a parsed child in its namespace', () => {
    const body = element('{u}a', element('plain'), parse('<q xmlns="u"><k/></q>').root.child('k'));
    expect(landed('<r xmlns:p="u"/>', body)).toBe(
      '<r xmlns:p="u"><p:a><plain/><k xmlns="u"/></p:a></r>',
    );
  });

  it('shares a prefix with its attributes', () => {
    expect(landed('<r xmlns:w="u"/>', element('{u}a', { '{u}k': 1 }, element('{u}b')))).toBe(
      '<r xmlns:w="u"><w:a w:k="1"><w:b/></w:a></r>',
    );
    expect(String(element('{u}a', { 'xmlns:p': 'u' }))).toBe('<p:a xmlns:p="u"/>');
    expect(String(element('{u}a', { xmlns: 'v' }))).toBe('<ns1:a xmlns="v" xmlns:ns1="u"/>');
  });

  it.each(['{*}a', '{u}p:a', '{u}1', '{http://www.w3.org/2000/xmlns/}a'])('refuses %s', (name) => {
    expect(() => element(name)).toThrow(RangeError);
    expect(() => element('a').rename(name)).toThrow(RangeError);
  });
});

describe("rename('{uri}local')", () => {
  it.each([
    ['<r xmlns:p="u"><a>x</a ></r>', '{u}b', '<r xmlns:p="u"><p:b>x</p:b ></r>'],
    ['<r xmlns="u" xmlns:p="u"><p:a/></r>', '{u}b', '<r xmlns="u" xmlns:p="u"><p:b/></r>'],
    ['<r><a>x</a></r>', '{u}b', '<r><b xmlns="u">x</b></r>'],
    ['<r><a><c/></a></r>', '{u}b', '<r><ns1:b xmlns:ns1="u"><c/></ns1:b></r>'],
    ['<r xmlns="u"><a><c/></a></r>', '{}b', '<r xmlns="u"><b xmlns=""><c xmlns="u"/></b></r>'],
  ])('in %s, to %s', (source, name, expected) => {
    const { root } = parse(source);
    root.child('*')!.rename(name);
    expect(String(root)).toBe(expected);
  });

  it('in HTML, takes only the namespace that the parser would give', () => {
    const b = parse('<b>x</b>', { mode: 'html' }).root;
    expect(String(b.rename('{http://www.w3.org/1999/xhtml}i'))).toBe('<i>x</i>');
    expect(() => b.rename('{u}a')).toThrow(/HTML puts/);
  });
});

it('keeps every namespace that was asked for, through building, landing and renaming', () => {
  const uri = fc.constantFrom('', 'u', 'v');
  const declarations = fc.subarray([
    ' xmlns="u"',
    ' xmlns:p="u"',
    ' xmlns:q="v"',
    ' xmlns:ns1="w"',
  ]);
  const urisIn = (top: Element) =>
    [top, ...top.descendants('*')].map((each) => each.namespaceURI ?? '');
  const property = fc.property(
    fc.array(fc.tuple(uri, uri), { minLength: 1, maxLength: 5 }),
    fc.array(fc.tuple(declarations, fc.nat(4), uri), { minLength: 1, maxLength: 3 }),
    (levels, homes) => {
      let top = levels.reduceRight<Element | undefined>(
        (child, [own, other]) => element(`{${own}}e`, { [`{${other}}k`]: 1 }, child),
        undefined,
      )!;
      const expected = levels.map(([own]) => own);
      for (const [declared, level, renamed] of homes) {
        const all = [top, ...top.descendants('*')];
        all[level % all.length].rename(`{${(expected[level % all.length] = renamed)}}f`);
        expect(urisIn(parse(String(element('w', clone(top)))).root).slice(1)).toEqual(expected);
        const { root } = parse(`<r${declared.join('')}/>`);
        root.append(top);
        expect(urisIn(root).slice(1)).toEqual(expected);
        const again = parse(String(root)).root;
        expect(urisIn(again).slice(1)).toEqual(expected);
        again.descendants('*').forEach((each, index) => {
          expect(each.getAttribute(`{${levels[index][1]}}k`)).toBe('1');
        });
        top = root.child('*')!;
      }
    },
  );
  fc.assert(property, seeded(24, 3000));
});

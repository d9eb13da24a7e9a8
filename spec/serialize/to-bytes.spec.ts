import fc from 'fast-check';
import {
  cdata,
  comment,
  Comment,
  parse,
  parseHTML,
  ProcessingInstruction,
  toBytes,
} from '../../lib/entries/index.js';
import { declared, raw, soups, utf16, written } from '../encoding/files.js';
import { seeded } from '../run-size.js';

describe('toBytes', () => {
  const latin = () => parse(raw(declared('ISO-8859-1', '<a>x</a>')));

  test('writes a character that the encoding lacks as a reference', () => {
    const document = latin();
    document.root!.setAttribute('k', '€').text = 'é😀';
    expect(written(document)).toBe(declared('ISO-8859-1', '<a k="&#x20AC;">\xe9&#x1F600;</a>'));
  });

  test('refuses such a character in a comment or a name, and says where', () => {
    const document = latin();
    document.push(new Comment('<!--€-->'));
    expect(() => toBytes(document)).toThrow(/^1:56: ISO-8859-1 has no U\+20AC.*Comment/);
    const named = latin();
    named.root!.setAttribute('語', '');
    expect(() => toBytes(named)).toThrow('U+8A9E');
  });

  test('keeps the bytes of what an edit did not touch', () => {
    const document = parse(raw(declared('Shift_JIS', '<a j="\x87\x90">\x81\xe0<b/>\x87\x90</a>')));
    document.root!.setAttribute('k', '1');
    expect(written(document)).toContain('<a j="\x87\x90" k="1">\x81\xe0<b/>\x87\x90</a>');
  });

  test('follows the declaration of a string, and one that was replaced', () => {
    expect(written(parse(declared('ISO-8859-1', '<a>é</a>')))).toContain('>\xe9<');
    expect(written(parse(declared('UTF-16', '<a/>')))).toMatch(/^\xff\xfe<\0/);
    expect(written(parse('\ufeff<a/>'))).toBe('\xef\xbb\xbf<a/>');
    const document = parse(raw(declared('ISO-8859-1', '<a>\xe9</a>')));
    document[0] = new ProcessingInstruction(declared('UTF-8', ''));
    expect(written(document)).toContain('>\xc3\xa9<');
  });
});

describe('a label in XML that promises less than the web reads', () => {
  const CASES = [
    ['ISO-8859-9', '€', '\x80', 'windows-1254'],
    ['TIS-620', '…', '\x85', 'windows-874'],
    ['GB2312', '國', '\x87\xf8', 'GBK'],
    ['Shift_JIS', '①', '\x87\x40', 'Windows-31J'],
    ['EUC-KR', '똠', '\x8c\x63', 'windows-949'],
    ['Big5', '碁', '\xf9\xd6', 'cp950'],
    ['EUC-JP', '①', '\xad\xa1', undefined],
    ['ISO-2022-JP', '①', '\x1b$B-!\x1b(B', undefined],
    ['windows-1252', '\x81', '\x81', 'ISO-8859-1'],
  ] as const;

  describe.each(CASES)('%s', (label, character, bytes, wider) => {
    const reference = `&#x${character.codePointAt(0)!.toString(16).toUpperCase()};`;

    test('gets a reference for a new character of the vendor', () => {
      const document = parse(raw(declared(label, `<a><b>${bytes}</b><c/></a>`)));
      document.root!.child('c')!.text = character;
      expect(written(document)).toBe(declared(label, `<a><b>${bytes}</b><c>${reference}</c></a>`));
      expect(written(parse(declared(label, `<a>${character}</a>`)))).toContain(reference);
      if (wider) expect(written(parse(declared(wider, `<a>${character}</a>`)))).toContain(bytes);
    });

    test('keeps one that the file has, in a text that is edited around it', () => {
      const document = parse(raw(declared(label, `<a>1 ${bytes} 1</a>`)));
      document.root!.text = `2 ${character} 2`;
      expect(written(document)).toBe(declared(label, `<a>2 ${bytes} 2</a>`));
    });

    test('lets a comment have one only if the file has it', () => {
      const document = parse(raw(declared(label, `<a>${bytes}</a>`)));
      document.root!.append(comment(character));
      expect(written(document)).toContain(`<!--${bytes}-->`);
      const without = parse(raw(declared(label, '<a/>')));
      without.root!.append(cdata(character));
      expect(() => toBytes(without)).toThrow(`${label.toUpperCase()} has no U+`);
    });
  });

  test('UCS-2 gets a reference for a character past U+FFFF', () => {
    const file = utf16(`\ufeff${declared('ISO-10646-UCS-2', '<a>😀</a>')}`).swap16();
    const document = parse(file);
    document.root!.text += '語🌲';
    expect(Buffer.from(toBytes(document)).swap16().toString('utf16le')).toContain(
      '>😀語&#x1F332;<',
    );
  });

  test('does not hold for a page, which browsers read', () => {
    expect(written(parseHTML('<meta charset=iso-8859-9>€'))).toMatch(/>\x80$/);
  });
});

test('the name of an entity takes no reference', () => {
  const doctype = '<!DOCTYPE a SYSTEM "a.dtd">';
  const withRoot = (root: string) => parse(declared('US-ASCII', doctype + root));
  expect(() => toBytes(withRoot('<a>&café;</a>'))).toThrow('U+00E9');
  expect(() => toBytes(withRoot('<a k="&café;"/>'))).toThrow('U+00E9');
  expect(written(withRoot('<a>é&e;é</a>'))).toContain('>&#xE9;&e;&#xE9;<');
});

test('a bad byte stays when another word of its text is edited', () => {
  const page = parseHTML(raw('<meta charset=utf-8><p>old caf\xe9 old</p>'));
  const p = page.child('p')!;
  p.text = p.text.replaceAll('old', 'new');
  expect(written(page)).toBe('<meta charset=utf-8><p>new caf\xe9 new</p>');
});

test('thousands of lines keep their bad bytes between two edits, also when they change places', () => {
  const lines = Array.from(
    { length: 5000 },
    (_, i) => `<p>${i % 2000} ${'\xe9\xff\x80'[i % 3]}</p>\n`,
  );
  const page = parseHTML(raw(lines.join('')), { encoding: 'utf-8' });
  page.push(...page.splice(1000, 1000), ...page.splice(0, 1000));
  const moved = [...lines.slice(2000), ...lines.slice(1000, 2000), ...lines.slice(0, 1000)];
  // Lines that read the same take their bytes in order.
  const order = (all: string[]) =>
    all.toSorted((a, b) => parseInt(a.slice(3)) - parseInt(b.slice(3)));
  const output = written(page).split(/(?<=\n)/);
  expect(output.map((line) => line.slice(0, -6))).toEqual(moved.map((line) => line.slice(0, -6)));
  expect(order(output)).toEqual(order(lines));
});

test('whatever the bytes and the edits, a page reads back as it is, and the rest keeps its bytes', () => {
  const edits = fc.array(
    fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom('', 'A', '0', '語', '\\', ' ', '\n', 'B')),
    { maxLength: 4 },
  );
  fc.assert(
    fc.property(soups, edits, ({ encoding, bytes, encode }, edits) => {
      // The middle of a plaintext element is one Text, whatever it holds.
      const page = parseHTML(Buffer.concat([encode('<i>1</i><plaintext>'), bytes]), { encoding });
      const [first, rest] = page.children() as any[];
      first.text = '2';
      expect(Buffer.from(toBytes(page))).toEqual(
        Buffer.concat([encode('<i>2</i><plaintext>'), bytes]),
      );

      const characters = [...rest.slice(1).join('')];
      for (const [at, count, added] of edits)
        characters.splice(at % (characters.length + 1), count, added);
      const edited = parseHTML(`<plaintext>${characters.join('')}`)[0] as any;
      rest.splice(1, Infinity, ...edited.slice(1));
      let again;
      try {
        again = parseHTML(toBytes(page), { encoding });
      } catch (error: any) {
        // Raw text takes no reference.
        return void expect(error.message).toMatch(/has no U\+(FFFD|8A9E|00CA|0304)/);
      }
      expect(String(again)).toBe(String(page));
    }),
    seeded(15, 3000),
  );
});

import fc from 'fast-check';
import { parse, rewriteBytes, toBytes, type Element } from '../../lib/entries/index.js';
import { declared, raw, soups } from '../encoding/files.js';
import { seeded } from '../run-size.js';

async function rewritten(source: any, edit: (twig: Element) => any = () => {}, options?: object) {
  const chunks = [];
  for await (const chunk of rewriteBytes(source, 'b', edit, options)) chunks.push(chunk);
  return Buffer.concat(chunks).toString('latin1');
}

const mark = (twig: Element) => void twig.setAttribute('k', '\\');

describe('rewriteBytes of a string', () => {
  test('writes references in text and values', async () => {
    expect(await rewritten([...`\ufeff${declared('US-ASCII', '<a k="é">é<b>é</b>é</a>')}`])).toBe(
      declared('US-ASCII', '<a k="&#xE9;">&#xE9;<b>&#xE9;</b>&#xE9;</a>'),
    );
  });

  test.each(['<![CDATA[é]]>', '<!--é-->', '<?p é?>', '<é/>', '<c é=""/>'])(
    'refuses %s under US-ASCII at the place that toBytes names',
    async (markup) => {
      const source = declared('US-ASCII', `<a>\n<b/>\n ${markup}</a>`);
      const error: any = await rewritten([...source]).catch((error) => error);
      expect(error.message).toMatch(/^3:\d+: US-ASCII has no U\+00E9/);
      expect(() => toBytes(parse(source))).toThrow(error.message);
    },
  );

  test('writes a reference in a noscript only if that is not raw text', async () => {
    const page = '<meta charset=latin1><noscript>語</noscript>';
    expect(await rewritten(page, undefined, { mode: 'html' })).toContain('&#x8A9E;');
    await expect(rewritten(page, undefined, { mode: 'html', scripting: true })).rejects.toThrow(
      'U+8A9E',
    );
  });

  test('takes the encoding of a page from a <meta> after the first twig', async () => {
    const page = '<title>é</title><b>語</b><meta charset=latin1>';
    expect(await rewritten(page, undefined, { mode: 'html' })).toBe(page.replace('語', '&#x8A9E;'));
    await expect(
      rewritten(`${page}<script>語</script>`, undefined, { mode: 'html' }),
    ).rejects.toThrow('U+8A9E');
  });
});

describe('rewriteBytes of bytes', () => {
  test('keeps the characters of a vendor, and writes new ones as references', async () => {
    const source = declared('Shift_JIS', '<a><!--\x87\x40--><b>\x87\x40</b></a>');
    const edit = (twig: Element) => void (twig.text += '②');
    expect(await rewritten(raw(source), edit)).toBe(source.replace('</b>', '&#x2461;</b>'));
    expect(await rewritten(raw(source), edit, { expandEntities: true })).toContain(
      '<!--\x87\x40-->',
    );
  });

  test('keeps the character set of ISO-2022-JP around an edit', async () => {
    const source = raw(declared('ISO-2022-JP', '<a>\x1b$B0!\x1b(J<b/>\\</a>\x1b(B'));
    const output = await rewritten(source, mark);
    const { root } = parse(raw(output));
    expect([root!.text, (root!.children()[1] as Element).getAttribute('k')]).toEqual(['亜¥', '\\']);
    expect(output.endsWith('</a>\x1b(B')).toBe(true);
  });

  test('gives any bytes back, and reads back as the edited tree does', async () => {
    await fc.assert(
      fc.asyncProperty(
        soups,
        fc.nat(9),
        fc.boolean(),
        async ({ encoding, bytes, encode }, size, isHtml) => {
          const file = Buffer.concat([
            encode('<a><b/>'),
            bytes,
            encode('<b>'),
            bytes,
            encode('</b></a>'),
          ]);
          const options = { encoding, recover: true, mode: isHtml ? 'html' : 'xml' } as const;
          const chunks = Array.from({ length: file.length }, (_, i) =>
            file.subarray(i * (size + 1), (i + 1) * (size + 1)),
          );
          expect(await rewritten(chunks, undefined, options)).toBe(file.toString('latin1'));

          const text = String(parse(file, options));
          const again = String(parse(raw(await rewritten(chunks, mark, options)), options));
          expect(again.replace(/ ?k="\\" ?/g, '').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
        },
      ),
      seeded(2, 600),
    );
  });
});

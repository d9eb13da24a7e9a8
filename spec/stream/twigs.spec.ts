import { element, REMOVE, rewrite, rewriteBytes, STOP, twigs } from '../../lib/entries/index.js';

const FEED = `<!DOCTYPE feed [<!ENTITY co 'A &amp; B'>]>\r
<feed xmlns='urn:f' xmlns:m="urn:m">\r
  <item id = '1'><m:by>&co;</m:by></item>\r
  <!-- keep -->\r
  <old>\r
    <item id='2'/>\r
  </old>\r
  <item id='3'><item id='4'/></item>\r
</feed>\r
`;

async function all<T>(iterable: AsyncIterable<T>) {
  const items: T[] = [];
  for await (const item of iterable) items.push(item);
  return items;
}
const ids = async (pattern: any) =>
  (await all(twigs([...FEED], pattern))).map((twig) => twig.getAttribute('id')).join('');
const rewritten = async (edit: any, source: any = [...FEED], pattern: any = 'item') =>
  (await all(rewrite(source, pattern, edit))).join('');

describe('twigs', () => {
  test.each([
    ['item', '123'],
    ['{urn:f}item', '123'],
    ['{urn:m}item', ''],
    [{ id: /[24]/ }, '24'],
    [(tag: any, ancestors: any) => tag.isTag('item') && ancestors.at(-1).isElement('old'), '2'],
  ])('for %p are the outermost matches', async (pattern, expected) => {
    expect(await ids(pattern)).toBe(expected);
  });

  test('are full elements, which know their margins, entities and namespaces', async () => {
    const [first] = await all(twigs(Buffer.from(FEED), 'item'));
    expect(String(first)).toBe("  <item id = '1'><m:by>&co;</m:by></item>\r\n");
    expect(first.childText('{urn:m}by')).toBe('A & B');
  });

  test('before a cut are delivered', async () => {
    const seen: string[] = [];
    const read = async () => {
      for await (const twig of twigs('<a>\n<b>1</b>\n<b>2', 'b')) seen.push(twig.text);
    };
    await expect(read()).rejects.toMatchObject({ code: 'unclosed-element', line: 3, column: 5 });
    expect(seen).toEqual(['1']);
  });

  test('come from HTML too', async () => {
    const items = await all(twigs('<ul><LI>a<li>b&nbsp;</ul>', 'li', { mode: 'html' }));
    expect(items.map((item) => item.text)).toEqual(['a', 'b\xa0']);
  });

  test('cannot be chosen by their text', async () => {
    await expect(ids(/x/)).rejects.toThrow('chosen by its start tag');
  });
});

describe('rewrite', () => {
  test('copies everything if the edit changes nothing', async () => {
    expect(await rewritten(() => {})).toBe(FEED);
    expect(await rewritten(() => {}, Buffer.from(`\ufeff${FEED}`))).toBe(`\ufeff${FEED}`);
  });

  test('takes edits in place, replacements and removals, from an async edit too', async () => {
    const output = await rewritten(async (item: any) => {
      const id = item.getAttribute('id');
      if (id === '1') item.setAttribute('id', '<1>');
      else return id === '2' ? REMOVE : element('new');
    });
    expect(output).toBe(
      FEED.replace("'1'", "'&lt;1&gt;'")
        .replace("    <item id='2'/>\r\n", '')
        .replace("<item id='3'><item id='4'/></item>", '<new/>'),
    );
  });

  test('keeps the text around a twig that is removed from mixed content', async () => {
    expect(await rewritten(() => REMOVE, '<p>a<b/>\nc</p>', 'b')).toBe('<p>a\nc</p>');
  });

  test('only copies after STOP', async () => {
    const edit = jest.fn(() => STOP);
    expect([await rewritten(edit), edit.mock.calls.length]).toEqual([FEED, 1]);
  });

  test('refuses to leave a document without its root', async () => {
    await expect(rewritten(() => REMOVE, '<item/>')).rejects.toThrow('root element');
  });

  test('gives all that came before a fault', async () => {
    let output = '';
    const read = async () => {
      for await (const chunk of rewrite('<a><b/>x<c/>&</a>', 'b', () => 'B')) output += chunk;
    };
    await expect(read()).rejects.toThrow('[bare-ampersand]');
    expect(output).toBe('<a>Bx<c/>');
  });

  test.each([1, 1000])('as bytes keeps the encoding, in chunks of %d', async (size) => {
    const source =
      '<?xml version="1.0" encoding="Shift_JIS"?><a>\x87\x90<b>\x87\x90</b>\x81\xe0</a>';
    const bytes = Buffer.from(source, 'latin1');
    const chunks = size === 1 ? Array.from(bytes, (byte) => Uint8Array.of(byte)) : [bytes];
    const output = await all(rewriteBytes(chunks, 'b', (b) => b.setAttribute('k', 'é')));
    expect(Buffer.concat(output).toString('latin1')).toBe(source.replace('<b>', '<b k="&#xE9;">'));
  });

  test('as bytes keeps a byte order mark', async () => {
    const bytes = Buffer.from(`\ufeff${FEED}`, 'utf16le');
    expect(Buffer.concat(await all(rewriteBytes(bytes, 'item', () => {})))).toEqual(bytes);
  });
});

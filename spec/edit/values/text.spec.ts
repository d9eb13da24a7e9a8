import { leavesWithValue, setTextKeepingComments } from '../../../lib/edit/values/text.js';
import {
  CDATASection,
  cdata,
  element,
  parse,
  parseHTML,
  Text,
} from '../../../lib/entries/index.js';

const UNREAD = '<!DOCTYPE p SYSTEM "p.dtd">';
const DECLARED = '<!DOCTYPE p [<!ENTITY prod "Acme Tool"><!ENTITY logo "<img/>">]>';

/** Replaces in the text of the first element, and checks that the result reads as the new text. */
function replaced(read: typeof parse, source: string, search: string | RegExp, by: string): string {
  const document = read(source);
  const value = document.root!.text.replaceAll(search, by);
  document.root!.text = value;
  expect([document.root!.text, read(String(document)).root!.text]).toEqual([value, value]);
  return String(document);
}

describe('replacing part of a text changes only that part', () => {
  test.each([
    `${UNREAD}<p>&prod; old</p>`,
    `${UNREAD}<p>old&prod;old &amp;prod; old</p>`,
    `${DECLARED}<p>old &prod; old&logo; &logo;old</p>`,
    '<p>&quot;old&quot; -> &#233; old &#x41;old&#65;old</p>',
    '<p>old <![CDATA[<b>a</b>]]></p>',
    '<p>a<![CDATA[old & old]]>b<![CDATA[c]]><![CDATA[]]> old</p>',
    '<p>\r\n  old\n  b\r  old\r\n  </p>',
    '<p>\n  <![CDATA[\n old \n]]>\n</p>',
  ])('in %j', (source) => {
    expect(replaced(parse, source, 'old', 'new')).toBe(source.replaceAll('old', 'new'));
  });

  test.each([
    '<p>old {{> part}} &copy;</p>',
    '<p>R&D < old &copy old &copyright &#x80;\0old</p>',
    '<p>old </span> old </> old</p>',
    '<pre>\r\n\r\nold\n</pre>',
    '<textarea>\n<b>old</b> &lt;\0</textarea>',
    '<script>\r\n  old < 1 && b\r\n</script>',
    '<script><!-- write("<script>old</script>") --></script>',
    '<svg>old<![CDATA[<b>]]> old</svg>',
    '<li>old\n<li>b',
  ])('in the HTML %j', (source) => {
    expect(replaced(parseHTML, source, 'old', 'new')).toBe(source.replaceAll('old', 'new'));
  });

  test.each<[string, string | RegExp, string, string]>([
    [DECLARED + '<p>&prod; 1</p>', 'Tool', 'Kit', DECLARED + '<p>Acme Kit 1</p>'],
    [DECLARED + '<p>&prod;</p>', /^/g, 'Acme and ', DECLARED + '<p>Acme and &prod;</p>'],
    [UNREAD + '<p>&a; &b;</p>', /(.+) (.+)/g, '$2 $1', UNREAD + '<p>&b; &a;</p>'],
    [UNREAD + '<p>&a; x</p>', 'x', '&a;', UNREAD + '<p>&a; &amp;a;</p>'],
    ['<p>a <![CDATA[<b>]]></p>', /$/g, '!', '<p>a <![CDATA[<b>]]>!</p>'],
    ['<p><![CDATA[<b>]]></p>', /$/g, '!', '<p><![CDATA[<b>!]]></p>'],
    ['<p><![CDATA[]]></p>', /$/g, '<', '<p><![CDATA[<]]></p>'],
    ['<p>\n  <![CDATA[x]]>\n</p>', /^.*$/gs, 'a x', '<p><![CDATA[a x]]></p>'],
    ['<p>See <![CDATA[<b>a</b>]]></p>', /.+/g, 'hello', '<p>hello</p>'],
    ['<p>&#233; <b>&quot;old</b></p>', 'old', 'new', '<p>&#233; &quot;new</p>'],
    ['<p>&#x1F600;😁</p>', '😀', '😂', '<p>😂😁</p>'],
  ])('in %j, %s by %j', (source, search, by, expected) => {
    expect(replaced(parse, source, search, by)).toBe(expected);
  });
});

describe('old and new characters do not spell something else together', () => {
  test.each([
    ['<p>]]x></p>', '', '<p>]]&gt;</p>'],
    ['<p>]x></p>', ']', '<p>]]&gt;</p>'],
    ['<p>a\rx\n</p>', '', '<p>a\r\r\n</p>'],
    ['<p><![CDATA[]]x>]]></p>', '', '<p><![CDATA[]]]]><![CDATA[>]]></p>'],
    ['<p><![CDATA[<x<]]></p>', '\r', '<p><![CDATA[<]]>&#13;<![CDATA[<]]></p>'],
  ])('in %j, with x as %j', (source, by, expected) => {
    expect(replaced(parse, source, 'x', by)).toBe(expected);
  });

  test.each([
    ['<p>&amX</p>', 'p;', '<p>&amp;amp;</p>'],
    ['<p>&amXp;</p>', '', '<p>&amp;amp;</p>'],
    ['<p>&notX</p>', 'in;', '<p>¬in;</p>'],
    ['<p>&#23X</p>', '3', '<p>\x173</p>'],
    ['<p>< X</p>', 'b', '<p>< b</p>'],
    ['<title><X></title>', '/title', '<title>&lt;/title></title>'],
  ])('in the HTML %j, with X as %j', (source, by, expected) => {
    expect(replaced(parseHTML, source, 'X', by)).toBe(expected);
  });

  test('a bare "<" is escaped when a letter comes to follow it', () => {
    expect(replaced(parseHTML, '<p>< b></p>', ' ', '')).toBe('<p>&lt;b></p>');
  });
});

describe('setting the text that was read', () => {
  test.each(['<p>&quot;q&quot; -> &#233;</p>', '<p><![CDATA[]]></p>', '<p>\r\n </p>', '<p />'])(
    'changes no byte of %j',
    (source) => {
      const root = parse(source).root!;
      const leaves = [...root];
      root.text = String(root.text);
      expect(root.every((leaf, index) => leaf === leaves[index])).toBe(true);
      expect(String(root)).toBe(source);
    },
  );

  test('still takes out elements and comments', () => {
    const root = parse('<p>&#65;<b>b</b><!--c--></p>').root!;
    root.text = 'Ab';
    expect(String(root)).toBe('<p>&#65;b</p>');
  });
});

test('margins that stay are still margins', () => {
  const root = parse('<p>\n  old\n  </p>').root!;
  root.text = root.text.replace('old', 'new');
  expect(root.map(String)).toEqual(['<p>\n', '  new\n', '  </p>']);
});

test('the text of a script is escaped when it becomes that of a paragraph', () => {
  const root = parseHTML('<p><script>a <b &amp;</script> old</p>').root!;
  root.text = root.text.replace('old', 'new');
  expect(String(root)).toBe('<p>a &lt;b &amp;amp; new</p>');
});

test('plaintext gets no end tag, which would be text', () => {
  expect(replaced(parseHTML, '<plaintext>a\n', 'a\n', 'b')).toBe('<plaintext>b');
});

test.each([
  ['<v>1<!-- keep --></v>', '2', '<v>2<!-- keep --></v>'],
  ['<v><?a b?>1</v>', '2', '<v><?a b?>2</v>'],
  ['<v>1.<!-- c -->0</v>', '1.5', '<v>1.<!-- c -->5</v>'],
  ['<v>\n  <!-- c -->\n  1\n</v>', '\n  \n  2\n', '<v>\n  <!-- c -->\n  2\n</v>'],
  ['<v>\n  <!-- c -->\n  1\n</v>', '2', '<v><!-- c -->2</v>'],
  ['<v>1<!-- c --></v>', '', '<v><!-- c --></v>'],
  ['<v><a/>1<!-- c --></v>', '2', '<v>2<!-- c --></v>'],
  ['<v><!-- c --></v>', '2', '<v><!-- c -->2</v>'],
])('the comments of %j stay when it gets the text %j', (source, value, expected) => {
  const root = parse(source).root!;
  setTextKeepingComments(root, value);
  expect([String(root), root.text]).toEqual([expected, value]);
});

describe('a new value for one leaf', () => {
  test('keeps its spelling and its kind', () => {
    const root = parse(`${UNREAD}<p>&prod; v1<![CDATA[<v1>]]>\n</p>`).root!;
    const [text, section] = [root.child(Text)!, root.child(CDATASection)!];
    expect(leavesWithValue(text, '&prod; v2', root).map(String)).toEqual(['&prod; v2']);
    expect(leavesWithValue(section, '<v2>', root).map(String)).toEqual(['<![CDATA[<v2>]]>']);
    expect(leavesWithValue(text, '', root)).toEqual([]);
  });

  test('reads a section that a builder had to split', () => {
    const section = cdata('a]]>b\rc');
    const leaves = leavesWithValue(section, 'a]]>b\rd', element('p', section));
    expect(leaves.join('')).toBe(String(section).replace('c', 'd'));
  });
});

describe('in a long text', () => {
  const line = (n: number): string => `${n % 7} &quot;w${n % 13}&quot; old -> &#233;\r\n`;
  const lines = Array.from({ length: 8000 }, (_, n) => line(n)).join('');

  test.each(['new', '', 'w1', '3 w2 new'])('each of thousands of words can become %j', (by) => {
    const result = replaced(parse, `<p>${lines}</p>`, 'old', by);
    expect(result === `<p>${lines.replaceAll('old', by)}</p>`).toBe(true);
  });

  test('a long insertion does not hide the changes after it', () => {
    const numbered = Array.from({ length: 4000 }, (_, n) => `${n} &#233; old\n`).join('');
    const insertion = Array.from({ length: 3000 }, (_, n) => `${(n * 7) % 4000} `).join('');
    const edit = (text: string): string =>
      text.replaceAll('old', 'new').replace('\n100 ', `\n${insertion}100 `);
    const root = parse(`<p>${numbered}</p>`).root!;
    root.text = edit(root.text);
    expect(String(root) === `<p>${edit(numbered)}</p>`).toBe(true);
  });

  test('an unrelated value reads back', () => {
    const value = Array.from({ length: 30000 }, (_, n) => `w${(n * n) % 11}"é${n % 5}`).join(' ');
    replaced(parse, `<p>${lines}</p>`, /^.*$/gs, value);
  });
});

describe('new lines of text end as those of the document do', () => {
  test.each([
    '<r>\r\n  <N>a</N> <!-- c -->\r\n</r>',
    '<r><N>a</N> <!-- c -->\r\n</r>',
    '<?xml version="1.0"?>\r\n<r><s><N>a</N></s></r>',
    '<r>\n<N>a\r\n</N></r>',
  ])('in %j', (source) => {
    const element = parse(source).descendant('N')!;
    element.text = '1\n2';
    expect(element.innerHTML).toBe('1\r\n2');
  });
});

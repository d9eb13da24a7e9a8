import fc from 'fast-check';
import { parse as parse5, type DefaultTreeAdapterMap } from 'parse5';
import {
  body,
  DocumentFragment,
  parse,
  parseHTML,
  readableText,
  REMOVE,
  tags,
  transform,
  type ParentNode,
} from '../../lib/entries/index.js';
import { noteChange } from '../../lib/nodes/changes.js';
import { seeded } from '../run-size.js';

const { script, p, div } = tags;

describe('body', () => {
  test.each([
    '<head><noscript><p>x</noscript></head><BODY class=a><div>Story</div><body></BODY>',
    '<html><body>a</body>\n<script>s</script><!--c--><div id=root></div></html>',
    '<center><body>a</body></center>',
  ])('of %j is the page’s own element, which holds all that shows', (source) => {
    const page = parseHTML(source);
    expect(body(page)).toBe(page.descendant('body'));
  });

  test('of XML is its body element, whatever stands beside it', () => {
    expect(body(parse('<html xmlns="u"><head/>a<body/></html>')).nodeName).toBe('body');
  });

  test.each([
    [
      '<!doctype html><!--c--><title>t</title>\n<p>a</p><script>s</script>',
      '<p>a</p><script>s</script>',
    ],
    ['<html><head><meta></head><link>a <b>b</b></html><!--c-->', 'a <b>b</b>'],
    ['<div>pre</div><body><p>one</p></body><p>two</p>', '<div>pre</div><p>one</p><p>two</p>'],
    ['<html>a<body>\nb</body></html>\n<img>', 'a\nb\n<img>'],
    ['a</p>b</x>\nc', 'a</p>b\nc'],
    ['<title>t</title>', ''],
    ['<frameset><frame></frameset>', ''],
  ])('of %j is a fragment of what a browser would put there', (source, expected) => {
    const page = parseHTML(source);
    const content = body(page);
    expect([content.isFragment(), String(content), String(page)]).toEqual([true, expected, source]);
  });

  test('looks like any fragment, and leaves its nodes in the page', () => {
    const page = parseHTML('<p>a</p>');
    const content = body(page);
    expect(content.child('p')!.parentNode).toBe(page);
    expect(content).toStrictEqual(DocumentFragment.of(parseHTML('<p>a</p>').root!));
  });

  test('has the words of parse5’s body, wherever the page puts its tags', () => {
    type Node5 = DefaultTreeAdapterMap['node'];
    const textOf = (node: Node5): string =>
      'value' in node
        ? node.value
        : 'childNodes' in node && node.nodeName !== 'title'
          ? node.childNodes.map(textOf).join('')
          : '';
    const parts =
      '<html> </html> <head> </head> <body> </body> <b> </b> <title>t</title> <meta> <!--c--> a b';
    const source = fc.array(fc.constantFrom(...parts.split(' '), '\n', ' '), { maxLength: 12 });
    const property = fc.property(source, (all) => {
      const html = parse5(all.join('')).childNodes.find((node) => 'tagName' in node)!;
      const expected = textOf(html.childNodes.find(({ nodeName }) => nodeName === 'body')!);
      expect(readableText(body(parseHTML(all.join(''))))).toBe(
        expected.trim().replace(/\s+/g, ' '),
      );
    });
    fc.assert(property, seeded(17, 1000));
  });
});

describe('an edit of the fragment acts on the page', () => {
  const SPLIT = '<html><i>1</i><body><b>2</b></body><u>3</u></html>';
  const edits: [string, string, (content: ParentNode) => unknown, string][] = [
    [
      'append',
      '<title>a</title><div></div>',
      (all) => all.append(script()),
      '<title>a</title><div></div><script></script>',
    ],
    [
      'append to nothing',
      '<html><head></head></html>',
      (all) => all.append(p('x')),
      '<html><head></head><p>x</p></html>',
    ],
    ['append after the body', SPLIT, (all) => all.append('x'), SPLIT.replace('</u>', '</u>x')],
    [
      'append in the body',
      '<i>1</i><body></body>',
      (all) => all.append('x'),
      '<i>1</i><body>x</body>',
    ],
    [
      'prepend',
      '<title>a</title><p>b</p>',
      (all) => all.prepend(div()),
      '<title>a</title><div></div><p>b</p>',
    ],
    [
      'insertBefore',
      SPLIT,
      (all) => all.insertBefore('x', all.child('b')!),
      SPLIT.replace('<b>', 'x<b>'),
    ],
    [
      'insertAfter',
      SPLIT,
      (all) => all.insertAfter('x', all.child('i')!),
      SPLIT.replace('</i>', '</i>x'),
    ],
    [
      'replaceChild',
      SPLIT,
      (all) => all.replaceChild('x', all.child('b')!),
      SPLIT.replace('<b>2</b>', 'x'),
    ],
    [
      'removeChild',
      SPLIT,
      (all) => all.removeChild(all.child('u')!),
      SPLIT.replace('<u>3</u>', ''),
    ],
    [
      'a move',
      SPLIT,
      (all) => all.append(all.child('b')),
      '<html><i>1</i><body></body><u>3</u><b>2</b></html>',
    ],
    [
      'replaceChildren',
      '<title>a</title>b</p><i>c</i>',
      (all) => all.replaceChildren(p('x')),
      '<title>a</title><p>x</p>',
    ],
    [
      'setChildText',
      '<i>1</i>',
      (all) => all.setChildText('i', 2).setChildText('b', '<'),
      '<i>2</i><b>&lt;</b>',
    ],
    [
      'innerHTML',
      '<title>a</title><p>b</p>',
      (all) => (all.innerHTML = '<I>x</I> y'),
      '<title>a</title><I>x</I> y',
    ],
    [
      'transform',
      SPLIT,
      (all) =>
        transform(all, { visitElement: (node) => (node.isElement('b') ? REMOVE : undefined) }),
      SPLIT.replace('<b>2</b>', ''),
    ],
  ];

  test.each(edits)('%s', (_, source, edit, expected) => {
    const page = parseHTML(source);
    const content = body(page);
    edit(content);
    expect(String(page)).toBe(expected);
    expect(String(content)).toBe(body(page).innerHTML);
  });

  test('so does a node’s own remove, which shows when the fragment is next read', () => {
    const page = parseHTML(SPLIT);
    const content = body(page);
    content.child('i')!.remove();
    expect(String(page)).toBe(SPLIT.replace('<i>1</i>', ''));
    expect(readableText(content)).toBe('23');
    content.child('u')!.replaceWith('x');
    expect(String(content)).toBe('<b>2</b>x');
  });

  test('reading it undoes no Array method', () => {
    const content = body(parseHTML(SPLIT));
    content.pop();
    expect(String(content)).toBe('<i>1</i><b>2</b>');
  });

  test('its text can be set', () => {
    const page = parseHTML('<title>a</title><p>b<p>c');
    Object.assign(body(page), { text: '<' });
    expect(String(page)).toBe('<title>a</title>&lt;');
  });

  test.each([
    ['<title>a</title>', '<title>a</title><body><script></script>'],
    ['<html><head></head>b</html>', '<html><head></head><body><script></script>b</html>'],
  ])(
    'a script at the start of %j gets the <body> that keeps it out of the head',
    (source, edited) => {
      const page = parseHTML(source);
      body(page).prepend(script());
      expect(String(page)).toBe(edited);
      expect(body(page).child('script')).toBeDefined();
    },
  );

  test('after any run of edits it holds what it would if it were filled anew', () => {
    const parts = '<html> </html> <body> </body> <b>x</b> <p>y</p> <p>z </p> <hr> <!--c--> a';
    const source = fc.array(fc.constantFrom(...parts.split(' '), '\n', ' '), { maxLength: 14 });
    const steps = fc.array(fc.tuple(fc.nat(5), fc.nat(20)), { minLength: 1, maxLength: 6 });
    const property = fc.property(source, steps, (all, edits) => {
      const page = parseHTML(`<title>t</title>${all.join('')}`);
      const content = body(page);
      for (const [kind, index] of edits) {
        const ref = content.children()[index % content.children().length];
        if (!content.isFragment() || ref === undefined) return;
        if (kind < 2) content.removeChild(ref);
        else if (kind === 2) content.insertBefore([div(), 'n', script()], ref);
        else if (kind === 3) content.insertAfter(p('q'), ref);
        else if (kind === 4) content.replaceChild('r', ref);
        else content.insertBefore(script(), ref);
        const items = content.map(String);
        noteChange(page);
        content.refill!();
        expect(items).toEqual(content.map(String));
      }
    });
    fc.assert(property, seeded(17, 2000));
  });

  test('a script that it puts first stays among its children', () => {
    const content = body(parseHTML('<title>a</title><p>b</p>'));
    expect(String(content.prepend(script('1')).prepend(script('2')))).toBe(
      '<script>2</script><script>1</script><p>b</p>',
    );
  });

  test('a run of appends shows in both', () => {
    const page = parseHTML('<title>a</title>\n<p>0</p>\n');
    const content = body(page);
    for (let count = 1; count < 100; count++) content.append(p(count));
    expect([content.length, String(content)]).toEqual([100, String(page).slice(17)]);
  });

  test('a node of the head is no child of it', () => {
    const page = parseHTML('<title>a</title><p>b</p>');
    expect(() => body(page).removeChild(page.child('title')!)).toThrow(/title is not a child/);
  });
});

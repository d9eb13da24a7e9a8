import fc from 'fast-check';
import { parseFragment as parseByParse5 } from 'parse5';
import {
  cdata,
  comment,
  element,
  html,
  parse,
  parseFragment,
  parseHTML,
  REMOVE,
  tags,
  transform,
  type Content,
  type Element,
} from '../../../lib/entries/index.js';
import { awkwardString, SETTINGS } from '../arbitraries.js';
import { LEVELS } from '../../run-size.js';

const { div, br, script, li, ul, b, pre } = tags;

function edited(source: string, edit: (root: Element) => unknown): string {
  const document = parseHTML(source);
  edit(document.root!);
  return String(document);
}
const remove = (name: string) => (root: Element) => root.removeChild(root.child(name)!);

describe('a node put into HTML', () => {
  test.each<[string, Content, string]>([
    ['has an end tag, unless it is void', [div(), br(), element('BR', '')], '<div></div><br><BR>'],
    ['is raw text in a script', script('a < b && c'), '<script>a < b && c</script>'],
    ['is escaped in a title', tags.title('<b>'), '<title>&lt;b&gt;</title>'],
    ['is text instead of CDATA', div(cdata('<')), '<div>&lt;</div>'],
    [
      'closes itself in SVG',
      tags.svg({ viewBox: '0' }, tags.path()),
      '<svg viewBox="0"><path/></svg>',
    ],
    ['keeps its first line break in pre', pre('\nx'), '<pre>\n\nx</pre>'],
  ])('%s', (_, content, expected) => {
    expect(edited('<main></main>', (main) => main.append(content))).toBe(
      `<main>${expected}</main>`,
    );
  });

  test.each<[RegExp, (root: Element) => unknown]>([
    [/void element/, (r) => r.append(div(br('x')))],
    [/void element/, (r) => r.child('br')!.append('x')],
    [/script/, (r) => r.append(script('</script>'))],
    [/script/, (r) => r.child('script')!.append('<!-', '-<scr', 'ipt>')],
    [/only text/, (r) => r.child('script')!.append(b())],
    [/comment in HTML/, (r) => r.append(comment('><b>'))],
    [/twice/, (r) => r.append(div({ a: 1, A: 2 }))],
  ])('is refused if HTML cannot hold it: %s (%#)', (message, edit) => {
    const source = '<main><br><script>a</scr </script></main>';
    expect(edited(source, (r) => expect(() => edit(r)).toThrow(message))).toBe(source);
  });

  test('is written by the rules of HTML at the top of a document, after the doctype', () => {
    expect(String(parseHTML('<!doctype html>x').prepend(br()))).toBe('<!doctype html><br>x');
  });

  test('is spread over lines only between blocks', () => {
    expect(edited('<main>\n  <hr>\n</main>', (r) => r.append(ul(li(b('x'), b('y')))))).toBe(
      '<main>\n  <hr>\n  <ul>\n    <li><b>x</b><b>y</b></li>\n  </ul>\n</main>',
    );
  });
});

test('a builder wraps HTML as it is spelled, unless it makes an element of another vocabulary', () => {
  const inner = '<INPUT disabled @click=x>&nbsp;<!-- -- -->';
  const page = transform(parseHTML(`<b>${inner}</b>`), {
    visitElement: (node) => node.isElement('b') && tags.strong(node.children()),
  });
  expect(String(page)).toBe(`<strong>${inner}</strong>`);
  expect(String(tags.content(html`<input disabled>`))).toBe(
    '<content><input disabled=""/></content>',
  );
});

test('a very deep tree goes into HTML and out again', () => {
  let node = div();
  for (let level = 1; level < LEVELS; level++) node = div(node);
  const page = parseHTML('<body></body>').root!.append(node);
  expect(String(page)).toBe(`<body>${'<div>'.repeat(LEVELS)}${'</div>'.repeat(LEVELS)}</body>`);
  expect(parse(String(parse('<r/>').root!.append(node))).descendants('div')).toHaveLength(LEVELS);
});

test('a node put from HTML into XML is well-formed, and keeps its values and namespaces', () => {
  const source =
    '<P hidden title=a&amp;b>x&nbsp;<br><script>a<b</script><svg><a xlink:href=y /></svg>';
  expect(String(parse('<r/>').root!.append(parseHTML(source).root))).toBe(
    '<r><p hidden="" title="a&amp;b" xmlns="http://www.w3.org/1999/xhtml">x\xa0<br/><script>a&lt;b</script>' +
      '<svg xmlns="http://www.w3.org/2000/svg"><a xlink:href="y" xmlns:xlink="http://www.w3.org/1999/xlink"/></svg></p></r>',
  );
});

describe('where nodes meet in HTML', () => {
  test.each<[string, string, (root: Element) => unknown, string]>([
    ['no reference forms', '<p>&am<b></b>p;</p>', remove('b'), '<p>&amp;amp;</p>'],
    ['no tag forms', '<p><<b></b>i></p>', remove('b'), '<p>&lt;i></p>'],
    ['pre loses no line break', '<pre><b></b>\nx</pre>', remove('b'), '<pre>\n\nx</pre>'],
    [
      'text goes after the dropped line break',
      '<pre>\nx</pre>',
      (r) => r.prepend('y'),
      '<pre>\nyx</pre>',
    ],
    [
      'an end tag stays omitted before a peer',
      '<ul>\n  <li>a\n</ul>',
      (r) => r.append(li('b')),
      '<ul>\n  <li>a\n  <li>b</li>\n</ul>',
    ],
    [
      'an omitted end tag is written before anything else',
      '<div>\n  <p>a\n</div>',
      (r) => r.append(b('x')),
      '<div>\n  <p>a</p>\n  <b>x</b>\n</div>',
    ],
    [
      'a removal lets no text into a paragraph',
      '<div><p>a<hr>b</div>',
      remove('hr'),
      '<div><p>a</p>b</div>',
    ],
    [
      'an item with no end tag takes its line along',
      '<ul>\n  <li>a\n  <li>b\n</ul>',
      remove('li'),
      '<ul>\n  <li>b\n</ul>',
    ],
  ])('%s', (_, source, edit, expected) => {
    expect(edited(source, edit)).toBe(expected);
  });

  test('new text for an item with no end tag leaves the lines as they are', () => {
    expect(edited('<ul>\n  <li>a\n  <li>b\n</ul>', (r) => r.setChildText('li', 'x'))).toBe(
      '<ul>\n  <li>x</li>\n  <li>b\n</ul>',
    );
  });

  test('a page that was cut off swallows nothing', () => {
    expect(String(parseHTML('<p>a<!-- b').append(br()))).toBe('<p>a<!-- b--></p><br>');
    expect(String(parseHTML('a<b c="').append(br()))).toBe('a<br>');
  });

  test('an element inside pre gets no layout', () => {
    const source = '<pre><span>\n  <b></b>\n</span></pre>';
    expect(edited(source, (r) => r.child('span')!.append(br()))).toBe(
      source.replace('</span>', '<br>$&'),
    );
  });

  test('transform changes no text below pre', () => {
    const document = parseHTML('<pre><span>\n  <b>x</b>\n</span></pre>');
    transform(document, { visitElement: (node) => node.isElement('b') && REMOVE });
    expect(String(document)).toBe('<pre><span>\n  \n</span></pre>');
  });
});

describe('the html template tag', () => {
  test('reads HTML, and quotes and escapes interpolations', () => {
    const built = html`<P class=${'a "b'} hidden="${false}">&am${'p;'}<br />${div()}</P>`;
    expect(String(built)).toBe('<P class="a &quot;b">&amp;amp;<br /><div></div></P>');
  });

  test('keeps interpolated elements inside head', () => {
    expect(html`<head>${tags.meta()}</head>`.child('meta')).toBeDefined();
  });

  test.each([
    [() => html`<script>${'x'}</script>`, /in <script>/],
    [() => html`<svg><style>${'x'}</style></svg>`, /in <style>/],
    [() => html`<a ${'onclick'}></a>`, /in a name/],
    [() => html`<${'a'}>`, /in a name/],
    [() => html`<!--${'><b>'}-->`, /comment in HTML/],
  ])('refuses what could not stay text (%#)', (build, message) => {
    expect(build).toThrow(message);
  });
});

/** The names, attributes and text of every element, as parse5 reads them. */
function readByParse5(markup: string): unknown[] {
  const textOf = (node: any): string => node.value ?? node.childNodes?.map(textOf).join('') ?? '';
  const rows = (node: any): unknown[] =>
    node.tagName === undefined
      ? []
      : [
          [node.tagName, node.attrs.map((a: any) => [a.name, a.value]), textOf(node)],
          ...node.childNodes.flatMap(rows),
        ];
  return parseByParse5(markup).childNodes.flatMap(rows);
}

describe.each(['div', 'pre', 'textarea', 'title', 'script', 'style'])(
  'any string in %s',
  (name) => {
    const empty = () => parseHTML(`<${name}></${name}>`).root!;

    test.each<[string, (value: string) => Element]>([
      [
        'a builder',
        (v) =>
          parseHTML('<main></main>')
            .root!.append(element(name, { v }, v))
            .child(name)!,
      ],
      ['CDATA', (v) => empty().setAttribute('v', v).append(cdata(v))],
      [
        'single characters',
        (v) =>
          empty()
            .setAttribute('v', v)
            .append([...v]),
      ],
    ])('given through %s reads back equal by parse5, or is refused', (_, build) => {
      const property = fc.property(awkwardString, (value) => {
        let markup: string;
        try {
          markup = String(build(value));
        } catch (error) {
          expect(error).toBeInstanceOf(RangeError);
          return void expect(value).toMatch(/[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|</u);
        }
        expect(readByParse5(`${markup}<hr>`)).toEqual([
          [name, [['v', value]], value],
          ['hr', [], ''],
        ]);
      });
      fc.assert(property, SETTINGS);
    });
  },
);

test('any string in an html template reads back equal by parse5, or is refused', () => {
  const property = fc.property(awkwardString, (v) => {
    const build = () => String(html`<pre v=${v}>${v}<textarea>${v}</textarea></pre>`);
    if (v.includes('\0')) return void expect(build).toThrow(RangeError);
    expect(readByParse5(build())).toEqual([
      ['pre', [['v', v]], v + v],
      ['textarea', [], v],
    ]);
  });
  fc.assert(property, SETTINGS);
});

test('after any edits of HTML, parse5 reads what the tree holds', () => {
  const piece = fc.constantFrom(
    ...[
      '<p>a',
      '<ul>\n  <li>b\n  <li>c\n</ul>',
      '<hr>',
      '<div>\n  <br>\n</div>',
      '<pre>\n\nd</pre>',
    ],
    ...['<span></span>', '&am', 'p;', '< ', '\r', '\n', '\n  ', '<!--e-->'],
  );
  const content = fc.constantFrom<() => Content>(
    ...[() => br(), () => b('x'), () => 'p;', () => '\n', () => comment('n'), () => script('a<b')],
    () => parseFragment('i><', { mode: 'html' }),
  );
  const method = fc.constantFrom('insertBefore', 'insertAfter', 'replaceChild', 'removeChild');
  const edits = fc.array(fc.tuple(method, fc.nat(), fc.nat(), content), { maxLength: 6 });
  const property = fc.property(fc.array(piece, { maxLength: 6 }), edits, (pieces, steps) => {
    const root = parseHTML(`<main>${pieces.join('')}</main>`).root!;
    for (const [name, where, which, make] of steps) {
      const parents = [root, ...root.descendants('*')].filter(
        (node) => !/^(?:[bh]r|script)$/.test(node.nodeName),
      );
      const parent = parents[where % parents.length];
      const child = parent.children().at(which % parent.children().length);
      if (child === undefined) parent.append(make());
      else if (name === 'removeChild') parent.removeChild(child);
      else (parent as any)[name](make(), child);
    }
    const held = [root, ...root.descendants('*')].map((node) => [
      node.nodeName,
      node.attributes,
      node.text,
    ]);
    // The indentation that follows an omitted end tag is the next tag's margin here.
    const comparable = (rows: any[]) =>
      rows.map(([name, pairs, text]) => [
        name,
        pairs,
        /^(?:li|p)$/.test(name) ? text.replace(/ +$/, '') : text,
      ]);
    expect(comparable(readByParse5(String(root)))).toEqual(comparable(held));
  });
  fc.assert(property, SETTINGS);
});

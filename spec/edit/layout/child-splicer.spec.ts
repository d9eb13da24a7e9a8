import {
  Comment,
  comment,
  element,
  instruction,
  parse,
  parseFragment,
  tags,
  Text,
  toBytes,
  xml,
  type Document,
  type Element,
} from '../../../lib/entries/index.js';
import { LEVELS, SIBLINGS } from '../../run-size.js';

const { n, m } = tags;

/** The source after an edit of its root. */
function edited(source: string, edit: (root: Element, document: Document) => unknown): string {
  const document = parse(source);
  edit(document.root!, document);
  return String(document);
}
const remove = (name: string) => (root: Element) => root.removeChild(root.child(name)!);

describe('among siblings on lines of their own', () => {
  const list = '<r>\n  <a/>\n  <b/>\n</r>\n';

  test.each<[string, (root: Element) => unknown, string]>([
    ['append', (r) => r.append(n(), m()), '<a/>|<b/>|<n/>|<m/>'],
    ['prepend', (r) => r.prepend(n()), '<n/>|<a/>|<b/>'],
    ['insertBefore', (r) => r.insertBefore(n(), r.child('b')!), '<a/>|<n/>|<b/>'],
    ['insertAfter', (r) => r.insertAfter(comment('c'), r.child('a')!), '<a/>|<!--c-->|<b/>'],
    ['replaceChild', (r) => r.replaceChild([n(), m()], r.child('a')!), '<n/>|<m/>|<b/>'],
    ['removeChild', remove('a'), '<b/>'],
    [
      'setChildText',
      (r) => r.setChildText('n', 0).setChildText('a', '<'),
      '<a>&lt;</a>|<b/>|<n>0</n>',
    ],
    ['a move', (r) => r.append(r.child('a')), '<b/>|<a/>'],
  ])('%s follows their indentation and line ends', (_, edit, children) => {
    const expected = `<r>\n  ${children.replaceAll('|', '\n  ')}\n</r>\n`;
    const forWindows = (source: string) => source.replaceAll('\n', '\r\n').replaceAll('  ', '\t');
    expect(edited(list, edit)).toBe(expected);
    expect(edited(forWindows(list), edit)).toBe(forWindows(expected));
  });

  test('a new dependency reads as if it had been typed', () => {
    const pom = (extra: string) =>
      '<project xmlns="urn:pom">\n    <dependencies>\n        <!-- tests -->\n        <dependency>\n' +
      `            <groupId>a</groupId>\n        </dependency>\n${extra}    </dependencies>\n</project>\n`;
    const expected = pom(
      '        <dependency>\n            <groupId>b</groupId>\n        </dependency>\n',
    );
    const forms = [
      element('dependency', element('groupId', 'b')),
      xml`<dependency><groupId>b</groupId></dependency>`,
      xml`
        <dependency>
          <groupId>b</groupId>
        </dependency>`,
    ];
    for (const form of forms) {
      expect(edited(pom(''), (r) => r.child('dependencies')!.append(form))).toBe(expected);
      expect(form.child('groupId')!.namespaceURI).toBe('urn:pom');
    }
  });

  test('removing an item from a CRLF file with a byte order mark removes only its lines', () => {
    const project = (item: string) =>
      Buffer.from(
        '\ufeff<?xml version="1.0"?>\r\n<Project>\r\n  <ItemGroup>\r\n    <None Include="a" />\r\n' +
          `${item}  </ItemGroup>\r\n</Project>`,
      );
    const document = parse(
      project('    <Compile>\r\n      <Kind>Form</Kind>\r\n    </Compile>\r\n'),
    );
    remove('Compile')(document.descendant('ItemGroup')!);
    expect(Buffer.from(toBytes(document))).toEqual(project(''));
  });

  test.each<[string, string, (root: Element) => unknown, string]>([
    [
      'blank lines between all siblings are continued',
      '<r>\n  <a/>\n\n  <b/>\n</r>',
      (r) => r.append(n()),
      '<r>\n  <a/>\n\n  <b/>\n\n  <n/>\n</r>',
    ],
    [
      'a blank line before the end tag stays there',
      '<r>\n  <a/>\n\n</r>',
      (r) => r.append(n()),
      '<r>\n  <a/>\n  <n/>\n\n</r>',
    ],
    [
      'the last child takes the blank line before it along',
      '<r>\n  <a/>\n\n  <b/>\n</r>',
      remove('b'),
      '<r>\n  <a/>\n</r>',
    ],
    [
      'one blank line before a comment is no pattern',
      '<r>\n  <a/>\n\n  <!--c-->\n  <b/>\n</r>',
      (r) => r.prepend(n()),
      '<r>\n  <n/>\n  <a/>\n\n  <!--c-->\n  <b/>\n</r>',
    ],
    [
      'an empty tag knows the unit of its document',
      '<r>\n    <a/>\n</r>',
      (r) => r.child('a')!.append(n()),
      '<r>\n    <a>\n        <n/>\n    </a>\n</r>',
    ],
    ['an empty root opens up', '<r/>\r\n', (r) => r.append(n()), '<r>\r\n  <n/>\r\n</r>\r\n'],
    [
      'the xml:space of an ancestor counts',
      '<r xml:space="preserve"><a>\n  <b/>\n</a></r>',
      (r) => r.child('a')!.append(n()),
      '<r xml:space="preserve"><a>\n  <b/>\n<n/></a></r>',
    ],
    [
      'new text follows the line ends of its element',
      '<r>\r\n  <a>x</a>\r\n</r>',
      (r) => r.child('a')!.append('\ny'),
      '<r>\r\n  <a>x\r\ny</a>\r\n</r>',
    ],
    [
      'spaces at the end of a line stay',
      '<r>\n  <a/> \n\n</r>',
      (r) => r.append(n()),
      '<r>\n  <a/> \n  <n/>\n\n</r>',
    ],
    ['an end tag takes over a line', '<r><a/>\n  <b/></r>', remove('b'), '<r><a/>\n  </r>'],
    [
      'a blank line between groups stays',
      '<r>\n  <a/>\n  <b/>\n\n  <c/>\n</r>',
      remove('b'),
      '<r>\n  <a/>\n\n  <c/>\n</r>',
    ],
    [
      'a comment stays on the line that it remarks on',
      '<r>\n  <a/> <!--c-->\n</r>',
      (r) => r.insertAfter(n(), r.child('a')!),
      '<r>\n  <a/> <!--c-->\n  <n/>\n</r>',
    ],
    [
      'a comment in the first column is no model',
      '<r>\n  <a/>\n<!--c-->\n</r>',
      (r) => r.append(n()),
      '<r>\n  <a/>\n<!--c-->\n  <n/>\n</r>',
    ],
    [
      'a node that starts a shared line hands it on',
      '<r>\n  <a/> <b/>\n</r>',
      remove('a'),
      '<r>\n  <b/>\n</r>',
    ],
    [
      'a node that ends a shared line hands it back',
      '<r>\n  <a/> <b/>\n</r>',
      remove('b'),
      '<r>\n  <a/>\n</r>',
    ],
    [
      'an end tag on the last line stays on it',
      '<r>\n  <a/></r>',
      (r) => r.append(n()),
      '<r>\n  <a/>\n  <n/></r>',
    ],
    [
      'rows written on one line are followed',
      '<r>\n  <n><m/></n>\n</r>',
      (r) => r.append(n(m())),
      '<r>\n  <n><m/></n>\n  <n><m/></n>\n</r>',
    ],
    [
      'mixed content in a new node is not spread',
      '<r>\n  <a/>\n</r>',
      (r) => r.append(n(m('x\ny', m()))),
      '<r>\n  <a/>\n  <n>\n    <m>x\ny<m/></m>\n  </n>\n</r>',
    ],
    [
      'preserved space in a new node is not spread',
      '<r>\n  <a/>\n</r>',
      (r) => r.append(n({ 'xml:space': 'preserve' }, m())),
      '<r>\n  <a/>\n  <n xml:space="preserve"><m/></n>\n</r>',
    ],
    [
      'attributes on their own lines move with the tag',
      '<r>\n  <a/>\n</r>',
      (r) => r.append(xml`<n x="1"\n   y="2"/>`),
      '<r>\n  <a/>\n  <n x="1"\n     y="2"/>\n</r>',
    ],
    [
      'an empty tag opens up',
      '<r>\n  <a />\n</r>',
      (r) => r.child('a')!.append(n()),
      '<r>\n  <a>\n    <n/>\n  </a>\n</r>',
    ],
    [
      'a pair of tags opens up',
      '<r>\n\t<a></a>\n</r>',
      (r) => r.child('a')!.prepend(n()),
      '<r>\n\t<a>\n\t\t<n/>\n\t</a>\n</r>',
    ],
    [
      'text keeps an opened tag on one line',
      '<r>\n  <a/>\n</r>',
      (r) => r.child('a')!.append('x'),
      '<r>\n  <a>x</a>\n</r>',
    ],
    [
      'an emptied element fills again',
      '<r>\n  <a/>\n</r>',
      (r) => r.append(remove('a')(r)),
      '<r>\n  <a/>\n</r>',
    ],
    [
      'a wrapper indents what it wraps',
      '<r>\n  <a/>\n</r>',
      (r) => r.replaceChild(n(r.child('a')), r.child('a')!),
      '<r>\n  <n>\n    <a/>\n  </n>\n</r>',
    ],
    [
      'a compact document stays compact',
      '<r><a/></r>',
      (r) => r.append(n(m())).child('a')!.append(m()),
      '<r><a><m/></a><n><m/></n></r>',
    ],
  ])('%s', (_, source, edit, expected) => {
    expect(edited(source, edit)).toBe(expected);
  });

  test('a leaf can still be named after it has been given margins', () => {
    const note = comment('c');
    expect(edited(list, (r) => r.append(note).insertBefore(n(), note) && r.removeChild(note))).toBe(
      '<r>\n  <a/>\n  <b/>\n  <n/>\n</r>\n',
    );
  });
});

describe.each([
  ['mixed content', '<r>\n  text\n  <a/>\n  </r>'],
  ['preserved space', '<r xml:space="preserve">\n  <a/>\n  </r>'],
  ['pre', '<pre>\n  <a/>\n  </pre>'],
])('in %s', (_, source) => {
  test.each<[string, (root: Element) => unknown, string | RegExp, string]>([
    ['append', (r) => r.append(n(m())), /(?=<\/\w+>$)/, '<n><m/></n>'],
    ['prepend', (r) => r.prepend('x'), '\n', 'x\n'],
    ['insertBefore', (r) => r.insertBefore(n(), r.child('a')!), '<a/>', '<n/><a/>'],
    ['insertAfter', (r) => r.insertAfter('x', r.child('a')!), '<a/>', '<a/>x'],
    ['replaceChild', (r) => r.replaceChild(['x', n()], r.child('a')!), '<a/>', 'x<n/>'],
    ['wrapping', (r) => r.replaceChild(n(r.child('a')), r.child('a')!), '<a/>', '<n><a/></n>'],
    ['removeChild', remove('a'), '<a/>', ''],
  ])('%s changes no character of the text around', (_, edit, from, to) => {
    expect(edited(source, edit)).toBe(source.replace(from, to));
  });
});

describe('where texts meet', () => {
  test.each([
    ['<r>]]<a/>></r>', '<r>]]&gt;</r>'],
    ['<r>]<a/>]></r>', '<r>]]&gt;</r>'],
    ['<r>]<a/>]<a/>></r>', '<r>]]&gt;</r>'],
  ])('%s does not come to hold "]]>"', (source, expected) => {
    expect(edited(source, (r) => r.children('a').forEach((a) => r.removeChild(a)))).toBe(expected);
  });

  test('a carriage return and a line feed stay two line ends', () => {
    expect(parse(edited('<r>x\r<a/>\ny</r>', remove('a'))).root!.text).toBe('x\n\ny');
    expect(parse(edited('<r>x\r</r>', (r) => r.append('\ny'))).root!.text).toBe('x\n\ny');
  });
});

describe('at the top of a document', () => {
  test('the byte order mark and the XML declaration stay first', () => {
    const source = '\ufeff<?xml version="1.0"?>\r\n<r/>\r\n';
    const expected = '\ufeff<?xml version="1.0"?>\r\n<!--c-->\r\n<r/>\r\n';
    expect(edited(source, (_, d) => d.prepend(comment('c')))).toBe(expected);
    expect(edited(source, (_, d) => d.insertBefore(comment('c'), d[1]))).toBe(expected);
  });

  test('a declaration can be added, and the root replaced', () => {
    const declaration = instruction('xml', 'version="1.0"');
    expect(edited('<r/>\n', (r, d) => d.prepend(declaration).replaceChild(n(m()), r))).toBe(
      '<?xml version="1.0"?>\n<n>\n  <m/>\n</n>\n',
    );
  });

  test('a declaration is never indented', () => {
    expect(edited('  <r/>\n', (_, d) => d.prepend(instruction('xml', 'version="1.0"')))).toBe(
      '<?xml version="1.0"?>\n  <r/>\n',
    );
  });

  test('removing the doctype spells out what it declared', () => {
    const source = '<!DOCTYPE r [<!ENTITY e "x">]>\n<r>&e;</r>';
    expect(edited(source, (_, d) => d.removeChild(d[0]))).toBe('<r>x</r>');
  });
});

describe('an edit that is refused changes nothing', () => {
  const source = '<!DOCTYPE r>\n<r>\n  <a><b/></a>\n</r>\n';

  test.each<[RegExp, (root: Element, document: Document) => unknown]>([
    [/one root/, (_, d) => d.append(n())],
    [/text outside/, (_, d) => d.append('x')],
    [/one doctype/, (_, d) => d.append(d[0])],
    [/very start/, (_, d) => d.append(instruction('xml', 'version="1.0"'))],
    [/inside itself/, (r) => r.append(r)],
    [/inside itself/, (r) => r.descendant('b')!.append(n(r))],
    [/U\+0000/, (r) => r.descendant('b')!.append(n(), '\0')],
    [/not a child of r/, (r) => r.removeChild(r.descendant('b')!)],
    [/not a child of r/, (r) => r.removeChild(r[0])],
    [/got undefined/, (r) => r.insertBefore(n(), r.child('x')!)],
    [/by itself/, (r) => r.append(r[0])],
    [/"--"/, (r) => r.append(new Comment('<!-- -- -->'))],
    [/not a valid XML element name/, (r) => r.setChildText('a b', 1)],
  ])('%s (%#)', (message, edit) => {
    expect(edited(source, (r, d) => expect(() => edit(r, d)).toThrow(message))).toBe(source);
  });

  test('an element is found deep inside a tree that was built from the bottom up', () => {
    const bottom = n();
    let top = bottom;
    for (let level = 0; level < 200; level++) top = n().append(top);
    expect(() => bottom.append(top)).toThrow(/inside itself/);
    const late = m();
    bottom.append(late);
    expect(() => late.append(top)).toThrow(/inside itself/);
  });
});

describe('the editing methods', () => {
  test('take text, nothing and nested lists', () => {
    const built = n().append(m(), 'foo', null, [m(), ['b', 0]], parseFragment('c<d/>'));
    expect(String(built)).toBe('<n><m/>foo<m/>b0c<d/></n>');
  });

  test('find a plain string by the Text that stands in for it', () => {
    const built = n(m());
    built.splice(1, 0, 'x');
    built.removeChild(built.child(Text)!);
    expect(String(built)).toBe('<n><m/></n>');
  });

  test('append very many children, and still see text and children far away', () => {
    const root = parse('<r>\n  <a/>\n</r>').root!;
    for (let i = 0; i < SIBLINGS; i++) root.append(n());
    root.append(root.child('a'));
    expect(String(root)).toBe(`<r>\n${'  <n/>\n'.repeat(SIBLINGS)}  <a/>\n</r>`);
    root.splice(1, 0, 'text');
    expect(String(root.append(m())).slice(-13)).toBe('<a/>\n<m/></r>');
  });

  test('go very far down an indented document, and up a built one', () => {
    const document = parse('<r xmlns="urn:r">\n  <a/>\n</r>');
    let bottom = document.descendant('a')!;
    let top = n('x');
    for (let level = 0; level < LEVELS / 2; level++) bottom.append((bottom = n()));
    for (let level = 0; level < LEVELS / 2; level++) top = n().append(top);
    bottom.append(top);
    expect(parse(String(document)).descendants('{urn:r}n')).toHaveLength(LEVELS + 1);
  });
});

describe('many children that move in one call', () => {
  const lines = (numbers: number[]) => `<r>\n${numbers.map((i) => `  <i>${i}</i>\n`).join('')}</r>`;
  const upTo = (count: number) => Array.from({ length: count }, (_, i) => i);

  test.each([3, 30, SIBLINGS])('each keep a line of their own (%i)', (count) => {
    const reversed = edited(lines(upTo(count)), (root) => root.append(root.children().reverse()));
    expect(reversed === lines(upTo(count).reverse())).toBe(true);
  });

  test('leave the others as they were', () => {
    const [even, odd] = [0, 1].map((rest) => upTo(40).filter((i) => i % 2 === rest));
    const result = edited(lines(upTo(40)), (root) =>
      root.prepend(root.children().filter((child) => Number(child.text) % 2 === 1)),
    );
    expect(result).toBe(lines([...odd, ...even]));
  });
});

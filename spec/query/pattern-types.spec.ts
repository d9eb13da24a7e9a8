import { resolve } from 'node:path';
import ts from 'typescript';

const CASES = [
  [`root.children('a')`, 'Element[]'],
  [`root.child({ id: 'a' })`, 'Element | undefined'],
  [`root.descendants('a', Text)`, 'Text[]'],
  [`root.descendant('a', '**')`, 'ChildNode | undefined'],
  ['root.children(/a/)', 'ChildNode[]'],
  ['root.children()', 'ChildNode[]'],
  ['root.children((node) => node.isComment())', 'Comment[]'],
  [`root.children(anyOf('a', Comment))`, '(Element | Comment)[]'],
  [`root.children(allOf('a', /b/))`, 'Element[]'],
  [
    `root.children(allOf('a', (a) => a.hasAttribute('b'), (a, up) => a.child('c') === up[0]))`,
    'Element[]',
  ],
  [`root.children(allOf({ id: true }, (a) => a.classList.contains('b')))`, 'Element[]'],
  [`root.children(allOf('a', (node: ChildNode) => node.isElement()))`, 'Element[]'],
  ['root.children(allOf(/a/, (node) => node.isComment()))', 'Comment[]'],
  ['root.children(allOf(...patterns))', 'ChildNode[]'],
  ['tags.ul(tags.li(1), tags.dependency({ a: 1 }))', 'Element'],
  ['root.text', 'string'],
  ['replaceText(root, /(a)/g, (_, a) => a.toUpperCase())', 'number'],
  [`replaceText(root, 'a', (_, offset: number) => offset + 1)`, 'number'],
  [`replaceText(root, 'a', 'b')`, 'number'],
  ['root.classList[0]', 'string | undefined'],
];

/** What the compiler says of the cases and of some more statements. */
function faultsIn(statements: string, noUncheckedIndexedAccess: boolean): string {
  const file = resolve('spec/query/snippet.ts').replaceAll('\\', '/');
  const snippet = `
    import { allOf, anyOf, Comment, Element, replaceText, tags, Text, type ChildNode, type Pattern } from '../../lib/entries/index.js';
    declare const root: Element;
    declare const patterns: Pattern[];
    type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
    ${CASES.map(([call, type], i) => `const r${i} = ${call}; true satisfies Same<typeof r${i}, ${type}>;`).join('\n')}
    root.text = 3;
    // @ts-expect-error Only values are text.
    root.text = null;
    // @ts-expect-error A comment has no attributes.
    root.child(Comment)?.getAttribute('a');
    // @ts-expect-error Nor has a text.
    allOf(Text, (text) => text.getAttribute('a'));
    ${statements}`;
  const options = {
    strict: true,
    noUncheckedIndexedAccess,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? snippet : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const source = program.getSourceFile(file)!;
  const faults = [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ];
  return ts.formatDiagnostics(faults, host);
}

test('the type of a result follows the last pattern, and any tag gives an Element', () => {
  expect(
    faultsIn('const made = tags.unheardOf(); true satisfies Same<typeof made, Element>;', false),
  ).toBe('');
});

test('under noUncheckedIndexedAccess, a tag of any name can still be called', () => {
  expect(
    faultsIn(`const made: Element[] = [tags.unheardOf(), tags['dc:title']('a'), tags.x!()];`, true),
  ).toBe('');
});

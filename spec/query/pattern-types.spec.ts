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
];

test('the type of a result follows the last pattern', () => {
  const file = resolve('spec/query/snippet.ts').replaceAll('\\', '/');
  const snippet = `
    import { allOf, anyOf, Comment, Element, Text, type ChildNode } from '../../lib/entries/index.js';
    declare const root: Element;
    type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
    ${CASES.map(([call, type], i) => `const r${i} = ${call}; true satisfies Same<typeof r${i}, ${type}>;`).join('\n')}
    // @ts-expect-error A comment has no attributes.
    root.child(Comment)?.getAttribute('a');`;
  const options = { strict: true, target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.NodeNext };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? snippet : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const source = program.getSourceFile(file)!;
  const faults = [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ];
  expect(ts.formatDiagnosticsWithColorAndContext(faults, host)).toBe('');
});

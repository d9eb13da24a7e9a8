// Runs against the build, as a user's program would.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import ts from 'typescript';

const node = (...args: string[]) => execFileSync(process.execPath, args, { encoding: 'utf8' });

const EXPORTS = {
  soxtree: `CDATASection CDATA_SECTION_NODE COMMENT_NODE Comment DOCUMENT_FRAGMENT_NODE DOCUMENT_NODE
    DOCUMENT_TYPE_NODE Document DocumentFragment DocumentType ELEMENT_NODE ENDTAG_NODE Element Endtag
    LimitError NotSupportedError PROCESSING_INSTRUCTION_NODE ParseError ProcessingInstruction
    PullParser REMOVE SKIP STOP Scanner StreamListener TAG_NODE TEXT_NODE Tag Text Visitor Writer
    allOf anyOf body cdata clone comment deepMap detach doctype element equals escapeAttribute escapeText events
    fragment html inspect instruction isNode locate locateRange mapChildren normalize parse parseFragment
    parseHTML parseStream prettify range readableText renormalize reorder replaceText rewrite rewriteBytes scan
    sortChildren standalone subsequence tags text tidyNamespaces toBytes transform twigs unescapeText unprettify
    verbatim xml xmlDocument`,
  'soxtree/node': 'LoadError load loadSchema loadStylesheet save',
  'soxtree/d': `dToTree dToXmlStream parseD parseDStream stringifyD stringifyDStream treeToD
    xmlToDStream`,
  'soxtree/select': 'css select selectAll',
  'soxtree/xpath': 'xpath xpathBoolean xpathNodes xpathNumber xpathString',
  'soxtree/xslt': 'XSLTProcessor XsltError compileStylesheet',
  'soxtree/object': 'fromObject toObject',
  'soxtree/bind':
    'BindError boolean build date integer many number one oneOf optional read trimmed update',
  'soxtree/extract': 'mainContent toMarkdown',
  'soxtree/validate': 'SchemaError ValidationError compileSchema validateDTD',
  'soxtree/dom': `Attr CDATASection CharacterData Comment DOMException DOMImplementation DOMParser Document
    DocumentFragment DocumentType Element HTMLCollection HTMLElement NamedNodeMap Node NodeFilter
    NodeIterator NodeList ParseError ProcessingInstruction Text TreeWalker XMLSerializer XPathExpression
    XPathResult fromDOM toDOM`,
  'soxtree/xmldom': `Attr CDATASection CharacterData Comment DOMException DOMExceptionName DOMImplementation
    DOMParser Document DocumentFragment DocumentType Element Entity EntityReference ExceptionCode LiveNodeList
    MIME_TYPE NAMESPACE NamedNodeMap Node NodeList Notation ParseError ProcessingInstruction Text XMLSerializer
    assign hasDefaultHTMLNamespace isHTMLMimeType isValidMimeType normalizeLineEndings onErrorStopParsing
    onWarningStopParsing`,
  'soxtree/xmldom-0.8': `DOMException DOMImplementation DOMParser Document DocumentType Element MIME_TYPE
    NAMESPACE Node NodeList ParseError XMLSerializer normalizeLineEndings`,
};

describe.each(Object.entries(EXPORTS))('%s', (entry, names) => {
  const evaluate = (expression: string) =>
    node('--allow-natives-syntax', '-p', `const entry = require('${entry}'); ${expression}`).trim();

  test('exports exactly these names', () => {
    expect(evaluate('Object.keys(entry).join(" ")').split(' ')).toEqual(names.split(/\s+/));
  });

  test.each([
    ['Node', []],
    ['a bundler', ['--conditions=module']],
  ])('gives %s these names on import, and each function has its own', (_, flags) => {
    const program = `
      const named = ([key, value]) => (value instanceof Function && value.name) || key;
      console.log(Object.entries(await import('${entry}')).map(named).join(' '));`;
    const imported = node(...flags, '--input-type=module', '-e', program);
    expect(imported.trim().split(' ')).toEqual(names.split(/\s+/));
  });

  test('leaves String.prototype fast', () => {
    expect(evaluate('%HasFastProperties(String.prototype)')).toBe('true');
  });
});

test('guards and patterns narrow their types', () => {
  const path = resolve('spec/narrowing.ts');
  const source = `
    import { allOf, anyOf, Comment, Element, isNode, parse, Text, type ChildNode } from 'soxtree';
    const document = parse('<a/>');
    const node: ChildNode = document[0];
    if (node.isElement('a')) node.setAttribute('k', 'v');
    else if (node.isElement()) node.append('text');
    const found: unknown = node;
    if (isNode(found, Element)) found.attributes;
    const elements: Element[] = document.children('a', '**', { k: 'v' });
    const comments: Comment[] = document.descendants(Comment);
    const either: (Text | Comment)[] = document.descendants(anyOf(Text, Comment));
    document.descendant(allOf('a', /x/))?.getAttribute('k');
    document.root!.push('a plain string');
    document.child(/x/)!.setAttribute('k', 'v'); // the one error
  `;
  const options = {
    strict: true,
    noEmit: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
    skipLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (resolve(name) === path ? source : readFile(name));
  const errors = ts.getPreEmitDiagnostics(ts.createProgram([path], options, host));
  expect(errors.map(({ start }) => source.slice(start).split('\n')[0])).toEqual([
    "setAttribute('k', 'v'); // the one error",
  ]);
});

test.each([
  ['demo', /\d+ \+ .*-edited<\/version>\n[^]*\nMonday\t06:12\t4\.8\n/],
  ['page-body', /^<body>\n[^]*<\/body>\n\nTide tables\nHigh water at the north pier, in metres/],
  ['stream-twigs', /^1 dependencies$/m],
  ['d-records', /<shelf>novels<\/shelf>[^]*year:1880\nshelf:novels\n/],
])('the example %s runs', (name, output) => {
  expect(node(`examples/${name}.js`)).toMatch(output);
});

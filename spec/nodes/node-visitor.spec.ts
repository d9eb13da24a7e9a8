import { parse, parseFragment, Text, Visitor } from '../../lib/entries/index.js';

const METHODS = Object.getOwnPropertyNames(Visitor.prototype).filter((name) => /^visit/.test(name));

function recorder(calls: string[]) {
  const record = (method: string) => (node: any) => calls.push(`${method} ${node.nodeName}`);
  return Object.fromEntries(METHODS.map((method) => [method, record(method)]));
}

test('accept calls a method before and after each container, and one for each leaf', () => {
  const calls: string[] = [];
  parse('<?p?><!DOCTYPE a><a>x<b/><!--c--><![CDATA[d]]></a>').accept(recorder(calls));
  expect(calls).toEqual([
    'visitDocumentBegin #document',
    'visitProcessingInstruction p',
    'visitDocumentType a',
    'visitElementBegin a',
    'visitTag a',
    'visitText #text',
    'visitElementBegin b',
    'visitTag b',
    'visitElement b',
    'visitComment #comment',
    'visitCDATASection #cdata-section',
    'visitEndtag a',
    'visitElement a',
    'visitDocument #document',
  ]);
});

test('a fragment and a lone leaf accept a visitor too', () => {
  const calls: string[] = [];
  parseFragment('').accept(recorder(calls));
  new Text('x').accept(recorder(calls));
  new Text('x').walkin(recorder(calls));
  expect(calls).toEqual([
    'visitDocumentFragmentBegin #document-fragment',
    'visitDocumentFragment #document-fragment',
    'visitText #text',
    'visit #text',
  ]);
});

test('walkin visits every node, children first', () => {
  const seen: string[] = [];
  parseFragment('<a>x</a>y').walkin({ visit: (node) => seen.push(String(node)) });
  expect(seen).toEqual(['<a>', 'x', '</a>', '<a>x</a>', 'y', '<a>x</a>y']);
});

test('a subclass of Visitor overrides what it needs, and gets the ancestors', () => {
  class Paths extends Visitor {
    paths: string[] = [];
    override visitText(text: Text, ancestors: any) {
      this.paths.push([...ancestors.map((node: any) => node.nodeName), text.text].join('/'));
    }
  }
  const document = parse('<a><b>x</b></a>');
  document.root!.splice(2, 0, 'y & z');
  const visitor = new Paths();
  document.accept(visitor);
  expect(visitor.paths).toEqual(['#document/a/b/x', '#document/a/y & z']);
});

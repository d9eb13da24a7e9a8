import {
  DocumentType,
  element,
  Element,
  escapeText,
  parse,
  Text,
  unescapeText,
  Writer,
} from '../../../lib/entries/index.js';
import fc from 'fast-check';
import { seeded } from '../../run-size.js';

function start(options?: object) {
  const sink = { text: '', write: (text: string) => void (sink.text += text) };
  return { sink, writer: new Writer(sink, options) };
}

test('each call writes its markup, escaped', () => {
  const { sink, writer } = start();
  writer.processingInstruction('xml', 'version="1.0"');
  writer.writeNodeTree(new DocumentType('<!DOCTYPE a [<!ENTITY e "v">]>'));
  writer.startElement('p:a').attribute('n', 1).attribute('xmlns:p', 'urn:p');
  writer
    .startAttribute('k')
    .write('"\n')
    .entityReference('e')
    .characterReference('😀')
    .endAttribute();
  writer.write(']]').write('>').entityReference('e').cdataSection(']]>').comment(' c ');
  writer.startElement('b').endElement().startElement('b').finishStartTag().endElement('b');
  writer.indent().processingInstruction('t').endElement('p:a').end();
  expect(sink.text).toBe(
    '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY e "v">]>' +
      '<p:a n="1" xmlns:p="urn:p" k="&quot;&#10;&e;&#128512;">' +
      ']]&gt;&e;<![CDATA[]]]]><![CDATA[>]]><!-- c --><b/><b></b>\n  <?t?></p:a>',
  );
});

test('prettify gives lines to elements, but not beside text or in preserved space', () => {
  const { sink, writer } = start({ prettify: true });
  writer.comment('c').startElement('a');
  writer.startElement('p').write('x').startElement('i').startElement('u').endElement();
  writer.endElement().endElement();
  writer.startElement('s').attribute('xml:space', 'preserve').startElement('t').endElement();
  writer.endElement().writeNodeTree(element('n', element('m', 'v')));
  writer.endElement().end();
  expect(sink.text).toBe(`<!--c-->
<a>
  <p>x<i><u/></i></p>
  <s xml:space="preserve"><t/></s>
  <n>
    <m>v</m>
  </n>
</a>
`);
});

test('a document is written as it is, and a lone element keeps its meaning', () => {
  const source = `<!DOCTYPE a [<!ENTITY e "&amp;">]>\r\n<a xmlns:p='u'><p:b k='&e;'>&e;</p:b></a>`;
  const document = parse(source);
  const whole = start();
  whole.writer.writeDocument(document).end();
  const part = start();
  part.writer.startElement('r').writeNodeTree(document.descendant('p:b')!).endElement();
  expect([whole.sink.text, String(document)]).toEqual([source, source]);
  expect(part.sink.text).toBe(`<r><p:b k='&amp;' xmlns:p='u'>&amp;</p:b></r>`);
});

const inRoot = (writer: Writer) => writer.startElement('a');
const afterRoot = (writer: Writer) => inRoot(writer).endElement();

test.each<[string, (w: Writer) => Writer, (w: Writer) => unknown]>([
  ['an invalid name', (w) => w, (w) => w.startElement('1')],
  ['text outside the root', (w) => w, (w) => w.write('x')],
  ['an end without a root', (w) => w, (w) => w.end()],
  ['a second root', afterRoot, (w) => w.startElement('b')],
  ['a second root as a tree', afterRoot, (w) => w.writeNodeTree(element('b'))],
  ['an end tag too many', afterRoot, (w) => w.endElement()],
  ['anything after the end', (w) => afterRoot(w).end(), (w) => w.comment('c')],
  ['a wrong end name', inRoot, (w) => w.endElement('b')],
  ['an early end', inRoot, (w) => w.end()],
  [
    'a late declaration',
    (w) => w.write('\n'),
    (w) => w.processingInstruction('xml', 'version="1.0"'),
  ],
  ['a late attribute', (w) => inRoot(w).write('x'), (w) => w.attribute('k', 'v')],
  ['a repeated attribute', (w) => inRoot(w).attribute('k', 1), (w) => w.attribute('k', 2)],
  ['an unended attribute', (w) => inRoot(w).startAttribute('k'), (w) => w.comment('c')],
  ['an undeclared prefix', (w) => w.startElement('p:a'), (w) => w.endElement()],
  ['an undeclared entity', inRoot, (w) => w.entityReference('nbsp')],
  ['a forbidden character', inRoot, (w) => w.write('\0')],
  ['a forbidden reference', inRoot, (w) => w.characterReference(0xfffe)],
  ['a comment with "--"', inRoot, (w) => w.comment('--')],
  ['an instruction with "?>"', inRoot, (w) => w.processingInstruction('t', '?>')],
  ['a malformed tree', inRoot, (w) => w.writeNodeTree(Element.of('<b>', new Text('&'), '</b>'))],
])('%s is refused, and nothing is written', (_, before, call) => {
  const { sink, writer } = start();
  before(writer);
  const written = sink.text;
  expect(() => call(writer)).toThrow(RangeError);
  expect(sink.text).toBe(written);
});

test('whatever calls are accepted, the output is well-formed', () => {
  const word = fc.constantFrom('a', 'p:b', 'xmlns:p', 'lt', ']]', '>', '-', 'xml', '\r', '\0', '');
  const methods = Object.getOwnPropertyNames(Writer.prototype).filter(
    (name) => !/constructor|ready|^end$|write[ND]/.test(name),
  );
  const calls = fc.array(fc.tuple(fc.constantFrom(...methods), word, word), { maxLength: 25 });
  let completed = 0;
  const settings = seeded(6, 1000);
  fc.assert(
    fc.property(calls, fc.boolean(), (calls, prettify) => {
      const { sink, writer } = start({ prettify });
      const accepts = ([method, ...values]: string[]) => {
        try {
          return Boolean((writer as any)[method](...values));
        } catch (error) {
          if (error instanceof RangeError) return false;
          throw error;
        }
      };
      [['startElement', 'r'], ...calls, ['endAttribute']].forEach(accepts);
      while (accepts(['endElement']));
      if (accepts(['end'])) completed += parse(sink.text).length;
    }),
    settings,
  );
  expect(completed).toBeGreaterThan(settings.numRuns / 2);
});

test('a second argument that is no options is refused, but for a number', () => {
  expect(() => start(true as any)).toThrow(
    'new Writer takes an object of options, but got boolean',
  );
  expect(start(0 as any).writer.prettify).toBe(false);
});

test('unescapeText undoes escapeText, once, and takes further entities', () => {
  expect(unescapeText(escapeText('&lt; <\r'))).toBe('&lt; <\r');
  expect(unescapeText('&me;&#x41;&other;', { me: '&amp;' })).toBe('&amp;A&other;');
});

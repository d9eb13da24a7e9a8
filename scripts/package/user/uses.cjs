// What a user does with each entry, however it was loaded and wherever it runs: this file needs
// nothing of Node's. Each function takes the entry and the core.
const source = '<list>\r\n  <item id="1">a &amp; b</item>\r\n</list>\r\n';
const bytesOf = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const declaring = (encoding, text) =>
  bytesOf(`<?xml version="1.0" encoding="${encoding}"?><a>${text}</a>`);
const latin1 = declaring('ISO-8859-1', 'caf\xe9');
const shiftJis = declaring('Shift_JIS', '\x96\xd8');

function same(actual, expected) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (got !== wanted) throw new Error(`Got ${got} in place of ${wanted}`);
}

function readsAndWritesBack({ parse, toBytes }, bytes, text) {
  const document = parse(bytes);
  same(document.root.text, text);
  document.root.append(text);
  const doubled = String.fromCharCode(...bytes).replace(/<a>(.*)</s, '<a>$1$1<');
  same([...toBytes(document)], [...bytesOf(doubled)]);
}

async function useCore(entry, core) {
  const { element, Element, parse, parseHTML, readableText, twigs } = entry;
  same(Element === core.Element, true);

  const document = parse(source);
  document.descendant('item').setAttribute('id', '2');
  document.root.append(element('item', {}, '<'));
  same(
    String(document),
    '<list>\r\n  <item id="2">a &amp; b</item>\r\n  <item>&lt;</item>\r\n</list>\r\n',
  );
  readsAndWritesBack(entry, latin1, 'café');
  same(parse(bytesOf('\xff\xfe<\0a\0>\0\x28\x67<\0/\0a\0>\0')).root.text, '木');
  same(readableText(parseHTML(bytesOf('<meta charset=latin1><p>\x80&eacute;'))).trim(), '€é');

  const texts = [];
  for await (const item of twigs([...source], 'item')) texts.push(item.text);
  same(texts, ['a & b']);
}

module.exports = {
  async soxtree(entry, core) {
    await useCore(entry, core);
    readsAndWritesBack(entry, shiftJis, '木');
    // A byte that ICU, and so the decoder of some platforms, reads as another character.
    const page = entry.parseHTML(bytesOf('<meta charset=koi8-u><p>\xae'));
    page.descendant('p').append('ў');
    same([page.text, ...entry.toBytes(page).slice(-2)], ['ўў', 0xae, 0xae]);
    readsAndWritesBack(entry, declaring('windows-1252', '\x80'), '€');
  },

  'soxtree/lite': useCore,

  async 'soxtree/node'({ load, save }, { Document, parse }) {
    await save('saved.xml', parse(shiftJis));
    const document = await load('saved.xml');
    same([document instanceof Document, document.root.text], [true, '木']);
  },

  'soxtree/d'({ dToTree, parseD, stringifyD, treeToD }, { Element }) {
    const tree = dToTree([parseD(bytesOf('name:\x96\xd8\n'), { encoding: 'shift_jis' })]);
    same(tree.descendant('name') instanceof Element, true);
    same(stringifyD(treeToD(tree)).trim(), 'name:木');
  },

  'soxtree/select'({ select }, { parse }) {
    same(select(parse(source), 'list > item[id="1"]:nth-child(odd)').text, 'a & b');
  },

  'soxtree/xpath'({ xpath }, { parse }) {
    same(xpath(parse(source), '//item[@id = 1]', { version: '1.0' })[0].text, 'a & b');
    same(xpath(parse(source), 'array { //item ! upper-case(.) }?*'), ['A & B']);
  },

  'soxtree/xslt'({ compileStylesheet }, { parse }) {
    const sheet = compileStylesheet(
      '<p xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" n="{count(//item)}"/>',
    );
    same(String(sheet.apply(parse(source))), '<p n="1"/>');
  },

  'soxtree/object'({ fromObject, toObject }, { Element, parse }) {
    same(toObject(parse(source)).list.item, 'a & b');
    same(fromObject({ list: { item: 'c' } }).descendant('item') instanceof Element, true);
  },

  'soxtree/bind'({ integer, many, one, read, update }, { parse }) {
    const shape = { items: many('item', { id: one('@id', integer) }) };
    const { root } = parse(source);
    same(read(root, shape).items[0].id, 1);
    same(
      update(root, shape, { items: [{ id: 2 }] })
        .child('item')
        .getAttribute('id'),
      '2',
    );
  },

  async 'soxtree/validate'({ compileSchema, validateDTD }, { parse }) {
    const schema = compileSchema(`<schema xmlns="http://www.w3.org/2001/XMLSchema">
      <element name="n" type="int"/></schema>`);
    same(schema.validate(parse('<n>1</n>')), []);
    same((await schema.validateStream('<n>x</n>').next()).value.path, '/n');
    same(validateDTD(parse('<!DOCTYPE n [<!ELEMENT n EMPTY>]><n>1</n>')).length, 1);
  },

  'soxtree/extract'({ mainContent, toMarkdown }, { DocumentFragment, parseHTML }) {
    const story = 'The tide came in at six, as the tables had said that it would. '
      .repeat(9)
      .trim();
    const page = `<nav><a href="/">Home</a></nav><article><p>${story}<p><b>So</b> ${story}</article>`;
    const { content } = mainContent(parseHTML(page));
    same(content instanceof DocumentFragment, true);
    same(toMarkdown(content).trim(), `${story}\n\n**So** ${story}`);
  },

  'soxtree/dom'({ DOMParser, fromDOM }, { Document }) {
    const document = new DOMParser().parseFromString(source, 'text/xml');
    document.querySelector('list > item').setAttribute('id', '2');
    same(fromDOM(document) instanceof Document, true);
    same(String(fromDOM(document)), source.replace('1', '2'));
    same(document.evaluate('string(//item/@id)', document).stringValue, '2');
  },
  'soxtree/xmldom'({ DOMParser, MIME_TYPE }) {
    const document = new DOMParser().parseFromString("<a xmlns='u'>\r\n</a>", MIME_TYPE.XML_TEXT);
    document.documentElement.appendChild(document.createElement('b'));
    same(String(document), "<a xmlns='u'>\n<b/></a>");
  },
  'soxtree/xmldom-0.8'({ DOMParser }) {
    same(new DOMParser().parseFromString('<a/>').documentElement.getAttribute('b'), '');
  },
};

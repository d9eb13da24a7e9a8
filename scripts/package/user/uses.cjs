// What a user does with each entry, however it was loaded. Each takes the entry and the core.
const assert = require('node:assert/strict');

const source = '<list>\r\n  <item id="1">a &amp; b</item>\r\n</list>\r\n';
const latin1 = Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>café</a>', 'latin1');

module.exports = {
  async soxtree({ element, parse, parseHTML, readableText, toBytes, twigs }) {
    const document = parse(source);
    document.descendant('item').setAttribute('id', '2');
    document.root.append(element('item', {}, '<'));
    assert.equal(
      String(document),
      '<list>\r\n  <item id="2">a &amp; b</item>\r\n  <item>&lt;</item>\r\n</list>\r\n',
    );
    assert.ok(latin1.equals(toBytes(parse(latin1))));

    const page = Buffer.from('<meta charset=shift_jis><p>\x96\xd8&eacute;', 'latin1');
    assert.equal(readableText(parseHTML(page)).trim(), '木é');

    const texts = [];
    for await (const item of twigs([...source], 'item')) texts.push(item.text);
    assert.deepEqual(texts, ['a & b']);
  },

  async 'soxtree/node'({ load, save }, { Document, parse }) {
    const path = `saved-${process.pid}.xml`;
    await save(path, parse(latin1));
    const document = await load(path);
    assert.ok(document instanceof Document);
    assert.equal(document.root.text, 'café');
  },

  'soxtree/d'({ dToTree, parseD, stringifyD, treeToD }, { Element }) {
    const tree = dToTree([parseD('name:Ada\n')]);
    assert.ok(tree.descendant('name') instanceof Element);
    assert.equal(stringifyD(treeToD(tree)).trim(), 'name:Ada');
  },

  'soxtree/select'({ select }, { parse }) {
    assert.equal(select(parse(source), 'list > item[id="1"]').text, 'a & b');
  },

  'soxtree/xpath'({ xpath }, { parse }) {
    assert.equal(xpath(parse(source), '//item[@id = 1]')[0].text, 'a & b');
  },

  'soxtree/object'({ fromObject, toObject }, { Element, parse }) {
    assert.equal(toObject(parse(source)).list.item, 'a & b');
    assert.ok(fromObject({ list: { item: 'c' } }).descendant('item') instanceof Element);
  },
};

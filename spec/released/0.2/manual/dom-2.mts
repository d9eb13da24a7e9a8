import assert from 'node:assert/strict';
import { element, parse } from 'soxtree';
import { fromDOM, toDOM } from 'soxtree/dom';

const tree = parse('<list>\n  <item>a</item>\n</list>\n');
const items = toDOM(tree).getElementsByTagName('item');

tree.root!.append(element('item', 'b'));
assert.equal(items.length, 2);

items[1].setAttribute('new', 'yes');
assert.equal(fromDOM(items[1])?.getAttribute('new'), 'yes');
assert.equal(String(tree), '<list>\n  <item>a</item>\n  <item new="yes">b</item>\n</list>\n');

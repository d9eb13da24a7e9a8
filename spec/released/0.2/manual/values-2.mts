import assert from 'node:assert/strict';
import { parse, parseHTML } from 'soxtree';

const item = parse("<item\n  id = '1' />").root!.setAttribute('size', 2);
assert.equal(String(item), "<item\n  id = '1'\n  size = '2' />");

const page = parseHTML('<div <?= attributes() ?>>');
page.root!.setAttribute('id', 'a');
assert.equal(String(page), '<div id="a" <?= attributes() ?>>');

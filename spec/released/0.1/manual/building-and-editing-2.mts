import assert from 'node:assert/strict';
import { xml, type DocumentFragment } from 'soxtree';

const names = ['<b>', 'Ann'];
const list = xml`
  <list title="${'"All"'}">
    ${names.map((name) => xml`<name>${name}</name>`)}
  </list>`;
assert.equal(
  String(list),
  '<list title="&quot;All&quot;">\n  <name>&lt;b&gt;</name>\n  <name>Ann</name>\n</list>',
);

assert.ok(xml<DocumentFragment>`<a/> and <b/>`.isFragment());

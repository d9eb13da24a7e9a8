import assert from 'node:assert/strict';
import { parse } from 'soxtree';

const feed = parse('<feed xmlns:m="urn:m"/>').root!;
feed.innerHTML = `<m:clip  src='a'/>`;
assert.equal(feed.child('{urn:m}clip')!.getAttribute('src'), 'a');
assert.equal(feed.innerHTML, `<m:clip  src='a'/>`);

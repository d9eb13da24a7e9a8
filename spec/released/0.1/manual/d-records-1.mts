import assert from 'node:assert/strict';
import { dToTree, parseD, stringifyD, treeToD } from 'soxtree/d';

const source = '@id:7\ntitle:Tea & cake\n@lang:en\n';
const tree = dToTree([parseD(source)]);

assert.equal(
  String(tree),
  '<root>\n<file>\n<record id="7">\n<title lang="en">Tea &amp; cake</title>\n</record>\n\n</file>\n\n</root>\n',
);
assert.equal(stringifyD(treeToD(tree)), source);

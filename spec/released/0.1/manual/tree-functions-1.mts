import assert from 'node:assert/strict';
import { equals, parse, renormalize } from 'soxtree';

const source = `<a y='2' x = "1"><![CDATA[<]]></a >`;
assert.ok(equals(parse(source), parse('<a x="1" y="2">&#60;</a>')));
assert.equal(renormalize(source), '<a x="1" y="2">&lt;</a>');

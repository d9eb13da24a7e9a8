import assert from 'node:assert/strict';
import { parse } from 'soxtree';

const root = parse('<a xmlns:p="urn:p" p:x="1"><b/></a>').root!;
assert.equal(root.getAttribute('{urn:p}x'), '1');

const b = root.child('b')!.setAttribute('{urn:p}x', 2).setAttribute('{urn:q}y', 3);
assert.equal(String(b), '<b p:x="2" xmlns:ns1="urn:q" ns1:y="3"/>');

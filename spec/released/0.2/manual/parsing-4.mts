import assert from 'node:assert/strict';
import { parse } from 'soxtree';

const source = '<!DOCTYPE p [<!ENTITY me "<b>Ada</b>"><!ATTLIST p lang CDATA "en">]><p>By &me;</p>';

const kept = parse(source).root!;
assert.deepEqual([String(kept), kept.text], ['<p>By &me;</p>', 'By Ada']);
assert.equal(kept.getAttribute('lang'), 'en');

const expanded = parse(source, { expandEntities: true }).root!;
assert.equal(String(expanded), '<p>By <b>Ada</b></p>');

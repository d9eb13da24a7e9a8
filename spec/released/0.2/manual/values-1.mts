import assert from 'node:assert/strict';
import { parse } from 'soxtree';

const p = parse('<!DOCTYPE p SYSTEM "p.dtd"><p>&prod; v1 -> &#233; <![CDATA[<b>v1</b>]]></p>').root!;
p.text = p.text.replaceAll('v1', 'v2');
assert.equal(String(p), '<p>&prod; v2 -> &#233; <![CDATA[<b>v2</b>]]></p>');

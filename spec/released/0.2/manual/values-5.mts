import assert from 'node:assert/strict';
import { parse, replaceText } from 'soxtree';

const p = parse('<p><t>Dear {{na</t><t>me}},</t></p>').root!;
assert.equal(replaceText(p, /{{(\w+)}}/g, (_, key) => `<${key}>`), 1);
assert.equal(String(p), '<p><t>Dear &lt;name&gt;</t><t>,</t></p>');

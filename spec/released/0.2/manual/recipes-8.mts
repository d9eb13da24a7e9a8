import assert from 'node:assert/strict';
import { parse, reorder } from 'soxtree';

const strings = parse('<r>\n  <!-- last -->\n  <s name="z"/>\n  <s name="a"/> <!-- first -->\n</r>').root!;
reorder(strings, (entry) => entry.getAttribute('name'));
assert.equal(String(strings), '<r>\n  <s name="a"/> <!-- first -->\n  <!-- last -->\n  <s name="z"/>\n</r>');

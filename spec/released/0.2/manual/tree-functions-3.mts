import assert from 'node:assert/strict';
import { parse, reorder } from 'soxtree';

const root = parse('<r>\n  <!-- on b -->\n  <b/>\n  <a/> <!-- on a -->\n</r>').root!;
assert.equal(String(reorder(root)), '<r>\n  <a/> <!-- on a -->\n  <!-- on b -->\n  <b/>\n</r>');

import assert from 'node:assert/strict';
import { scan } from 'soxtree';

assert.deepEqual([...scan('<a>\n  <b/>x</a>')].map(String), ['<a>\n', '  <b/>', 'x', '</a>']);

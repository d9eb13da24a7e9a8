import assert from 'node:assert/strict';
import { parseHTML } from 'soxtree';

const p = parseHTML("<p class='note  old'>").root!;
p.classList.replace('old', 'new');
p.classList.toggle('open');
assert.equal(String(p), "<p class='note  new open'>");

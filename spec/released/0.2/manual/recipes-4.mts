import assert from 'node:assert/strict';
import { parseHTML } from 'soxtree';

const page = parseHTML('<body>\n  <script>track()</script>\n  <p>Hello\n</body>');
for (const script of page.descendants('script')) script.remove();
assert.equal(String(page), '<body>\n  <p>Hello\n</body>');

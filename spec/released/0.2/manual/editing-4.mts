import assert from 'node:assert/strict';
import { parseHTML, tags } from 'soxtree';

const page = parseHTML('<body></body>');
page.root!.append(tags.div(), tags.br(), tags.script('a < b'));
assert.equal(String(page), '<body><div></div><br><script>a < b</script></body>');

import assert from 'node:assert/strict';
import { parse } from 'soxtree';

const paths: string[] = [];
parse('<a><b>x</b><c>y</c></a>').accept({
  visitText(text, ancestors) {
    paths.push(`${ancestors.at(-1)!.nodeName}=${text.text}`);
  },
});
assert.deepEqual(paths, ['b=x', 'c=y']);

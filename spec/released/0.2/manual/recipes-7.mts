import assert from 'node:assert/strict';
import { comment, parse } from 'soxtree';

const server = parse('<server>\n  <debug port="5005"/>\n</server>').root!;
const debug = server.child('debug')!;
debug.replaceWith(comment(` ${String(debug).trim().replaceAll('\r\n', '\n')} `));
assert.equal(String(server), '<server>\n  <!-- <debug port="5005"/> -->\n</server>');

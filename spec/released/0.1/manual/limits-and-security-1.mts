import assert from 'node:assert/strict';
import { LimitError, parse } from 'soxtree';

assert.throws(() => parse('<a><b><c/></b></a>', { limits: { depth: 2 } }), LimitError);

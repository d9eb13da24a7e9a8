import assert from 'node:assert/strict';
import { parse } from 'soxtree';

const source = '<feed><title>Tom & Jerry&nbsp;<b>live</title>';
const codes: string[] = [];
const feed = parse(source, { recover: true, onError: (error) => codes.push(error.code) });

assert.equal(String(feed), source);
assert.equal(feed.descendant('title')!.text, 'Tom & Jerry\u00a0live');
assert.equal(codes.length, 4);

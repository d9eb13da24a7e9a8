import assert from 'node:assert/strict';
import { parse, parseFragment } from 'soxtree';

const feed = parse('<!DOCTYPE feed [<!ENTITY me "Ada">]><feed xmlns:dc="urn:dc"/>').root!;
const creator = parseFragment('<dc:creator>&me;</dc:creator>', { context: feed }).child('*')!;

assert.deepEqual([creator.namespaceURI, creator.text], ['urn:dc', 'Ada']);

import assert from 'node:assert/strict';
import { detach, parse } from 'soxtree';

const sources = ['<page title="The first of many pages"/>'];
const titles = sources.map((source) => detach(parse(source).root!.getAttribute('title')!));
assert.deepEqual(titles, ['The first of many pages']);

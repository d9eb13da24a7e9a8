/* global test */
import * as core from 'soxtree';
import uses from './uses.cjs';

test.each(Object.keys(uses))('%s works', async (name) => uses[name](await import(name), core));

// Prints the longest time that it takes to refuse one bomb, in milliseconds. Argument: its name.
import assert from 'node:assert/strict';
import { LimitError, parse } from 'soxtree';
import { timeRepeated } from '../measure/time.js';
import { bombs } from './bombs.js';

const { source, options } = bombs[process.argv[2]];
const times = [{}, { expandEntities: true }, { recover: true }].map((setting) =>
  timeRepeated(() => assert.throws(() => parse(source, { ...options, ...setting }), LimitError), 0),
);
console.log(String(Math.max(...times)));

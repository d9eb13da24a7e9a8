import { editCases } from './edit-cases.js';
import { faultCases } from './fault-cases.js';
import { htmlCases } from './html-cases.js';
import { xmlCases } from './xml-cases.js';

/**
 * Work that must be linear. Each case has the smaller `size`, `source(n)` to make its input, and
 * `run(source, n)`, which does the work, checks it, and returns the tree.
 */
export const cases = { ...xmlCases, ...faultCases, ...htmlCases, ...editCases };

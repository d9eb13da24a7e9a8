// The specs at their full size, and the `*.long.spec.ts` files with them. See spec/run-size.ts.
import quick from './jest.config.js';

export default { ...quick, globals: { LONG_RUN: true }, testPathIgnorePatterns: [] };

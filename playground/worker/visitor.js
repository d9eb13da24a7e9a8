import { parse as parseScript } from 'acorn';
import * as soxtree from 'soxtree';

const FILE = 'your-visitor.js';

// The user's frame can lie many calls below the library's function that throws.
Error.stackTraceLimit = 100;

/** Runs the user's code with `document` and the exports of soxtree in scope. */
export function runVisitor(code, document, log) {
  // An engine's own SyntaxError does not say where it is.
  parseScript(code, { ecmaVersion: 'latest', allowReturnOutsideFunction: true });
  const print = (...values) => log(values.map(textOf).join(' '));
  const scope = { ...soxtree, document, console: { log: print, warn: print, error: print } };
  // The inner function lets the code declare a name that is also an export, such as `text`.
  const wrapped = `({ ${Object.keys(scope)} }) => (() => { 'use strict';\n${code}\n})()`;
  (0, eval)(`${wrapped}\n//# sourceURL=${FILE}`)(scope);
}

/** The position in the user's code of an error that `runVisitor` threw, if it has one. */
export function positionInVisitor(error) {
  if (error?.loc) return { line: error.loc.line, column: error.loc.column + 1 };
  const frame = new RegExp(`${FILE}:(\\d+):(\\d+)`).exec(error?.stack);
  return frame ? { line: frame[1] - 1, column: Number(frame[2]) } : undefined;
}

/** A node as its markup, another object as JSON, and anything else as a string. */
export function textOf(value) {
  const isData = typeof value === 'object' && !soxtree.isNode(value) && !(value instanceof Error);
  if (!isData) return String(value);
  return JSON.stringify(value, (_, item) => (soxtree.isNode(item) ? String(item) : item));
}

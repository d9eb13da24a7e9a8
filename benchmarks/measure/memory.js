/** The bytes that the process keeps alive, in the heap and beside it. Needs `--expose-gc`. */
export function liveBytes() {
  // V8 keeps the subject of the last match, which may be a whole document.
  /./.test('.');
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** Repeats an operation for at least that long, and returns the mean milliseconds of one. */
export function timeRepeated(operation, milliseconds) {
  const start = performance.now();
  let count = 0;
  let elapsed;
  do {
    operation();
    count++;
    elapsed = performance.now() - start;
  } while (elapsed < milliseconds);
  return elapsed / count;
}

/** The milliseconds for which this process has run. Unlike the clock's, they ignore other processes. */
export function processorTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Repeats an operation for at least that long, and returns the mean milliseconds of one. */
export function timeRepeated(operation, milliseconds, now = () => performance.now()) {
  const start = now();
  let count = 0;
  let elapsed;
  do {
    operation();
    count++;
    elapsed = now() - start;
  } while (elapsed < milliseconds);
  return elapsed / count;
}

// Decides which element each item of a list stands for, and which items keep their parent.

/**
 * For each new key, the index of the old key that it is paired with, or -1. Equal keys are paired in
 * their order, and a key that is missing is a key like any other.
 */
export function pairByKey(oldKeys: readonly unknown[], newKeys: readonly unknown[]): number[] {
  const indexes = new Map<unknown, number[]>();
  for (let index = oldKeys.length - 1; index >= 0; index--) {
    const same = indexes.get(oldKeys[index]);
    if (same === undefined) indexes.set(oldKeys[index], [index]);
    else same.push(index);
  }
  return newKeys.map((key) => indexes.get(key)?.pop() ?? -1);
}

/** The indexes of a longest subsequence that never falls, found by patience sorting. */
export function longestRise(numbers: readonly number[]): Set<number> {
  const ends: number[] = [];
  const previous = numbers.map((number, index) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (numbers[ends[middle]] <= number) low = middle + 1;
      else high = middle;
    }
    ends[low] = index;
    return low === 0 ? -1 : ends[low - 1];
  });
  const rise = new Set<number>();
  for (let index = ends.at(-1) ?? -1; index !== -1; index = previous[index]) rise.add(index);
  return rise;
}

// The parts that messages are made of.

const LONGEST_VALUE = 60;
const MOST_CHOICES = 10;

/** A value in quotes, cut short if it is long. */
export function quoted(value: string): string {
  return JSON.stringify(value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : value);
}

/** `a`, `a or b`, `a, b or c`. A long list keeps its last item, which in a sequence is the required one. */
export function eitherOf(choices: readonly string[], conjunction = 'or'): string {
  if (choices.length <= 1) return choices.join('');
  const isLong = choices.length > MOST_CHOICES;
  const first = choices.slice(0, isLong ? MOST_CHOICES - 2 : -1);
  if (isLong) first.push(`${choices.length - MOST_CHOICES + 1} others`);
  return `${first.join(', ')} ${conjunction} ${choices.at(-1)}`;
}

export function counted(count: number | bigint, noun: string): string {
  return `${count} ${noun}${Number(count) === 1 ? '' : 's'}`;
}

export function namespaceWords(namespace: string): string {
  return namespace === '' ? 'no namespace' : `the namespace ${namespace}`;
}

/** Whether two words differ at most in their case and in one slip of the hand. */
export function isNearly(found: string, wanted: string): boolean {
  const [a, b] = [found.toLowerCase(), wanted.toLowerCase()];
  if (a === b) return true;
  if (Math.max(a.length, b.length) < 4) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const [restA, restB] = [a.slice(same), b.slice(same)];
  return (
    restA.slice(1) === restB ||
    restA === restB.slice(1) ||
    restA.slice(1) === restB.slice(1) ||
    restA === restB[1] + restB[0] + restB.slice(2)
  );
}

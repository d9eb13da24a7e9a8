/** One of the items. */
export const pick = (random, items) => items[Math.floor(random() * items.length)];

/** The text after a few random insertions of `tokens`, deletions, repeats and cuts. */
export function mutate(random, text, tokens) {
  const below = (limit) => Math.floor(random() * limit);
  for (let count = 1 + below(4); count > 0; count--) {
    const at = below(text.length + 1);
    const [head, tail] = [text.slice(0, at), text.slice(at)];
    const kind = random();
    if (kind < 0.45) text = head + pick(random, tokens) + tail.slice(below(2));
    else if (kind < 0.75) text = head + tail.slice(1 + below(random() < 0.7 ? 3 : 40));
    else if (kind < 0.97) text = head + text.slice(below(text.length)).slice(0, below(60)) + tail;
    else text = head;
  }
  return text;
}

/** The text or bytes in chunks of random sizes. */
export function inChunks(random, whole) {
  const largest = pick(random, [1, 3, 17, 200]);
  const chunks = [];
  for (let at = 0; at < whole.length;) {
    chunks.push(whole.slice(at, (at += 1 + Math.floor(random() * largest))));
  }
  return chunks;
}

/** Runs the checks, and adds the input to whatever they throw. */
export async function withInput(input, checks) {
  try {
    await checks();
  } catch (cause) {
    throw new Error(`for the input ${JSON.stringify(input)}`, { cause });
  }
}

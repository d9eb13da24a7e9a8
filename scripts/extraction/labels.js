// Which blocks of a page are its content, as far as the page's labels tell.
import { collapse, wordsOf } from './f1.js';

const RUN = 3;
/** What a page of each set weighs. There are few articles, and a snippet labels little of a page. */
const PAGE_WEIGHT = { articles: 3, mixed: 1, snippets: 0.8 };

/** For each block, the share of it that is content, and how much an error in it costs. */
export function labelsOf(page, blocks) {
  return page.set === 'snippets' ? fromPassages(page, blocks) : fromText(page, blocks);
}

function fromText(page, blocks) {
  const lowerWords = (text) => wordsOf(text.toLowerCase());
  const wanted = lowerWords(page.text);
  const words = blocks.map(({ text }) => lowerWords(text));
  const matched = align(words.flat(), wanted);
  const lines = new Set(page.text.split('\n').map((line) => lowerWords(line).join(' ')));
  let end = 0;
  const shares = words.map(({ length }) => {
    end += length;
    return matched.subarray(end - length, end).reduce((sum, one) => sum + one, 0) / (length || 1);
  });
  // A heading or a price is too short to be aligned by itself.
  const targets = shares.map((share, index) => {
    const isLine = words[index].length < RUN && lines.has(words[index].join(' '));
    return isLine && (shares[index - 1] > 0.5 || shares[index + 1] > 0.5) ? 1 : share;
  });
  // Labels that were written from what scripts add to the page say little of its markup.
  const found = matched.reduce((sum, one) => sum + one, 0) / (wanted.length || 1);
  const scale = PAGE_WEIGHT[page.set] * Math.min(1, found / 0.7) ** 2;
  const costs = words.map(({ length }) => Math.min(0.25, (length + 2) / (wanted.length + 100)));
  const wrong = costs.reduce((sum, cost, index) => sum + cost * (1 - targets[index]), 0);
  const damping = Math.min(1, Math.sqrt(2 / wrong));
  const weights = costs.map(
    (cost, index) => scale * cost * (targets[index] + (1 - targets[index]) * damping),
  );
  return { targets, weights };
}

/** Marks the words of the page that are those wanted: longest common runs first, no word twice. */
function align(words, wanted) {
  const keyAt = (list, index) => list.slice(index, index + RUN).join(' ');
  const starts = new Map();
  for (let index = 0; index + RUN <= wanted.length; index++) {
    const key = keyAt(wanted, index);
    if (!starts.has(key)) starts.set(key, []);
    if (starts.get(key).length < 50) starts.get(key).push(index);
  }
  const runs = [];
  for (let here = 0; here + RUN <= words.length; here++) {
    for (const there of starts.get(keyAt(words, here)) ?? []) {
      if (here > 0 && words[here - 1] === wanted[there - 1]) continue;
      let length = RUN;
      while (here + length < words.length && words[here + length] === wanted[there + length])
        length++;
      runs.push({ here, there, length });
    }
  }
  const [matched, used] = [words, wanted].map(({ length }) => new Uint8Array(length));
  for (const { here, there, length } of runs.sort((one, other) => other.length - one.length)) {
    for (let step = 0; step < length; step++) {
      if (!matched[here + step] && !used[there + step])
        matched[here + step] = used[there + step] = 1;
    }
  }
  return matched;
}

/** Only the blocks that hold a passage are labelled, and more lightly the prose between them. */
function fromPassages(page, blocks) {
  const targets = blocks.map(() => 0);
  const weights = blocks.map(() => 0);
  const holders = (passage) =>
    [...blocks.keys()].filter((index) => blocks[index].text.includes(collapse(passage)));
  const certain = page.with
    .map(holders)
    .filter(({ length }) => length === 1)
    .flat();
  for (let index = Math.min(...certain); index < Math.max(...certain); index++) {
    const { size, linked, box } = blocks[index];
    if (!certain.some((other) => blocks[other].box.parent === box.parent) || linked > size / 2)
      continue;
    targets[index] = 1;
    weights[index] = Math.min(0.02, size / 20_000);
  }
  for (const [target, passages] of [page.without, page.with].entries()) {
    for (const indexes of passages.map(holders)) {
      if (target === 1 && indexes.length > 1) continue;
      for (const index of indexes) {
        targets[index] = target;
        weights[index] = (PAGE_WEIGHT.snippets * 0.15) / indexes.length;
      }
    }
  }
  return { targets, weights };
}

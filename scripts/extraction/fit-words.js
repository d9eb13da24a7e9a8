// Logistic regression over the words of the blocks and of the boxes around them.
import { seededRandom } from './fit-trees.js';

/** A word must occur on so many sites, so that no weight is a rule for one. */
const LEAST_SITES = { box: 7, text: 14 };
const EPOCHS = 5;
const RATE = 0.25;
/** Draws every weight to 0, so that those which the data hardly supports are left out. */
const PRIOR = 0.12;
const SMALLEST = 0.1;

/** Numbers the words that enough sites use, and lists each labelled block's with their factors. */
export function indexWords(pages, { wordsOfBox, wordsOfBlock, isTelling, Sums }) {
  const sites = new Map();
  const examples = pages.flatMap((page) => {
    const { blocks, boxes } = page.outline;
    const size = new Sums(blocks, (block) => block.size);
    const termsOf = (kind, words) =>
      words.map((word) => {
        const key = `${kind} ${word}`;
        if (!sites.has(key)) sites.set(key, { key, kind, word, on: new Set() });
        sites.get(key).on.add(page.site);
        return [sites.get(key), 1 / Math.sqrt(words.length)];
      });
    const own = boxes.map((box) =>
      isTelling(box, size) ? termsOf('box', spelled(wordsOfBox, box)) : [],
    );
    return blocks.flatMap((block, index) => {
      if (page.weights[index] === 0) return [];
      // The trees see size and links for themselves; the words are to explain what those do not.
      const shape = `${Math.round(Math.log2(block.size))}/${Math.round((2 * block.linked) / block.size)}`;
      const lists = [termsOf('text', spelled(wordsOfBlock, block)), termsOf('shape', [shape])];
      for (let { box } = block; box; box = box.parent) lists.push(own[box.index]);
      return [{ part: page.part, target: page.targets[index], weight: page.weights[index], lists }];
    });
  });
  const words = [...sites.values()].filter(({ kind, on }) => on.size >= (LEAST_SITES[kind] ?? 0));
  words.forEach((word, id) => (word.id = id));
  return { words, examples };
}

function spelled(wordsOf, item) {
  const spellings = [];
  wordsOf(item, spellings);
  return spellings;
}

/** The weights of the words of boxes and of text, fitted to all parts but one. */
export function fitWords({ words, examples }, leftOut) {
  const random = seededRandom();
  const weights = new Float64Array(words.length);
  const squares = new Float64Array(words.length).fill(PRIOR);
  const sums = new Float64Array(words.length);
  const used = examples.filter(({ part }) => part !== leftOut);
  const light = 0.02;
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    // A light example is drawn seldom, and then counts for more.
    const drawn = used
      .filter(({ weight }) => random() * light < weight)
      .map((example) => [random(), example])
      .sort((one, other) => one[0] - other[0]);
    for (const [, { target, weight, lists }] of drawn) {
      let odds = 0;
      for (const list of lists) {
        for (const [{ id }, factor] of list) if (id !== undefined) odds += weights[id] * factor;
      }
      const error = (1 / (1 + Math.exp(-odds)) - target) * Math.max(weight, light);
      for (const list of lists) {
        for (const [{ id }, factor] of list) {
          if (id === undefined) continue;
          squares[id] += (error * factor) ** 2;
          weights[id] -= (RATE * 2 * error * factor) / Math.sqrt(squares[id]);
        }
      }
    }
    weights.forEach((weight, id) => (sums[id] += weight / EPOCHS));
  }
  const of = (wanted) =>
    new Map(
      words
        .filter(({ kind, id }) => kind === wanted && Math.abs(sums[id]) >= SMALLEST)
        .map(({ word, id }) => [word, Math.round(sums[id] * 20) / 20]),
    );
  return { box: of('box'), text: of('text') };
}

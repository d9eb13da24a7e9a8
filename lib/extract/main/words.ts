// The words by which a block and the boxes around it are judged.
import type { Block, Box, Outline } from './outline.js';

/** How much each word speaks for content, or if it is negative against. */
export type WordWeights = ReadonlyMap<string, number>;

/** A box with more of the page than this is called after the page, as in `class="has-sidebar"`. */
const WRAPPER_SHARE = 0.8;
const MOST_WORDS = 24;

/** The element's name and the words of its class and the like: `<div`, `post` and `body`. */
export function wordsOfBox({ name, names }: Box): string[] {
  const words = names.slice(0, 300).match(/[A-Z]?[a-z]{2,}|[A-Z]{2,}(?![a-z])/g) ?? [];
  const lower = words.slice(0, MOST_WORDS).map((word) => word.toLowerCase());
  return [...new Set([`<${name}`, ...lower])];
}

/** The words and signs that a block starts with. Every digit counts as 0. */
export function wordsOfBlock({ text }: Block): string[] {
  const start = text.slice(0, 90).toLowerCase().replace(/\d/g, '0');
  return start.match(/[a-z\xdf-\u024f\u0400-\u04ff]+|0+|[©$€£%|:?!…»›→@]|\.\.\./g) ?? [];
}

/** Whether what a box is called says something of the text in it. */
export function isTelling(box: Box, share: number): boolean {
  return box.end > 0 && share <= WRAPPER_SHARE;
}

/** So that many words do not outweigh few, their sum is divided by the root of their number. */
export function scoreOf(words: readonly string[], weights: WordWeights): number {
  let sum = 0;
  for (const word of words) sum += weights.get(word) ?? 0;
  return sum / Math.sqrt(words.length || 1);
}

/** The score of each box's own words, by the box's index. */
export function scoreBoxes({ boxes }: Outline, weights: WordWeights): Float32Array {
  const known = new Map<string, number>();
  const scores = new Float32Array(boxes.length);
  for (const box of boxes) {
    if (box.end === 0 && box.images === 0) continue;
    const key = box.name + box.names;
    let score = known.get(key);
    if (score === undefined) known.set(key, (score = scoreOf(wordsOfBox(box), weights)));
    scores[box.index] = score;
  }
  return scores;
}

/** Reads a list in which each weight is followed by its words: `=-1.5 footer menu =0.5 post`. */
export function readWeights(list: string): WordWeights {
  const weights = new Map<string, number>();
  let weight = 0;
  for (const word of list.trim().split(/\s+/)) {
    if (word.startsWith('=')) weight = Number(word.slice(1));
    else weights.set(word, weight);
  }
  return weights;
}

// The words by which a block and the boxes around it are judged.
import type { Block, Box, Outline, Sums } from './outline.js';

/** How much each word speaks for content, or if it is negative against. */
export type WordWeights = ReadonlyMap<string, number>;

/** What the names of the boxes say, by each box's index. */
export interface Names {
  readonly scores: Float32Array;
  /** A bit for each of `TOPICS` that the name has a word of. */
  readonly topics: Uint8Array;
}

/** What is content on one kind of page and not on another, as comments are in a forum. */
export const TOPICS = [
  'comment comments kommentar kommentare reply replies disqus respond',
  'review reviews testimonial testimonials rating',
  'caption credit credits',
  'related recommended recommendations teaser popular trending',
  'product products price',
];
const TOPIC_BITS = new Map(
  TOPICS.flatMap((words, bit) => words.split(' ').map((word) => [word, 1 << bit])),
);

export const SENTENCE_END = /[.!?。！？؟।]["'”“’»)]?$/;

/** A box with more of the page than this is called after the page, as in `class="has-sidebar"`. */
const WRAPPER_SHARE = 0.8;

/** The element's name and the words of its class and the like: `<div`, `post` and `body`. */
export function wordsOfBox({ name, names }: Box): string[] {
  const words = [`<${name}`];
  for (const written of names.slice(0, 120).match(/[A-Z]?[a-z]{2,}|[A-Z]{2,}(?![a-z])/g) ?? []) {
    const word = written.charCodeAt(0) < 0x61 ? written.toLowerCase() : written;
    if (!words.includes(word)) words.push(word);
  }
  return words;
}

/** The words and signs that a block starts with. All numbers are `0`. */
export function wordsOfBlock({ text }: Block): string[] {
  const start = text.slice(0, 64).toLowerCase();
  const words = start.match(/[a-z\xdf-\u024f\u0400-\u04ff]+|\d+|[©$€£%|:?!…»›→@]|\.\.\./g) ?? [];
  return words.map((word) => (word >= '0' && word < ':' ? '0' : word));
}

/** Whether what a box is called says something of the text in it. */
export function isTelling(box: Box, size: Sums): boolean {
  return box.end > 0 && size.in(box) <= WRAPPER_SHARE * size.total;
}

/** So that many words do not outweigh few, their sum is divided by the root of their number. */
export function scoreOf(words: readonly string[], weights: WordWeights): number {
  let sum = 0;
  for (const word of words) sum += weights.get(word) ?? 0;
  return sum / Math.sqrt(words.length || 1);
}

export function scoreNames({ boxes }: Outline, weights: WordWeights): Names {
  const scores = new Float32Array(boxes.length);
  const topics = new Uint8Array(boxes.length);
  const lastWith = new Map<string, Box>();
  for (const box of boxes) {
    if (box.end === 0 && box.images === 0) continue;
    const { index, name, names } = box;
    const twin = lastWith.get(names || name);
    if (twin?.name === name && twin.names === names) {
      scores[index] = scores[twin.index];
      topics[index] = topics[twin.index];
      continue;
    }
    lastWith.set(names || name, box);
    const words = wordsOfBox(box);
    scores[index] = scoreOf(words, weights);
    if (names !== '') for (const word of words) topics[index] |= TOPIC_BITS.get(word) ?? 0;
  }
  return { scores, topics };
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

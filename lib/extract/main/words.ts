// The words by which a block and the boxes around it are judged. A word is known by its hash: making
// a string of each would take as long as parsing the page.
import type { Block, Box, ArticleOutline, Sums } from './outline.js';

/** By its hash, how much each word speaks for content, or if it is negative against. */
export type WordWeights = ReadonlyMap<number, number>;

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
  TOPICS.flatMap((words, bit) => words.split(' ').map((word) => [hashOf(word), 1 << bit])),
);

export const SENTENCE_END = /[.!?。！？؟।]["'”“’»)]?$/;

/** A box with more of the page than this is called after the page, as in `class="has-sidebar"`. */
const WRAPPER_SHARE = 0.8;

/** The hash of a stretch of text, in which ASCII's capitals count as small letters. */
export function hashOf(text: string, start = 0, end = text.length, hash = 0): number {
  for (let index = start; index < end; index++) {
    hash = Math.imul(hash ^ (text.charCodeAt(index) | 0x20), 0x1000193);
  }
  return hash & 0x3fffffff;
}
const ELEMENT_MARK = hashOf('<');
/** Any other word of two letters is most often a piece of a generated name, as in `css-1a48zt4`. */
const AD = hashOf('ad');

const isSmall = (code: number): boolean => code >= 0x61 && code <= 0x7a;
const isCapital = (code: number): boolean => code >= 0x41 && code <= 0x5a;
const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
/** Small letters of the Latin and Cyrillic alphabets. */
const isLetter = (code: number): boolean =>
  isSmall(code) || (code >= 0xdf && code <= 0x24f) || (code >= 0x400 && code <= 0x4ff);
const SIGNS = new Set(Array.from('©$€£%|:?!…»›→@', (sign) => sign.charCodeAt(0)));

/**
 * The element's name and the words of its class and the like: `<div`, `post` and `body` for
 * `<div class="postBody">`. For the fitting script, `spellings` receives them as strings.
 */
export function wordsOfBox({ name, names }: Box, spellings?: string[]): number[] {
  const words = [hashOf(name, 0, name.length, ELEMENT_MARK)];
  spellings?.push(`<${name}`);
  const length = Math.min(names.length, 120);
  for (let start = 0, end: number; start < length; start = Math.max(end, start + 1)) {
    for (end = start; end < length && isCapital(names.charCodeAt(end));) end++;
    while (end < length && isSmall(names.charCodeAt(end))) end++;
    if (end - start < 2) continue;
    const word = hashOf(names, start, end);
    if (end - start === 2 && word !== AD) continue;
    if (words.includes(word)) continue;
    words.push(word);
    spellings?.push(names.slice(start, end).toLowerCase());
  }
  return words;
}

/** The words and signs that a block starts with. All numbers are `0`. */
export function wordsOfBlock(block: Block, spellings?: string[]): number[] {
  const text = block.text.slice(0, 64).toLowerCase();
  const words: number[] = [];
  for (let start = 0, end = 1; start < text.length; start = end++) {
    const code = text.charCodeAt(start);
    if (isDigit(code)) {
      while (end < text.length && isDigit(text.charCodeAt(end))) end++;
      words.push(hashOf('0'));
      spellings?.push('0');
      continue;
    }
    if (isLetter(code)) while (end < text.length && isLetter(text.charCodeAt(end))) end++;
    else if (code === 0x20 || !SIGNS.has(code)) continue;
    words.push(hashOf(text, start, end));
    spellings?.push(text.slice(start, end));
  }
  return words;
}

/** Whether what a box is called says something of the text in it. */
export function isTelling(box: Box, size: Sums): boolean {
  return box.end > 0 && size.in(box) <= WRAPPER_SHARE * size.total;
}

/** So that many words do not outweigh few, their sum is divided by the root of their number. */
export function scoreOf(words: readonly number[], weights: WordWeights): number {
  let sum = 0;
  for (const word of words) sum += weights.get(word) ?? 0;
  return sum / Math.sqrt(words.length || 1);
}

export function scoreNames({ boxes }: ArticleOutline, weights: WordWeights): Names {
  const scores = new Float32Array(boxes.length);
  const topics = new Uint8Array(boxes.length);
  for (const box of boxes) {
    if (box.end === 0) continue;
    const { index, names } = box;
    const words = wordsOfBox(box);
    scores[index] = scoreOf(words, weights);
    if (names !== '') for (const word of words) topics[index] |= TOPIC_BITS.get(word) ?? 0;
  }
  return { scores, topics };
}

/** Reads a list in which each weight is followed by its words: `=-1.5 footer menu =0.5 post`. */
export function readWeights(list: string): WordWeights {
  const weights = new Map<number, number>();
  let weight = 0;
  for (const word of list.trim().split(/\s+/)) {
    if (word.startsWith('=')) weight = Number(word.slice(1));
    else weights.set(hashOf(word), weight);
  }
  return weights;
}

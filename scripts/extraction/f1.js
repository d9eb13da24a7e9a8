// Each set's own measure of how well an extracted text matches its labels.

export const wordsOf = (text) => text.match(/[\p{L}\p{N}_]+/gu) ?? [];
export const collapse = (text) => text.replace(/\s+/g, ' ').trim();

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / (values.length || 1);
const harmonic = (one, other) => (one + other === 0 ? 0 : (2 * one * other) / (one + other));

function shinglesOf(text) {
  const words = wordsOf(text);
  const length = words.length === 0 ? 0 : Math.max(1, words.length - 3);
  return Array.from({ length }, (_, index) => words.slice(index, index + 4).join(' '));
}

/** Compares two multisets. */
function overlap(found, wanted) {
  const left = new Map();
  for (const item of wanted) left.set(item, (left.get(item) ?? 0) + 1);
  const right = found.filter((item) => left.get(item) > 0 && left.set(item, left.get(item) - 1));
  return { right: right.length, found: found.length, wanted: wanted.length };
}

/** How many items of a page were `found`, how many `wanted`, and how many of those found `right`. */
export function compare(page, text) {
  if (page.set === 'articles') return overlap(shinglesOf(text), shinglesOf(page.text));
  if (page.set === 'mixed') {
    return overlap(wordsOf(text.toLowerCase()), wordsOf(page.text.toLowerCase()));
  }
  const flat = collapse(text);
  const count = (passages) => passages.filter((one) => flat.includes(collapse(one))).length;
  const right = count(page.with);
  return { right, found: right + count(page.without), wanted: page.with.length };
}

/** The F1 of a set, from what `compare` gave for its pages. */
export function f1Of(set, counts) {
  const f1 = ({ right, found, wanted }) => (found + wanted ? (2 * right) / (found + wanted) : 1);
  if (set === 'mixed') return mean(counts.map(f1));
  const meanOver = (key) =>
    mean(counts.filter((one) => one[key]).map((one) => one.right / one[key]));
  if (set === 'articles') return harmonic(meanOver('found'), meanOver('wanted'));
  const [right, found, wanted] = ['right', 'found', 'wanted'].map((key) =>
    mean(counts.map((one) => one[key])),
  );
  return f1({ right, found, wanted });
}

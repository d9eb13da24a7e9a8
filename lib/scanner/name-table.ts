// Finds the one `Name` for each name as it is written. All scanners share the table, because a program reads the
// same vocabulary again and again, and a known name costs no allocation.
import { nameEnd } from '../syntax/names.js';
import { endsName } from './fast-path/character-runs.js';
import { codes } from './fast-path/code-window.js';
import { Name } from './name.js';
import { TagShape } from './tag-shape.js';

/**
 * The table starts afresh when it holds this many characters of names, or this many shapes, because
 * inputs can have any number of them.
 */
const CAPACITY = 1 << 16;
const SHAPES = 1 << 13;
/** `readName` and `readNameInWindow` leave a longer name alone. */
const LONGEST = 256;
const SLOTS = 1 << 12;

const all = new Map<string, Name>();
/** Names by the hash of their characters. Each has two slots to choose from. */
const recent = new Array<Name | undefined>(SLOTS).fill(undefined);
/** The code units of the names in `recent`. */
const units = new Uint16Array(CAPACITY * 2);
const unitView = new DataView(units.buffer);
const codeView = new DataView(codes.buffer);
let characters = 0;
let unitCount = 0;

/**
 * The name that starts at an index of `codes`, if a name starts there. The window must start at
 * `base`.
 */
export function readNameInWindow(start: number, source: string, base: number): Name | undefined {
  let hash = 0;
  let end = start;
  for (let code; !endsName((code = codes[end])); end++) hash = hashed(hash, code);
  const first = recent[hash];
  if (first !== undefined && isNameAt(first, start)) return first;
  const second = recent[hash ^ 1];
  if (second !== undefined && isNameAt(second, start)) return second;
  return learnName(source, base + start, end - start, hash);
}

/**
 * The name that starts at an index of a source, if a name starts there. A `>` must come somewhere
 * after the index.
 */
export function readName(source: string, start: number): Name | undefined {
  let hash = 0;
  let end = start;
  for (let code; !endsName((code = source.charCodeAt(end))); end++) hash = hashed(hash, code);
  const length = end - start;
  for (let way = 0; way < 2; way++) {
    const name = recent[hash ^ way];
    if (name?.length !== length) continue;
    let same = 0;
    while (same < length && source.charCodeAt(start + same) === units[name.unitsAt + same]) {
      same++;
    }
    if (same === length) return name;
  }
  return learnName(source, start, length, hash);
}

function hashed(hash: number, code: number): number {
  return (hash * 33 + code) & (SLOTS - 1);
}

/**
 * Whether a name that was read since `tidyNames` stands, whole, at an index of `codes`. Four units
 * are compared at a time, as doubles: no name has units that make a zero, and a NaN only makes the
 * function return false.
 */
export function isNameAt({ length, unitsAt }: Name, start: number): boolean {
  if (!endsName(codes[start + length])) return false;
  if (length < 4) {
    const middle = length >> 1;
    return (
      codes[start] === units[unitsAt] &&
      codes[start + middle] === units[unitsAt + middle] &&
      codes[start + length - 1] === units[unitsAt + length - 1]
    );
  }
  for (let offset = length - 4; ; offset = offset > 4 ? offset - 4 : 0) {
    const found = codeView.getFloat64((start + offset) << 1, true);
    if (found !== unitView.getFloat64((unitsAt + offset) << 1, true)) return false;
    if (offset === 0) return true;
  }
}

function learnName(source: string, start: number, length: number, hash: number): Name | undefined {
  if (length === 0 || length > LONGEST || nameEnd(source, start) !== start + length) return;
  const name = nameOf(source.slice(start, start + length));
  if (name.unitsAt === -1) {
    if (unitCount + length > units.length) return undefined;
    name.unitsAt = unitCount;
    for (let i = 0; i < length; i++) units[unitCount++] = name.text.charCodeAt(i);
  }
  recent[hash ^ 1] = recent[hash] ?? recent[hash ^ 1];
  return (recent[hash] = name);
}

export function nameOf(text: string): Name {
  let name = all.get(text);
  if (name === undefined) {
    name = new Name(text);
    all.set(name.text, name);
    characters += text.length;
  }
  return name;
}

/** Empties the table if it is full. Between two calls, each name keeps its `Name` object. */
export function tidyNames(): void {
  if (characters <= CAPACITY && TagShape.count <= SHAPES) return;
  recent.fill(undefined);
  all.clear();
  characters = unitCount = TagShape.count = 0;
}

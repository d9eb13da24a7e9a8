// Whether `*`, `_` and `~` mean emphasis depends on the characters around them: `**a:**b` is plain
// text. So each choice of delimiters is checked by CommonMark's own algorithm, and where none reads
// back, the emphasis is written as an HTML tag.
// https://spec.commonmark.org/0.31.2/#emphasis-and-strong-emphasis

export type EmphasisName = 'em' | 'strong' | 'del';

/** One stretch of emphasis in a line. */
export interface Emphasis {
  readonly name: EmphasisName;
  /** `*`, `_` or `~`; or `<` for tags. */
  sign: string;
  /** The link that it is inside. Delimiters inside a link never pair with those outside. */
  readonly link: object | undefined;
}

export interface Delimiter {
  readonly emphasis: Emphasis;
  readonly opens: boolean;
}

/** Markdown that is settled, which is never empty, or a delimiter that is not. */
export type Piece = string | Delimiter;

/** With up to so many stretches that touch or nest, every choice of `*` and `_` is tried. */
const FEW = 5;

/** Joins the pieces of a paragraph. The delimiters must nest. */
export function joinPieces(pieces: readonly Piece[]): string {
  let start = -1;
  let depth = 0;
  pieces.forEach((piece, index) => {
    if (typeof piece === 'string') return;
    if (start === -1) start = index;
    depth += piece.opens ? 1 : -1;
    if (depth > 0 || typeof pieces[index + 1] === 'object') return;
    chooseSigns([
      pieces[start - 1] ?? ' ',
      ...pieces.slice(start, index + 1),
      pieces[index + 1] ?? ' ',
    ]);
    start = -1;
  });
  return pieces.map(spell).join('');
}

function spell(piece: Piece): string {
  if (typeof piece === 'string') return piece;
  const { name, sign } = piece.emphasis;
  if (sign === '<') return piece.opens ? `<${name}>` : `</${name}>`;
  return name === 'em' ? sign : sign + sign;
}

/** `pieces` starts and ends with the text around the delimiters. */
function chooseSigns(pieces: readonly Piece[]): void {
  if (readsBack(pieces)) return;
  const all = pieces.flatMap((piece) =>
    typeof piece === 'object' && piece.opens ? [piece.emphasis] : [],
  );
  if (tryUnderscores(pieces, all)) return;
  for (const { delimiters, canOpen, canClose } of runsOf(pieces, 'specification')) {
    for (const { emphasis, opens } of delimiters)
      if (!(opens ? canOpen : canClose)) emphasis.sign = '<';
  }
  if (tryUnderscores(pieces, all)) return;
  for (const emphasis of all) emphasis.sign = '<';
}

function tryUnderscores(pieces: readonly Piece[], all: readonly Emphasis[]): boolean {
  const free = all.filter(({ sign }) => sign === '*').reverse();
  for (let choice = 0; choice < (free.length > FEW ? 1 : 2 ** free.length); choice++) {
    free.forEach((emphasis, bit) => (emphasis.sign = (choice >> bit) & 1 ? '_' : '*'));
    if (readsBack(pieces)) return true;
  }
  for (const emphasis of free) emphasis.sign = '*';
  return false;
}

/** Delimiters of one sign that touch. */
interface Run {
  readonly sign: string;
  readonly delimiters: Delimiter[];
  readonly length: number;
  readonly canOpen: boolean;
  readonly canClose: boolean;
  /** For each character that is not yet paired, the delimiter that it is meant to be part of. */
  readonly left: Delimiter[];
}

/**
 * How renderers read delimiters. To `older` ones, a symbol such as `€` is no punctuation. To
 * `micromark`, a `*` beside `~` can always open or close, and a run is as long as what is left of it.
 */
const READINGS = ['specification', 'older', 'micromark'] as const;
type Reading = (typeof READINGS)[number];

function readsBack(pieces: readonly Piece[]): boolean {
  return READINGS.every((reading) => pairsAsMeant(runsOf(pieces, reading), reading));
}

function runsOf(pieces: readonly Piece[], reading: Reading): Run[] {
  const signAt = (index: number): string => {
    const piece = pieces[index];
    return typeof piece === 'string' ? '<' : piece.emphasis.sign;
  };
  const runs: Run[] = [];
  for (let start = 0, end = 1; start < pieces.length; start = end++) {
    const sign = signAt(start);
    if (sign === '<') continue;
    while (signAt(end) === sign) end++;
    const previous = [...spell(pieces[start - 1]).slice(-2)].at(-1)!;
    const [next] = spell(pieces[end]).slice(0, 2);
    const [before, after] = [kindOf(previous, reading), kindOf(next, reading)];
    const leads =
      (reading === 'micromark' && next === '~') ||
      after === 'word' ||
      (after === 'punctuation' && before !== 'word');
    const trails =
      (reading === 'micromark' && previous === '~') ||
      before === 'word' ||
      (before === 'punctuation' && after !== 'word');
    const delimiters = pieces.slice(start, end) as Delimiter[];
    const left = delimiters.flatMap((one) => (one.emphasis.name === 'em' ? [one] : [one, one]));
    const canOpen = leads && (sign !== '_' || before !== 'word');
    const canClose = trails && (sign !== '_' || after !== 'word');
    runs.push({ sign, delimiters, length: left.length, canOpen, canClose, left });
  }
  return runs;
}

function kindOf(character: string, reading: Reading): 'space' | 'punctuation' | 'word' {
  if (/\s/.test(character)) return 'space';
  const isPunctuation =
    /[\p{P}$+<=>^`|~]/u.test(character) || (reading !== 'older' && /\p{S}/u.test(character));
  return isPunctuation ? 'punctuation' : 'word';
}

/** https://spec.commonmark.org/0.31.2/#process-emphasis, which here stops at the first wrong pair. */
function pairsAsMeant(runs: readonly Run[], reading: Reading): boolean {
  const open: Run[] = [];
  for (const run of runs) {
    if (run.sign === '~' && run.length !== 2) return false;
    while (run.canClose && run.left.length > 0) {
      const opener = open.findLast((other) => canPair(other, run, reading));
      if (opener === undefined) break;
      const count = opener.left.length > 1 && run.left.length > 1 ? 2 : 1;
      const paired = [...opener.left.splice(-count), ...run.left.splice(0, count)];
      const [{ emphasis }] = paired;
      const isMeant = paired.every((one) => one.emphasis === emphasis);
      if (!isMeant || (emphasis.name === 'em') !== (count === 1)) return false;
      if (opener.left.length === 0) open.splice(open.lastIndexOf(opener), 1);
    }
    if (run.left.length === 0) continue;
    if (!run.canOpen || run.left.some(({ opens }) => !opens)) return false;
    open.push(run);
  }
  return open.length === 0;
}

function canPair(opener: Run, closer: Run, reading: Reading): boolean {
  if (opener.sign !== closer.sign) return false;
  if (opener.delimiters[0].emphasis.link !== closer.delimiters[0].emphasis.link) return false;
  const isAmbiguous = opener.canClose || closer.canOpen;
  const [first, second] = [opener, closer].map(
    (run) => (reading === 'micromark' ? run.left : run).length,
  );
  return !isAmbiguous || (first + second) % 3 !== 0 || second % 3 === 0;
}

// Changes an expression where fontoxpath would give it another meaning than the evaluator does.
import type { Token } from '../grammar/tokens.js';
import { startsStep } from '../grammar/parser.js';

/** The namespace of the functions that a changed expression calls. */
export const OWN_NAMESPACE = 'urn:soxtree:xpath';
const own = (name: string): string => `Q{${OWN_NAMESPACE}}${name}`;

// fontoxpath never asks what its own prefixes mean, yet documents use them too: OpenDocument binds
// `math` to MathML. `xs` is left out: it names types in many places, and is bound to the same namespace.
const RESERVED = /^(fn|map|array|math|local|fontoxpath):/;
const ALIAS = 'soxtree.';
const KIND_TEST = /^(?:node|text|comment|element|processing-instruction)$/;
const OUTWARD_AXIS = /^(?:parent|ancestor|following|preceding)/;

export interface Changes {
  /** Says for a reserved prefix whether the query binds it. */
  readonly isBound: (prefix: string) => boolean;
  /** Whether `/` is something other than the top of the tree. */
  readonly movesRoot: boolean;
  /** Whether the tree has implied elements, which `table/tr` must pass through. */
  readonly showsImplied: boolean;
}

export function rewrite(source: string, tokens: readonly Token[], changes: Changes): string {
  const texts = tokens.map(({ text }) => text);
  for (const [i, { type, text }] of tokens.entries()) {
    const before = tokens[i - 1]?.text;
    const next = tokens[i + 1];
    if (type !== 'name' || before === '=>' || before === '?' || next.text === '#') continue;
    if (next.text === '(') {
      renameCall(tokens, texts, i, changes);
      continue;
    }
    const prefix = RESERVED.exec(text)?.[1];
    if (prefix !== undefined && changes.isBound(prefix)) texts[i] = ALIAS + text;
    const isChildStep = /^(?:\/|\[|)$/.test(before ?? '') && !/^(?:::|\{|\$.+)$/.test(next.text);
    if (changes.showsImplied && isChildStep && !text.endsWith('*')) {
      texts[i] = `(${own('with-implied')}(.)/${texts[i]})`;
    }
  }
  for (const [i, { text, followsOperand }] of tokens.entries()) {
    if (changes.movesRoot && !followsOperand && (text === '/' || text === '//'))
      moveRoot(tokens, texts, i);
  }
  const gapBefore = (i: number): string =>
    source.slice(i === 0 ? 0 : tokens[i - 1].start + tokens[i - 1].text.length, tokens[i].start);
  return texts.map((text, i) => gapBefore(i) + text).join('');
}

/**
 * Starts a path at our root. The child of a stand-in document is a double without siblings, so the
 * first step down is followed by one to the real node: `/a[1]` becomes `root(.)/(a/real(.))[1]`.
 */
function moveRoot(tokens: readonly Token[], texts: string[], slash: number): void {
  const real = `/${own('real')}(.)`;
  const descent = tokens[slash].text === '//' ? `/descendant-or-self::node()${real}` : '';
  const first = slash + 1;
  texts[slash] = `${own('root')}(.)${descent}${startsStep(tokens[first]) ? '/' : ' '}`;
  if (tokens[first].type !== 'name') return;
  const hasAxis = tokens[first + 1].text === '::';
  if (hasAxis && !/^(?:child|descendant)/.test(tokens[first].text)) return;
  const test = hasAxis ? first + 2 : first;
  const after = tokens.at(test + 1)?.text;
  if (after === undefined || after === '#' || after === '{') return;
  if (after === '(' && !KIND_TEST.test(tokens[test].text)) return;
  const last = after === '(' ? argumentsAt(tokens, test + 1).end : test;
  texts[first] = `(${texts[first]}`;
  texts[last] += `${real})`;
}

/** For the `(` at an index: the index of its `)`, or else of the end, and whether a comma is between. */
function argumentsAt(tokens: readonly Token[], open: number): { end: number; hasComma: boolean } {
  let hasComma = false;
  let end = open;
  for (let depth = 0; end < tokens.length - 1; end++) {
    const { text } = tokens[end];
    if (/^[([{]$/.test(text)) depth++;
    else if (/^[)\]}]$/.test(text) && --depth === 0) break;
    hasComma ||= depth === 1 && text === ',';
  }
  return { end, hasComma };
}

/** Our `id` and `root` take their node as an argument, so it is added where a call leaves it out. */
function renameCall(
  tokens: readonly Token[],
  texts: string[],
  index: number,
  { movesRoot }: Changes,
): void {
  const name = tokens[index].text.replace(/^fn:/, '');
  if (name !== 'id' && !(name === 'root' && movesRoot)) return;
  const { end, hasComma } = argumentsAt(tokens, index + 1);
  const isEmpty = end === index + 2;
  if (tokens[end].text !== ')' || (name === 'id' && isEmpty)) return;
  texts[index] = own(name);
  if (isEmpty) texts[end] = '.)';
  else if (name === 'id' && !hasComma) texts[end] = ', .)';
}

/** The prefix that an alias stands for; any other as it is. */
export function withoutAlias(prefix: string): string {
  return prefix.startsWith(ALIAS) ? prefix.slice(ALIAS.length) : prefix;
}

/** Whether an expression may look at something that is not inside the node that it starts from. */
export function mayLookOutside(tokens: readonly Token[]): boolean {
  return tokens.some(({ text }, i) => {
    const next = tokens[i + 1]?.text;
    if (next === '::') return OUTWARD_AXIS.test(text);
    return text === '..' || (next === '(' && /^(?:fn:)?lang$/.test(text));
  });
}

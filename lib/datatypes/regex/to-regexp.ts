import type { Anchor, Regex, RegexNode } from './parser.js';

/** Only a line feed ends a line, and no line starts after one that ends the text. */
const ANCHORS: Readonly<Record<Anchor, string>> = {
  start: '^',
  end: '$',
  lineStart: '(?:^|(?<=\\n)(?!$))',
  lineEnd: '(?:(?=\\n)|(?<!\\n)$)',
};

/** JavaScript's form of a regular expression. It backtracks, so use `matcherOf` for a yes or no. */
export function toRegExp(regex: Regex, flags: '' | 'g' = ''): RegExp {
  return new RegExp(sourceOf(regex.tree), `${flags}${regex.hasCaseBlindReferences ? 'i' : ''}u`);
}

function sourceOf(node: RegexNode): string {
  switch (node.kind) {
    case 'character':
      return node.source;
    case 'sequence':
      return node.items.map(sourceOf).join('');
    case 'choice':
      return `(?:${node.items.map(sourceOf).join('|')})`;
    case 'capture':
      return `(${sourceOf(node.item)})`;
    case 'anchor':
      return ANCHORS[node.at];
    case 'backReference':
      return `(?:\\${node.group})`;
    case 'repeat': {
      const bounds = `{${node.min},${node.max === Infinity ? '' : node.max}}`;
      return `(?:${sourceOf(node.item)})${bounds}${node.isLazy ? '?' : ''}`;
    }
  }
}

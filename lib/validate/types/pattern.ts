import { fitsAutomaton, matcherOf } from '../../datatypes/regex/matcher.js';
import { parseSchemaRegex, type RegexNode } from '../../datatypes/regex/parser.js';

type Positions = ReadonlySet<number>;

/**
 * The test for a `pattern` facet. It never backtracks.
 * @throws RangeError if the pattern is not valid.
 */
export function compilePatternFacet(pattern: string): (text: string) => boolean {
  const regex = parseSchemaRegex(pattern);
  if (fitsAutomaton(regex)) return matcherOf(regex);
  const classes = new Map<RegexNode, RegExp>();
  return (text) => endsOf(regex.tree, new Set([0]), [...text], classes).size > 0;
}

/**
 * Where a match can end if it begins at any of the starts. This serves for counts such as
 * `{1,1000000}`, which are too large to write out as states.
 */
function endsOf(
  node: RegexNode,
  starts: Positions,
  text: readonly string[],
  classes: Map<RegexNode, RegExp>,
): Positions {
  const after = (positions: Positions, item: RegexNode): Positions =>
    endsOf(item, positions, text, classes);
  switch (node.kind) {
    case 'character': {
      const takes = classes.get(node) ?? new RegExp(node.source, 'u');
      classes.set(node, takes);
      return new Set(
        [...starts].filter((at) => at < text.length && takes.test(text[at])).map((at) => at + 1),
      );
    }
    case 'anchor':
      return new Set([...starts].filter((at) => at === (node.at === 'start' ? 0 : text.length)));
    case 'sequence':
      return node.items.reduce(after, starts);
    case 'choice':
      return new Set(node.items.flatMap((item) => [...after(starts, item)]));
    case 'repeat': {
      // Empty rounds make up any minimum.
      const min = after(new Set([text.length]), node.item).size > 0 ? 0 : node.min;
      if (min > text.length) return new Set();
      const ends = new Set<number>();
      for (let round = 0; round <= node.max && starts.size > 0; round++) {
        if (round >= min) {
          starts = new Set([...starts].filter((at) => !ends.has(at)));
          for (const at of starts) ends.add(at);
        }
        starts = after(starts, node.item);
      }
      return ends;
    }
    default:
      throw new TypeError(`A pattern of XML Schema has no ${node.kind}`);
  }
}

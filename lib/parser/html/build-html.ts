import { Reporter } from '../../scanner/reporter.js';
import { limitFault } from '../../syntax/limits.js';
import type { ParseOptions } from '../options.js';
import type { TreeBuilder } from '../tree-builder.js';
import { HtmlReader } from './html-reader.js';

/** Adds a page, or a fragment of one, to a tree. */
export function buildHtml(
  tree: TreeBuilder,
  text: string,
  options: ParseOptions,
  fragment: boolean,
): void {
  const reader = new HtmlReader(text, tree, fragment);
  // No markup makes HTML mode throw, so there is no limit unless one is asked for.
  const limit = options.limits?.depth ?? Infinity;
  while (reader.step()) {
    if (tree.depth <= limit) continue;
    const offset = text.indexOf('<', reader.scanner.start);
    new Reporter(options, text).report(limitFault('depth', limit, offset));
  }
}

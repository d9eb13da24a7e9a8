import type { ParseOptions } from '../options.js';
import type { TreeBuilder } from '../tree-builder.js';

export function buildHtml(_t: TreeBuilder, _s: string, _o: ParseOptions, _f: boolean): void {
  throw new Error('HTML mode is not written yet');
}

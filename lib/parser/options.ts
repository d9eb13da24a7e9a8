import type { EntityOptions } from '../dtd/entities.js';
import type { Node, ParentNode } from '../nodes/node.js';
import type { ScanOptions } from '../scanner/options.js';

/** How a source is parsed. */
export interface ParseOptions extends ScanOptions, EntityOptions {
  /**
   * Receives the Tag when a non-empty element opens, each other leaf but Endtags, each Element when
   * it is complete, and the Document last.
   */
  readonly onNode?: (node: Node) => void;
  /**
   * Replaces references to entities with their parsed content. Default false, which is lossless:
   * the reference stays in the Text, and `.text` gives its characters.
   */
  readonly expandEntities?: boolean;
}

/** How a fragment is parsed. */
export interface FragmentOptions extends ParseOptions {
  /**
   * The container that the fragment is meant for, which is left as it is. It gives the mode; in XML,
   * the prefixes, entities and attribute defaults; in HTML, the rules for its content, so that `<b>`
   * is text for a `textarea` and `<a>` is SVG's for an `svg`.
   */
  readonly context?: ParentNode;
}

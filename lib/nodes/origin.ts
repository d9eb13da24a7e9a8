import { Dtd } from '../dtd/dtd.js';

/** How a document is indented, which an empty element cannot tell from its own lines. */
export interface DocumentLayout {
  /** The name of the root element. */
  readonly root: string;
  /** What its children are indented by, if they start lines. */
  readonly unit: string | undefined;
}

/**
 * The data that all the tags of one parsed XML text share. A tag that was made in code has no
 * origin.
 */
export class Origin {
  /** For a node that came from a document with a DTD, and now stands in a tree made in code. */
  static readonly LOST = new Origin();

  readonly dtd = new Dtd();
  /** Whether the text is a fragment, whose elements take on the namespaces of a new place. */
  isFragment = false;
  layout: DocumentLayout | undefined = undefined;
}

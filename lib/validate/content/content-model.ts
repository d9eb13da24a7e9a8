import type { LeafTerm } from '../components.js';
import type { ComponentName } from '../names.js';
import type { Counts, ModelNode } from './positions.js';

/** One way in which the children so far can have matched. */
export interface Configuration {
  readonly place: ModelNode;
  readonly counts: Counts;
}

/** How far the children of an element have come. One cursor serves all elements at one depth. */
export class ContentCursor {
  place!: ModelNode;
  /** The counters of the place. In an `all` group, 1 for each member that has been seen. */
  readonly counts: Counts = [];
  /** Takes over from `place` and `counts` while there are several ways. */
  several: Configuration[] | undefined = undefined;
}

/** Follows the children of an element through a particle. Schemas and DTDs share it. */
export interface ContentModel {
  /** Every declaration and wildcard in the particle. */
  readonly terms: readonly LeafTerm[];
  begin(cursor: ContentCursor): void;
  /** Takes a child, and gives what it matches. Without a match, the cursor stays where it is. */
  step(cursor: ContentCursor, name: ComponentName): LeafTerm | undefined;
  canEnd(cursor: ContentCursor): boolean;
  /** What could come next. With `toEnd`, what is only optional is left out where possible. */
  expected(cursor: ContentCursor, toEnd?: boolean): LeafTerm[];
  /** How often the name may occur in a row, if that is what keeps it from coming next. */
  exhausted(cursor: ContentCursor, name: ComponentName): number | undefined;
  /** Goes on after a child that did not match, and gives its declaration if the particle has one. */
  recover(cursor: ContentCursor, name: ComponentName): LeafTerm | undefined;
  /** Two terms that compete for one child, if there are any. https://www.w3.org/TR/xmlschema-1/#cos-nonambig */
  ambiguity(spend: (steps: number) => void): [LeafTerm, LeafTerm] | undefined;
}

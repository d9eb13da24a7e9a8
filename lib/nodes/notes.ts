import type { Attribute } from '../syntax/attribute-cursor.js';
import type { Element } from './element.js';
import type { ChildNode, ParentNode } from './node.js';

/** The facts about a node that its markup does not show. `clone` copies the notes of elements. */
export interface Notes {
  /** The namespace declarations that a move wrote, to take back if the element moves on. */
  readonly addedDeclarations?: readonly Attribute[];
  /** The prefixes that were declared on it for attributes named `'{uri}local'`, which any other would suit. */
  readonly madeUpPrefixes?: readonly string[];
  /** Whether it was named `'{uri}local'`, so that its prefix is chosen where it lands. */
  readonly isNamedByNamespace?: boolean;
  /** The unit by which its wrapped attributes were indented, from when it moves until it is laid out. */
  readonly formerUnit?: string;
  /** Whether `<a></a>` opened onto several lines for a child, and so closes up when that goes. */
  readonly openedOntoLines?: boolean;
  /** Whether an end tag that closes nothing may stand in it, at any depth. */
  readonly holdsStrayEndTag?: boolean;
  /** Whether it was last given to a builder or an edit through `verbatim`. */
  readonly verbatim?: boolean;
  /** Whether a builder or a template made it. Only HTML needs this: its tags have no origin. */
  readonly built?: boolean;
}

const NONE: Notes = {};
const notes = new WeakMap<ChildNode, Notes>();

export function notesOf(element: ChildNode): Notes {
  return notes.get(element) ?? NONE;
}

export function setNote<Key extends keyof Notes>(
  element: ChildNode,
  key: Key,
  value: Notes[Key],
): void {
  const old = notesOf(element);
  if (old[key] === value) return;
  // A spread with a computed key takes V8's slow path.
  const changed: { -readonly [Each in keyof Notes]: Notes[Each] } = old === NONE ? {} : { ...old };
  changed[key] = value;
  notes.set(element, changed);
}

/**
 * Call this when an element goes into a container. If the element holds a stray end tag, that is
 * noted on all its ancestors.
 */
export function passNotesUp(element: Element, parent: ParentNode): void {
  if (notesOf(element).holdsStrayEndTag) noteStrayIn(parent);
}

/** Notes that a container, and therefore each of its ancestors, holds a stray end tag. */
export function noteStrayIn(parent: ParentNode): void {
  let holder: ParentNode | undefined = parent;
  for (; holder?.isElement() && !notesOf(holder).holdsStrayEndTag; holder = holder.parentHint) {
    setNote(holder, 'holdsStrayEndTag', true);
  }
}

/** Gives a copy the notes of its original, and no others. */
export function copyNotes(original: Element, copy: Element): void {
  const found = notes.get(original);
  if (found === undefined) notes.delete(copy);
  else notes.set(copy, found);
}

/** Whether an element comes from a builder, a template or a constructor, and from no parsed text. */
export function isMadeInCode(element: Element): boolean {
  const { context } = element.startTag;
  return context.mode === 'xml' ? context.origin === undefined : notesOf(element).built === true;
}

import { putItems } from '../edit/values/text.js';
import type { ChildNode, ParentNode } from '../nodes/node.js';
import { notesOf, setNote, type Notes } from '../nodes/notes.js';

/** The items of some containers as they were. Leaves never change, so that is all that an undo needs. */
export class Snapshot {
  readonly #saved = new Map<ParentNode, { items: ChildNode[]; notes: Notes }>();

  /** Saves a container and all those inside it, since an edit may indent or close any of them. */
  save(top: ParentNode): void {
    const pending = [top];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (this.#saved.has(node)) continue;
      const items = new Array<ChildNode>(node.length);
      for (let index = 0; index < items.length; index++) {
        const item = (items[index] = node[index]);
        if (Array.isArray(item)) pending.push(item);
      }
      this.#saved.set(node, { items, notes: notesOf(node as ChildNode) });
    }
  }

  /** Gives each container the very nodes that it had. */
  restore(): void {
    for (const [node, { items, notes }] of this.#saved) {
      if (node.length !== items.length || items.some((item, index) => item !== node[index]))
        putItems(node, items);
      for (const key of Object.keys(notesOf(node as ChildNode)) as (keyof Notes)[])
        setNote(node as ChildNode, key, notes[key]);
    }
  }
}

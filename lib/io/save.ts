import { checkNode } from '../nodes/arguments.js';
import type { Node } from '../nodes/node.js';
import { toBytes } from '../serialize/to-bytes.js';
import { pathOf } from './location.js';
import { writeAtomically } from './write-atomically.js';

/**
 * Writes a document to a path or `file:` URL, as `toBytes` gives it. The file is replaced atomically,
 * and keeps its mode; a symbolic link stays a link.
 */
export async function save(path: string | URL, document: Node): Promise<void> {
  checkNode(document, 'save');
  await writeAtomically(pathOf(path), toBytes(document));
}

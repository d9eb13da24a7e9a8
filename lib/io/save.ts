import { randomBytes } from 'node:crypto';
import type { Stats } from 'node:fs';
import { open, readlink, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { checkNode } from '../nodes/arguments.js';
import type { Node } from '../nodes/node.js';
import { toBytes } from '../serialize/to-bytes.js';
import { pathOf } from './location.js';

/**
 * Writes a document to a path or `file:` URL, as `toBytes` gives it. The file is replaced atomically,
 * and keeps its mode; a symbolic link stays a link.
 */
export async function save(path: string | URL, document: Node): Promise<void> {
  checkNode(document, 'save');
  await writeAtomically(pathOf(path), toBytes(document));
}

/**
 * Replaces a file so that a reader, or a crash, sees either the old content or the new. The file
 * keeps its mode and, if we may set it, its owner; a symbolic link to it stays a link.
 */
export async function writeAtomically(
  path: string,
  content: Uint8Array | AsyncIterable<Uint8Array>,
): Promise<void> {
  const old = await unlessMissing(stat(path));
  // A device or a pipe cannot be replaced, and a folder gets the usual error.
  if (old !== undefined && !old.isFile()) return writeFile(path, content);
  const target = await followLinks(path);
  const name = `.${basename(target).slice(0, 60)}.${randomBytes(6).toString('hex')}.tmp`;
  const temporary = join(dirname(target), name);
  try {
    await writeNewFile(temporary, content, old);
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    if (error instanceof Error) error.message = error.message.replace(temporary, path);
    throw error;
  }
}

async function writeNewFile(
  path: string,
  content: Uint8Array | AsyncIterable<Uint8Array>,
  like: Stats | undefined,
): Promise<void> {
  const file = await open(path, 'wx', like === undefined ? 0o666 : 0o600);
  try {
    await writeFile(file, content);
    if (like !== undefined) {
      await file.chown(like.uid, like.gid).catch(() => undefined);
      await file.chmod(like.mode & 0o7777);
    }
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Where a path leads, even through a link to a file that does not exist yet. */
async function followLinks(path: string): Promise<string> {
  for (;;) {
    const real = await unlessMissing(realpath(path));
    if (real !== undefined) return real;
    const link = await unlessMissing(readlink(path));
    if (link === undefined) return path;
    path = resolve(await realpath(dirname(path)), link);
  }
}

async function unlessMissing<T>(attempt: Promise<T>): Promise<T | undefined> {
  try {
    return await attempt;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

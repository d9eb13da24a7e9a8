import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { open, readlink, realpath, rename, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { promisify } from 'node:util';
import { checkNode } from '../nodes/arguments.js';
import type { Node } from '../nodes/node.js';
import { checkedBytes } from '../serialize/read-back.js';
import { pathOf } from './location.js';
import { TemporaryFile } from './temporary-file.js';

/**
 * Writes a document to a path or `file:` URL, as `toBytes` gives it. The file is replaced
 * atomically, and keeps its mode; a symbolic link stays a link.
 * @throws RangeError if edits have made a well-formed XML document into one that would not parse.
 */
export async function save(path: string | URL, document: Node): Promise<void> {
  checkNode(document, 'save');
  const name = pathOf(path);
  await writeAtomically(name, checkedBytes(document, name));
}

/**
 * Replaces a file so that a reader, or a crash, sees either the old content or the new. A target
 * that cannot be replaced is written to directly: a device, a pipe, or an open file under a name
 * such as `/dev/stdout`.
 */
export async function writeAtomically(path: string, content: Uint8Array): Promise<void> {
  const old = await unlessMissing(stat(path));
  const target = await followLinks(path);
  const openFile = OPEN_FILE.exec(target);
  if (old !== undefined && openFile !== null) {
    const [, pid = process.pid, descriptor] = openFile;
    if (Number(pid) === process.pid) return writeOwn(path, Number(descriptor), old, content);
  }
  // A folder gets the usual error.
  if (old !== undefined && (openFile !== null || !old.isFile())) return writeFile(path, content);
  if (old !== undefined) await checkWritable(path, old);
  while (!(await replace(path, target, content, old)));
}

/**
 * @throws unless the path leads to an ordinary file that may be replaced. It never blocks on a
 * pipe.
 */
export async function checkReplaceable(path: string): Promise<void> {
  const old = await stat(path);
  if (old.isFile() && !OPEN_FILE.test(await followLinks(path))) return checkWritable(path, old);
  if (old.isDirectory()) throw systemError('EISDIR', 'it is a folder, not a file', path);
  throw systemError('EINVAL', 'it is not an ordinary file, so it cannot be replaced', path);
}

/**
 * Renaming needs only the permission to change the folder, so the file's own permission is checked
 * here.
 */
async function checkWritable(path: string, { mode }: fs.Stats): Promise<void> {
  // Root may write any file, but a file that nobody else may write is meant to stay as it is.
  if ((mode & 0o222) === 0) throw systemError('EACCES', 'the file is read-only', path);
  await (await open(path, fs.constants.O_WRONLY)).close();
}

/** An error in the form of Node's own. */
function systemError(code: string, reason: string, path: string): NodeJS.ErrnoException {
  return Object.assign(new Error(`${code}: ${reason}, open '${path}'`), {
    code,
    syscall: 'open',
    path,
  });
}

/** Returns false if the process survived a signal that removed the new file. */
async function replace(
  path: string,
  target: string,
  content: Uint8Array,
  old: fs.Stats | undefined,
): Promise<boolean> {
  const name = `.${basename(target).slice(0, 60)}.${randomBytes(6).toString('hex')}.tmp`;
  const temporary = new TemporaryFile(join(dirname(target), name));
  try {
    const descriptor = temporary.create(old === undefined ? 0o666 : 0o600);
    await promisify(fs.writeFile)(descriptor, content);
    if (old !== undefined) await copyRights(descriptor, old);
    await promisify(fs.fsync)(descriptor);
    temporary.close();
    await rename(temporary.path, target);
    return true;
  } catch (error) {
    const failure = error as NodeJS.ErrnoException;
    if (temporary.wasInterrupted && failure.code === 'ENOENT') return false;
    // The caller knows nothing of the temporary file, and an error in writing names no file at all.
    failure.message = failure.path
      ? failure.message.replace(temporary.path, () => path)
      : `${failure.message} '${path}'`;
    throw Object.assign(failure, { path });
  } finally {
    await temporary.dispose();
  }
}

/** Only root may give a file away, but any member of a group may give it to that group. */
async function copyRights(descriptor: number, { uid, gid, mode }: fs.Stats): Promise<void> {
  const chown = (owner: number): Promise<void> => promisify(fs.fchown)(descriptor, owner, gid);
  await chown(uid)
    .catch(() => chown(-1))
    .catch(() => undefined);
  const now = await promisify(fs.fstat)(descriptor);
  // A new owner or group gains nothing: with another group, rw-r----- becomes rw-------.
  if (now.uid !== uid) mode &= ~0o4000;
  if (now.gid !== gid) mode = (mode & ~0o2070) | ((mode & 0o007) << 3);
  await promisify(fs.fchmod)(descriptor, mode & 0o7777);
}

/** Matches the name of a file that a process has open. `/dev/stdout` is a link to such a name. */
const OPEN_FILE = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/;

/**
 * Writes to a descriptor of this process. Opening its name again would empty a file that was opened
 * with `>> log`.
 */
async function writeOwn(
  path: string,
  descriptor: number,
  stats: fs.Stats,
  content: Uint8Array,
): Promise<void> {
  if (stats.isFile()) return promisify(fs.writeFile)(descriptor, content);
  if (descriptor !== 1 && descriptor !== 2) return writeFile(path, content);
  // Node's stream keeps the order with `console.log`, and can wait for a pipe or a socket.
  const stream = descriptor === 1 ? process.stdout : process.stderr;
  return new Promise((resolve, reject) => {
    stream.once('error', reject).write(content, (error) => {
      if (error) return reject(error);
      stream.off('error', reject);
      resolve();
    });
  });
}

/**
 * Where a path leads, even through a link to a file that does not exist yet. It stops at the name
 * of an open file. The path must have no loop of links, which `stat` would report.
 */
async function followLinks(path: string): Promise<string> {
  for (;;) {
    const folder = await unlessMissing(realpath(dirname(path)));
    if (folder === undefined || path === '' || path.endsWith(sep)) return path;
    path = join(folder, basename(path));
    const link = OPEN_FILE.test(path) ? undefined : await readlink(path).catch(() => undefined);
    if (link === undefined) return path;
    // Joining would drop `a/..`, which is not this folder if `a` is a link.
    path = isAbsolute(link) ? link : folder + sep + link;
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

import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Calls `use` with a new empty folder outside the checkout, and removes the folder afterwards. */
export async function withTemporaryFolder(use) {
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'soxtree-')));
  try {
    return await use(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

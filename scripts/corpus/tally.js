import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * One row of the report: runs `check` on each case. It fails by throwing, or by returning what is
 * wrong. `minimum` is the least share of passes that is no regression.
 */
export function tally(name, cases, check, minimum = 1) {
  const failures = [];
  for (const entry of cases) {
    let failure;
    try {
      failure = check(entry);
    } catch (error) {
      failure = String(error.message).split('\n')[0];
    }
    if (failure) failures.push(`${entry.id}: ${failure}`);
  }
  return { name, passed: cases.length - failures.length, total: cases.length, minimum, failures };
}

/** The files in some subfolders of a corpus, as cases. A subfolder may be missing. */
export function filesIn(dir, ...folders) {
  return folders
    .filter((folder) => existsSync(join(dir, folder)))
    .flatMap((folder) =>
      readdirSync(join(dir, folder)).map((name) => ({
        id: `${folder}/${name}`,
        bytes: readFileSync(join(dir, folder, name)),
      })),
    );
}

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** The W3C conformance cases of a corpus folder, each with its bytes and the options that it needs. */
export function loadCases(dir) {
  const root = join(dir, 'xmlconf');
  const index = join(root, 'cases.json');
  if (!existsSync(index)) return [];
  return JSON.parse(readFileSync(index, 'utf8')).map((entry) => {
    const base = join(root, entry.file);
    return {
      id: entry.id,
      wellFormed: entry.type !== 'not-wf',
      valid: entry.type === 'valid',
      bytes: readFileSync(base),
      canonical: entry.output ? readFileSync(join(root, entry.output), 'utf8') : undefined,
      options: {
        base,
        namespaces: entry.namespace !== 'no',
        resolveEntity: entry.entities === 'none' ? undefined : readBeside,
      },
    };
  });
}

function readBeside({ systemId, base }) {
  const path = resolve(dirname(base), systemId);
  return existsSync(path) ? readFileSync(path) : undefined;
}

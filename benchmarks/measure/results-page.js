import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, type } from 'node:os';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

const page = fileURLToPath(new URL('../../docs/benchmarks.md', import.meta.url));

/** A sentence that says how and where figures were taken. */
export function provenance(args) {
  const command = ['npm run bench --', ...args, '--write'].join(' ');
  const machine = `${cpus().length} cores of ${cpus()[0].model.trim()}`;
  return `Measured by \`${command}\` with Node ${process.versions.node} on ${type()}, ${machine}.`;
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->` in docs/benchmarks.md. */
export async function writeSection(name, paragraphs) {
  const text = readFileSync(page, 'utf8');
  const start = text.indexOf(`<!-- ${name} -->`);
  const end = text.indexOf(`<!-- /${name} -->`);
  if (start < 0 || end < start) throw new Error(`${page} has no section marked ${name}`);
  const parts = [text.slice(0, start), `<!-- ${name} -->`, ...paragraphs, text.slice(end)];
  const options = { ...(await resolveConfig(page)), filepath: page };
  writeFileSync(page, await format(parts.join('\n\n'), options));
}

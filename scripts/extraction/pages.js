// The three labelled sets of pages, and which of their pages are held out. See docs/extraction.md.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

export const SETS = ['articles', 'mixed', 'snippets'];

/** The sites fall into so many parts. Part 0 is held out: nothing is fitted or tuned on it. */
export const PARTS = 5;

/** The entries of a set's `truth.json`, each with its `site` and `part`. A set may be missing. */
export function pagesOf(dir, set) {
  const folder = join(dir, 'extraction', set);
  if (!existsSync(folder)) return [];
  return JSON.parse(readFileSync(join(folder, 'truth.json'), 'utf8')).map((entry) => {
    const id = `${set}/${entry.file}`;
    const site = URL.canParse(entry.url) ? siteOf(new URL(entry.url).hostname) : id;
    return { ...entry, id, set, site, part: partOf(site), path: join(folder, entry.file) };
  });
}

export function partOf(site) {
  return createHash('sha256').update(site).digest().readUInt32BE() % PARTS;
}

/** `news.example.co.uk` and `www.example.com` are both `example`. */
function siteOf(host) {
  const labels = host.split('.').slice(0, -1);
  if (labels.length > 1 && /^(?:com?|org|net|gov|edu|ac)$/.test(labels.at(-1))) labels.pop();
  return labels.at(-1) ?? host;
}

/** A page is UTF-8 if its bytes are valid as that, whatever it declares. */
export function sourceOf({ path }, parseHTML) {
  const bytes = gunzipSync(readFileSync(path));
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return String(parseHTML(bytes));
  }
}

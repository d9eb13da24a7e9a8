import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readPage } from './page.js';

const LINK = /\]\(([^)\s]+)[^)]*\)|^\[[^\]^]+\]:\s*(\S+)|<(?:a|img)\b[^>]*(?:href|src)="([^"]+)"/g;

/** The relative links of a page that lead to no file or no heading, as `{ path, line, message }`. */
export function brokenLinks({ path, prose }) {
  return prose.flatMap(({ line, text }) =>
    [...text.replace(/(`+).*?\1/g, '').matchAll(LINK)]
      .map((match) => match[1] ?? match[2] ?? match[3])
      .filter((target) => !/^[a-z][a-z\d+.-]*:/i.test(target) && !exists(path, target))
      .map((target) => ({ path, line, message: `the link to ${target} leads nowhere` })),
  );
}

function exists(from, target) {
  const [file, anchor] = decodeURI(target).split('#');
  const path = file ? join(dirname(from), file) : from;
  if (!existsSync(path)) return false;
  return !anchor || !path.endsWith('.md') || anchorsOf(readPage(path)).has(anchor);
}

/** The anchors that GitHub gives to the headings. */
function anchorsOf({ prose }) {
  const anchors = new Set();
  for (const { text } of prose.filter(({ text }) => /^#+ /.test(text))) {
    const slug = text
      .replace(/^#+ +|\]\([^)]*\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    let anchor = slug;
    for (let count = 1; anchors.has(anchor); count++) anchor = `${slug}-${count}`;
    anchors.add(anchor);
  }
  return anchors;
}

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { readPage } from './page.js';

const LINK = /\]\(([^)\s]+)[^)]*\)|^\[[^\]^]+\]:\s*(\S+)|<(?:a|img)\b[^>]*(?:href|src)="([^"]+)"/g;

/**
 * The relative links of a page that lead to no file or no heading, or to a file that the package in
 * `root` does not publish, as `{ path, line, message }`.
 */
export function brokenLinks({ path, prose }, root) {
  const { files } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  // npm adds these three to every package.
  const published = [...files, 'README.md', 'LICENSE', 'package.json'];

  function faultOf(target) {
    const [file, anchor] = decodeURI(target).split('#');
    const found = file ? join(dirname(path), file) : path;
    if (!existsSync(found)) return 'leads nowhere';
    if (!published.includes(relative(root, found).split(sep)[0])) {
      return 'leaves the published package';
    }
    const hasHeading = !anchor || !found.endsWith('.md') || anchorsOf(readPage(found)).has(anchor);
    return hasHeading ? undefined : 'leads to no heading';
  }

  return prose.flatMap(({ line, text }) =>
    [...text.replace(/(`+).*?\1/g, '').matchAll(LINK)]
      .map((match) => match[1] ?? match[2] ?? match[3])
      .filter((target) => !/^[a-z][a-z\d+.-]*:/i.test(target) && faultOf(target))
      .map((target) => ({ path, line, message: `the link to ${target} ${faultOf(target)}` })),
  );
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

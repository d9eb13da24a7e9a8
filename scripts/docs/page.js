import { readFileSync } from 'node:fs';

/**
 * Splits a Markdown file into its fenced `blocks` ({ language, line, code }) and the `prose`
 * outside them ({ line, text }). A block's line is that of its opening fence.
 */
export function readPage(path) {
  const blocks = [];
  const prose = [];
  let open;
  for (const [index, text] of readFileSync(path, 'utf8').split(/\r?\n/).entries()) {
    const [, indent, fence, language] = /^(\s*)(`{3,}|~{3,})\s*([^\s`]*)[^`]*$/.exec(text) ?? [];
    if (open === undefined) {
      if (fence) open = { indent, fence, language, line: index + 1, code: '' };
      else prose.push({ line: index + 1, text });
    } else if (fence?.startsWith(open.fence) && language === '') {
      blocks.push(open);
      open = undefined;
    } else {
      open.code += `${text.startsWith(open.indent) ? text.slice(open.indent.length) : text}\n`;
    }
  }
  if (open) throw new Error(`${path}:${open.line}: this code block is never closed`);
  return { path, blocks, prose };
}

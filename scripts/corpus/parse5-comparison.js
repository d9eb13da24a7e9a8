// Compares a page's tree with parse5's, which builds the standard's tree with scripting off.
import { parse as parse5 } from 'parse5';
import { parseHTML } from 'soxtree';

const FRAME = new Set(['html', 'head', 'body']);
const nonSpace = (text) => text.replace(/[\t\n\f\r ]/g, '');

/**
 * Each tree's non-space text, and for each element that is written in the source, by its offset, the
 * offset of its written parent. `html`, `head` and `body` are left out, as children and as parents.
 */
export function readBoth(source) {
  return { ours: readOurs(source), theirs: readTheirs(source) };
}

function readOurs(source) {
  const document = parseHTML(source);
  const parents = new Map();
  const open = [-1];
  let offset = 0;
  const advance = (leaf) => (offset += leaf.length);
  document.accept({
    visitElementBegin(element) {
      const start = offset + element[0].indexOf('<');
      const isFrame = FRAME.has(element.nodeName);
      if (!isFrame) parents.set(start, open.at(-1));
      open.push(isFrame ? open.at(-1) : start);
    },
    visitElement: () => open.pop(),
    visitTag: advance,
    visitEndtag: advance,
    visitText: advance,
    visitComment: advance,
    visitCDATASection: advance,
    visitDocumentType: advance,
  });
  return { text: nonSpace(document.text), parents };
}

function readTheirs(source) {
  // parse5 takes a byte order mark for text.
  const page = source.replace(/^\ufeff/, ' ');
  const pending = [[parse5(page, { scriptingEnabled: false, sourceCodeLocationInfo: true }), -1]];
  const parents = new Map();
  let text = '';
  while (pending.length > 0) {
    const [node, parent] = pending.pop();
    if (node.nodeName === '#text') text += node.value;
    const start = node.tagName && node.sourceCodeLocation?.startTag?.startOffset;
    // A formatting element that is opened again has the location of the first.
    const isWritten = typeof start === 'number' && !FRAME.has(node.tagName) && !parents.has(start);
    if (isWritten) parents.set(start, parent);
    const children = (node.content ?? node).childNodes ?? [];
    for (const child of children.toReversed()) pending.push([child, isWritten ? start : parent]);
  }
  return { text: nonSpace(text), parents };
}

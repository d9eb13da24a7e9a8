// Compares a page's tree with parse5's, which builds the standard's tree.
import * as parse5 from 'parse5';
import { parseFragment, parseHTML } from 'soxtree';

const FRAME = new Set(['html', 'head', 'body']);
const nonSpace = (text) => text.replace(/[\t\n\f\r ]/g, '');

/**
 * Each tree's non-space text, and for each element that is written in the source, by its offset, the
 * offset of its written parent. `html`, `head` and `body` are left out, as children and as parents.
 * Ours also lists the elements in a `noscript` of the head, which parse5 moves out of it.
 */
export function readBoth(source, scripting = false) {
  // parse5 takes a byte order mark for text.
  const page = source.replace(/^\ufeff/, ' ');
  const options = { scriptingEnabled: scripting, sourceCodeLocationInfo: true };
  return {
    ours: readOurs(parseHTML(source, { scripting })),
    theirs: readTheirs(parse5.parse(page, options)),
  };
}

/** As `readBoth`, for a fragment. `context` is as html5lib writes it: `td`, or `svg path`. */
export function readBothFragments(source, context) {
  const [name, root] = context.split(' ').reverse();
  const page = `<!doctype html>${root ? `<${root}>` : ''}<${name}>`;
  const tree =
    /^(?:t(?:[dhr]|body|head|foot)|caption|colgroup)$/.test(name) && !root
      ? parseFragment(page, { mode: 'html' })
      : parseHTML(page);
  const element = tree.descendants(name).at(-1);
  const theirElement = parse5.defaultTreeAdapter.createElement(
    element.localName,
    element.namespaceURI,
    [],
  );
  const options = { scriptingEnabled: false, sourceCodeLocationInfo: true };
  return {
    ours: readOurs(parseFragment(source, { context: element })),
    theirs: readTheirs(parse5.parseFragment(theirElement, source, options)),
  };
}

function readOurs(document) {
  const inHeadNoscript = new Set();
  const parents = new Map();
  const open = [-1];
  let offset = 0;
  const advance = (leaf) => (offset += leaf.length);
  document.accept({
    visitElementBegin(element, ancestors) {
      const start = offset + element[0].indexOf('<');
      const isFrame = FRAME.has(element.nodeName);
      if (!isFrame) parents.set(start, open.at(-1));
      const outermost = ancestors.find(
        ({ nodeName }) => !/^(?:#document|html|head)$/.test(nodeName),
      );
      if (outermost?.isElement('noscript') && outermost.endTag) inHeadNoscript.add(start);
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
  return { text: nonSpace(document.text), parents, inHeadNoscript };
}

function readTheirs(root) {
  const pending = [[root, -1]];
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

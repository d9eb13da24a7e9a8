// The values and the shape of a document as a list of lines: by the tree, and by another parser.
import { XmlComment, XmlElement, XmlText } from 'libxml2-wasm';
import { parse as parse5 } from 'parse5';
import { withLibxml2 } from '../corpus/libxml2.js';

const open = (uri, name, attributes) =>
  `<{${uri ?? ''}}${name} ${JSON.stringify(attributes.sort())}>`;

/** Flattens a tree without recursion. `read` gives a line, or an opening line and the children. */
function linesOf(root, read) {
  const lines = [];
  const pending = [root];
  while (pending.length > 0) {
    const next = pending.pop();
    const [line, children] = next === '/' ? ['/'] : read(next);
    if (line?.[0] === '"' && lines.at(-1)?.[0] === '"') lines[lines.length - 1] += line.slice(1);
    else if (line !== undefined && line !== '"') lines.push(line);
    if (children === undefined) continue;
    if (line !== undefined) pending.push('/');
    for (const child of children.toReversed()) pending.push(child);
  }
  return lines;
}

/** What a browser adds where it is not written, and so no part of the comparison. */
const IMPLIED = /^(?:html|head|body|tbody)$/;
const marginsOf = (leaf) => /^(\s*)[^]*?([ \t\r\n]*)$/.exec(String(leaf)).slice(1);
const text = (source) => `"${source.replace(/\r\n?/g, '\n')}`;

export function linesByTree(root, mode) {
  return linesOf(root, (node) => {
    if (typeof node === 'string') return [node];
    if (node.isText()) return [`"${node.text}`];
    if (Array.isArray(node)) {
      if (!node.isElement()) return [undefined, [...node]];
      const [tag, ...rest] = node;
      const [before, inner] = marginsOf(tag);
      const isEmpty = rest.length === 0 && node.isEmptyElement();
      const ends = rest.at(-1)?.isEndtag(node.nodeName);
      const [closing, after] = ends ? marginsOf(rest.pop()) : ['', isEmpty ? inner : ''];
      const isHtml = mode === 'html' && node.namespaceURI.endsWith('xhtml');
      const drops = isHtml && /^(?:pre|textarea|listing)$/.test(node.nodeName);
      const first = isEmpty ? '' : drops ? inner.replace(/^(?:\r\n?|\n)/, '') : inner;
      const attributes = node.attributes.filter(([name]) => !/^xmlns\b/.test(name));
      const content = [text(first), ...rest, text(closing)];
      if (mode === 'html' && IMPLIED.test(node.nodeName))
        return [undefined, [text(before), ...content, text(after)]];
      const line = open(node.namespaceURI, node.localName, attributes);
      return [undefined, [text(before), line, ...content, '/', text(after)]];
    }
    const [before, after] = marginsOf(node);
    const own = node.isComment() ? [`!${node.text}`] : node.isCDATA() ? [`"${node.text}`] : [];
    return [undefined, [text(before), ...own, text(after)]];
  });
}

export function linesByLibxml2(markup) {
  const source = Buffer.from(markup.replace(/^\ufeff?<\?xml\s[^>]*>/, ''));
  return withLibxml2(source, (document) =>
    linesOf(document.root, (node) => {
      if (node instanceof XmlText) return [`"${node.content}`];
      if (node instanceof XmlComment) return [`!${node.content}`];
      if (!(node instanceof XmlElement)) return [];
      const attributes = node.attrs.map(({ prefix, name, value }) => [
        prefix ? `${prefix}:${name}` : name,
        value,
      ]);
      return [
        open(node.namespaceUri, node.name, attributes),
        node.find('node()[not(self::processing-instruction())]'),
      ];
    }),
  );
}

export function linesByParse5(markup, scriptingEnabled) {
  return linesOf(parse5(markup, { scriptingEnabled }), (node) => {
    if (node.nodeName === '#text') return [`"${node.value}`];
    if (node.nodeName === '#comment') return [`!${node.data}`];
    const children = (node.content ?? node).childNodes;
    if (node.tagName === undefined || IMPLIED.test(node.tagName)) return [undefined, children];
    const attributes = node.attrs
      .map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value])
      .filter(([name]) => !/^xmlns\b/.test(name));
    return [open(node.namespaceURI, node.tagName, attributes), children];
  });
}

/** The lines without what is inside a `noscript`, which a browser that runs scripts reads as text. */
export function outsideNoscript(lines) {
  let depth = 0;
  return lines.filter((line) => {
    const wasInside = depth > 0;
    if (
      line[0] === '<' &&
      (wasInside || line.startsWith('<{http://www.w3.org/1999/xhtml}noscript '))
    )
      depth++;
    else if (line === '/' && wasInside) depth--;
    return !wasInside;
  });
}

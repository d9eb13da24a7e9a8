// A node of any DOM as plain data, to compare with that of another.
const XMLNS = 'http://www.w3.org/2000/xmlns/';
const XHTML = 'http://www.w3.org/1999/xhtml';
const TEXT = [3, 4];

/** jsdom keeps the case that a `tagName` first had, even if the element moves to another document. */
const nameOf = (node) =>
  node.namespaceURI === XHTML ? node.nodeName.toLowerCase() : node.nodeName;

/** What the DOM says of a node itself. */
export function outline(node) {
  const { nodeType, nodeValue, namespaceURI, prefix, localName } = node;
  return [nodeType, nameOf(node), nodeValue, namespaceURI, prefix, localName];
}

/** The children that HTML lets each element have without moving them. Any other holds `FLOW`. */
const FLOW = /^(?:#text|#comment|div|span|img|br|pre|table|script|textarea|section)$/;
const HTML_CHILDREN = {
  '#document': /^(?:html|#comment)$/,
  html: /^(?:head|body| )$/,
  head: /^(?:title|meta|script| |#comment)$/,
  table: /^(?:tbody| |#comment)$/,
  tbody: /^(?:tr| |#comment)$/,
  tr: /^(?:td| |#comment)$/,
  ul: /^(?:li| |#comment)$/,
  p: /^(?:#text|#comment|img|br)$/,
  script: /^#text$/,
  title: /^#text$/,
  textarea: /^#text$/,
  img: /^$/,
  br: /^$/,
  meta: /^$/,
};

function fitsHtml(node) {
  const parent = node.parentNode.localName ?? '#document';
  const name = node.localName ?? node.nodeName;
  if (node.nodeType === 10) return true;
  if (node.nodeType === 1 && (node.namespaceURI !== XHTML || node.prefix !== null)) return false;
  if (name === 'html' && [...node.children].map((each) => each.localName).join() !== 'head,body')
    return false;
  if (node.nodeType === 3 && parent === 'script' && /[<\r]/.test(node.data)) return false;
  const allowed = HTML_CHILDREN[parent];
  if (allowed === undefined) return FLOW.test(name) || name === 'ul' || name === 'p';
  return (
    allowed.test(name) || (node.nodeType === 3 && /^[ \n]*$/.test(node.data) && allowed.test(' '))
  );
}

/** Whether markup can say what the DOM says of this node. */
function isWritable(node, isHtml) {
  const { nodeType, nodeValue, namespaceURI, prefix, localName } = node;
  if (nodeValue?.includes('\0') || (nodeType === 8 && /--|-$|^-?>|\r/.test(nodeValue)))
    return false;
  if (nodeValue?.isWellFormed() === false) return false;
  if (nodeType === 7 && (isHtml || /\?>|^\s|\r/.test(nodeValue))) return false;
  if (nodeType === 2 && isHtml)
    return namespaceURI === null && localName === localName.toLowerCase();
  if (isHtml) return fitsHtml(node);
  if (nodeType === 2 && namespaceURI === XMLNS) {
    const element = node.ownerElement;
    const isOwn = (prefix && localName) === element.prefix;
    return (
      (prefix === null || nodeValue.trim() !== '') &&
      (!isOwn || nodeValue === (element.namespaceURI ?? ''))
    );
  }
  return (
    nodeType > 2 || (!localName.includes(':') && localName !== 'xmlns' && namespaceURI !== XMLNS)
  );
}

/**
 * What must survive a trip through markup, or `undefined` for a document that no markup can express.
 * Declarations, the prefixes of attributes and the borders between Texts need not. In HTML the
 * whitespace at the end of a line may change its parent, so there it is left out.
 */
export function readBackOutline(document) {
  const isHtml = document.contentType === 'text/html';
  const lines = [];
  let isWhole = document.documentElement !== null;
  const visit = (parent, depth) => {
    let text = '';
    const keepsSpace = !isHtml || /^(?:pre|script|textarea|title)$/.test(parent.localName);
    const endText = () => {
      if (!keepsSpace) text = text.replace(/\s+/g, ' ').trim();
      if (text !== '') lines.push(`${depth} ${JSON.stringify(text)}`);
      text = '';
    };
    for (const node of parent.childNodes) {
      const attributes = [...(node.attributes ?? [])];
      isWhole &&= [node, ...attributes].every((each) => isWritable(each, isHtml));
      if (TEXT.includes(node.nodeType)) {
        text += node.data;
        continue;
      }
      endText();
      const values = attributes
        .filter(({ namespaceURI }) => namespaceURI !== XMLNS)
        .map(({ namespaceURI, localName, value }) => [namespaceURI, localName, value]);
      lines.push(
        JSON.stringify([depth, node.namespaceURI, nameOf(node), node.nodeValue, values.sort()]),
      );
      visit(node, depth + 1);
    }
    endText();
  };
  visit(document, 0);
  return isWhole ? lines : undefined;
}

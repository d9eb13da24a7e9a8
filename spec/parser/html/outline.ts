/** `name(children)`, with `!` after an element that has its end tag, and `/name` for a stray one. */
export function outline(parent: any): string {
  return [...parent]
    .filter((node) => !node.isTag() && node !== parent.endTag)
    .map((node) => {
      if (node.isEndtag()) return `/${node.nodeName}`;
      if (!node.isElement()) return node.isText() ? node.text : `${node.nodeName}[${node.text}]`;
      return `${node.nodeName}(${outline(node)})${node.endTag ? '!' : ''}`;
    })
    .join(' ');
}

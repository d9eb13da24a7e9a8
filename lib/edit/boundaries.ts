// Two nodes that are each sound can spell something else when they meet, as `]]` and `>` do.
import { contentEnd } from '../model/content.js';
import type { Element } from '../nodes/element.js';
import { RawText } from '../nodes/html/leaves.js';
import { sourceOf } from '../nodes/leaf.js';
import { isUnclosed, putLeaf, setTrailing, trailingAt } from '../nodes/margins.js';
import type { ParentNode } from '../nodes/node.js';
import { Tag } from '../nodes/tag.js';
import { SilentText, Text } from '../nodes/text.js';
import { nodeOf } from '../nodes/walker.js';
import { ENDED_BY } from '../syntax/html/elements.js';
import { unshare } from './sharing.js';
import { close, completeCutOff } from './tags.js';

/**
 * Keeps the item at `index` and the previous item from reading differently once they touch. No
 * value changes.
 */
export function fixBoundary(parent: ParentNode, index: number): void {
  if (index <= 0 || index >= parent.length) return;
  const left = parent[index - 1];
  // Only markup that runs to the end of the source can be cut off, and no end tag follows such
  // markup.
  if (contentEnd(parent) === parent.length) completeCutOff(parent, index - 1);
  if (isUnclosed(left) && !endsByItself(left as Element, parent, index)) {
    unshare(parent, index - 1);
    close(parent[index - 1] as Element);
  }
  const right = textAt(parent, index);
  if (right === undefined) return;
  if (parent.mode === 'xml') escapeBrackets(parent, index);
  if (left instanceof Tag) addSpareLineBreak(parent, left, right);
  else escapeOpenEnd(parent, index - 1, right);
  // CR and LF would be one line end; CR and CRLF are two.
  if (sourceOf(right).startsWith('\n') && trailingAt(parent, index - 1).endsWith('\r')) {
    respellAt(parent, index, (source) => `\r${source}`);
  }
}

/** Whether the item at `index` ends an element before it that has no end tag, as `<li>` ends `<li>`. */
export function endsByItself(element: Element, parent: ParentNode, index: number): boolean {
  const next = nodeOf(parent[index], parent);
  if (next?.isEndtag()) return !next.stray;
  if (element.mode !== 'html' || !next?.isElement()) return false;
  if (!ENDED_BY.get(element.nodeName)?.includes(next.nodeName)) return false;
  const last = element[element.length - 1];
  if (!isUnclosed(last)) return true;
  const isCell = element.nodeName === 'tr' && /^t[dh]$/.test(last.nodeName);
  return (isCell || last.nodeName === 'p') && !isUnclosed((last as Element).at(-1));
}

function textAt(parent: ParentNode, index: number): Text | undefined {
  const node = nodeOf(parent[index], parent);
  return node instanceof Text && !(node instanceof SilentText) ? node : undefined;
}

function respellAt(parent: ParentNode, index: number, change: (source: string) => string): void {
  const text = textAt(parent, index)!;
  putLeaf(parent, index, text.respell(change(sourceOf(text))));
}

/** XML's text cannot hold `]]>`, which may be spread over three nodes. */
function escapeBrackets(parent: ParentNode, index: number): void {
  const sourceAt = (at: number): string => {
    const text = textAt(parent, at);
    return text === undefined ? '<' : sourceOf(text);
  };
  const right = sourceAt(index);
  if (right[0] !== ']' && right[0] !== '>') return;
  const before = sourceAt(index - 2).slice(-1) + sourceAt(index - 1).slice(-2);
  const after = right.slice(0, 2) + sourceAt(index + 1).slice(0, 1);
  if (!(before.slice(-2) + after.slice(0, 2)).includes(']]>')) return;
  respellAt(parent, right === ']' ? index + 1 : index, (source) => source.replace('>', '&gt;'));
}

/** Text of HTML or of recovered XML may end in the start of a reference or a tag, which the next text could complete: `&am`, `p;`. */
function escapeOpenEnd(parent: ParentNode, index: number, next: Text): void {
  const text = textAt(parent, index);
  if (text === undefined || text instanceof RawText) return;
  const source = sourceOf(text);
  const start = Math.max(source.lastIndexOf('&'), source.lastIndexOf('<'));
  const tail = start === -1 ? '' : source.slice(start);
  if (!/^(?:&#?\w*|<\/?[a-z]*)$/i.test(tail)) return;
  // An empty text may still be followed by a text that continues it.
  if (
    !(tail[0] === '&' ? /^(?:[#\w;]|$)/ : /^(?:[a-z!/?]|$)/i).test(sourceOf(next)) &&
    tail !== '</'
  )
    return;
  const escaped = sourceOf(parent.textNode(text.respell(tail).text));
  respellAt(parent, index, () => source.slice(0, start) + escaped);
}

/**
 * HTML drops a line break right after `<pre>`, so text that starts with a line break needs an extra
 * line break before it.
 */
function addSpareLineBreak(parent: ParentNode, tag: Tag, first: Text): void {
  if (tag.context.dropsFirstLineBreak && tag.trailingMargin === '' && first.text[0] === '\n') {
    setTrailing(parent, 0, /^\r\n/.test(sourceOf(first)) ? '\r\n' : '\n');
  }
}

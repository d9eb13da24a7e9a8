import type { Codec } from '../encoding/codec.js';
import type { Substitute } from '../encoding/encode.js';
import { Locator } from '../errors/locator.js';
import { HtmlText } from '../nodes/html/leaves.js';
import { sourceOf } from '../nodes/leaf.js';
import type { LeafNode, Node } from '../nodes/node.js';
import { Walker } from '../nodes/walker.js';
import { AttributeCursor } from '../syntax/attribute-cursor.js';
import { codePointName, isXmlCharacter } from '../syntax/characters.js';

/**
 * For encoding `markup`, which is `String(root)`: writes a character that the encoding lacks as a
 * reference, and throws a `RangeError` where a reference would not be read as one.
 */
export function substituteFor(root: Node, markup: string, codec: Codec): Substitute {
  const walker = new Walker(root);
  let leaf: LeafNode | undefined;
  let start = 0;
  let end = 0;
  let cursor: AttributeCursor | undefined;

  const allowsReference = (index: number, point: number): boolean => {
    // HTML reads a reference to a C1 control as a character of windows-1252.
    const isHtml = leaf!.isTag() ? leaf.context.mode === 'html' : leaf instanceof HtmlText;
    if (!isXmlCharacter(point) || (isHtml && point < 0xa0)) return false;
    if (leaf!.isText()) return leaf.respell('&#38;').text === '&';
    if (!leaf!.isTag()) return false;
    cursor ??= AttributeCursor.over(sourceOf(leaf));
    while (cursor.valueEnd <= index && cursor.next());
    return index >= cursor.valueStart && index < cursor.valueEnd;
  };

  return (character, index) => {
    // A string's byte order mark has no counterpart in a legacy encoding.
    if (index === 0 && character === '\ufeff' && root.isDocument()) return '';
    while (end <= index && walker.next()) {
      if (Array.isArray(walker.node)) continue;
      leaf = walker.node;
      start = end;
      end += sourceOf(leaf).length;
      cursor = undefined;
    }
    const point = character.codePointAt(0)!;
    if (allowsReference(index - start, point)) return `&#x${point.toString(16).toUpperCase()};`;
    const { line, column } = new Locator(markup).locate(index);
    throw new RangeError(
      `${line}:${column}: ${codec.name.toUpperCase()} has no ${codePointName(point)}, and a ` +
        `character reference cannot stand for it in this ${leaf!.constructor.name}; ` +
        'change the character, or declare an encoding that has it, such as UTF-8',
    );
  };
}

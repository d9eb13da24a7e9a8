// A container's children as the DOM has them: margins are text, and a run of text is one node.
import type { CDATASection } from '../nodes/cdata-section.js';
import type { Comment } from '../nodes/comment.js';
import type { DocumentFragment } from '../nodes/document-fragment.js';
import type { DocumentType } from '../nodes/document-type.js';
import type { Element } from '../nodes/element.js';
import type { ParentNode } from '../nodes/node.js';
import type { ProcessingInstruction } from '../nodes/processing-instruction.js';
import type { Tag } from '../nodes/tag.js';
import type { Text } from '../nodes/text.js';
import { Walker } from '../nodes/walker.js';
import { isBlank, normalizeLineEnds } from '../syntax/characters.js';
import { prefixOf } from '../syntax/names.js';

/** All the character data between two pieces of markup. */
export class TextRun {
  text = '';
  /** The leaf that has all of it but the margins, if one does. */
  leaf: Text | CDATASection | undefined = undefined;
  leaves = 0;
}

export type ValueNode = TextRun | Element | Comment | ProcessingInstruction | DocumentType;

/** Leaves out the XML declaration, and the whitespace around the root of an XML document. */
export function valueChildren(parent: ParentNode): ValueNode[] {
  const values: ValueNode[] = [];
  const dropsBlanks = parent.isDocument() && parent.mode === 'xml';
  let run = new TextRun();
  const endRun = (): void => {
    if (run.text === '') return;
    if (!dropsBlanks || !isBlank(run.text)) values.push(run);
    run = new TextRun();
  };
  const add = (node: Exclude<ValueNode, TextRun>, before: string, after: string): void => {
    run.text += before;
    endRun();
    values.push(node);
    run.text += normalizeLineEnds(after);
  };

  const ownEnd = parent.isElement() ? parent.endTag : undefined;
  const walker = new Walker(parent);
  for (walker.next(); walker.next();) {
    const { node, entering } = walker;
    if (Array.isArray(node)) {
      if (!entering || !node.isElement()) continue;
      const { startTag } = node;
      const last = startTag.context.empty ? startTag : node.endTag;
      add(node, startTag.leadingMargin, last?.trailingMargin ?? '');
      walker.skip();
    } else if (node.isTag()) {
      if (!node.context.empty) run.text += node.trailingText;
    } else if (node.isText() || node.isCDATA()) {
      run.text += node.characterData;
      run.leaf = run.leaves++ === 0 ? node : undefined;
    } else if (node.isEndtag()) {
      run.text += node === ownEnd ? node.leadingMargin : node.characterData;
    } else if (node.isInstruction('xml')) {
      run.text += node.characterData;
    } else {
      add(node, node.leadingMargin, node.trailingMargin);
    }
  }
  endRun();
  return values;
}

/** The namespace of one of a tag's attributes. One without a prefix is in none. */
export function attributeNamespace({ context }: Tag, name: string): string | undefined {
  const prefix = prefixOf(name);
  return prefix && context.mode === 'xml' ? context.scope.lookup(prefix) : undefined;
}

/** Whether a parsed fragment has one element, and no text beside it. */
export function hasDocumentShape(fragment: DocumentFragment): boolean {
  const content = fragment.filter(
    (node) => node.isElement() || node.isCDATA() || (node.isText() && !isBlank(node.text)),
  );
  return content.length === 1 && content[0].isElement();
}

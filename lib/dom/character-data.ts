// The nodes that hold characters. https://dom.spec.whatwg.org/#interface-characterdata
import { CDATA_SECTION_NODE } from '../nodes/node-type.js';
import { ChildNode } from './child-node.js';
import { checkCount, DOMException } from './exception.js';
import { nodeFor, stringOrEmpty, viewIn } from './node.js';
import { copyOf } from './view/copy.js';
import { createLeaf } from './view/create.js';
import { insert, setData } from './view/edit.js';
import { dataOf, nextOf, parentOf, previousOf } from './view/read.js';
import { holdsText, type LeafView, type NodeView } from './view/view.js';

const own = viewIn<LeafView>;

/** An offset as Web IDL reads it, so that a negative one is beyond the end. */
function checkedOffset(offset: number, data: string): number {
  if (offset >>> 0 <= data.length) return offset >>> 0;
  throw new DOMException(`The offset ${offset} is outside 0 to ${data.length}`, 'IndexSizeError');
}

/**
 * This is the base of the nodes that hold text. Offsets and counts are in UTF-16 units, and the
 * text that an edit leaves alone keeps its spelling.
 */
export abstract class CharacterData extends ChildNode {
  /** The text of the node, with its references decoded. It can be set. */
  get data(): string {
    return dataOf(own(this));
  }

  set data(value: string) {
    setData(own(this), value === null ? '' : String(value));
  }

  override get nodeValue(): string {
    return dataOf(own(this));
  }

  override set nodeValue(value: string | null) {
    this.data = stringOrEmpty(value);
  }

  override get textContent(): string {
    return this.data;
  }

  override set textContent(value: string | null) {
    this.nodeValue = value;
  }

  /** The length of `data`, in UTF-16 units. */
  get length(): number {
    return this.data.length;
  }

  /** Returns up to `count` units of the data, starting at `offset`. */
  substringData(offset: number, count: number): string {
    checkCount('substringData', arguments.length, 2);
    const start = checkedOffset(offset, this.data);
    return this.data.slice(start, start + (count >>> 0));
  }

  /** Adds text at the end of the data. */
  appendData(data: string): void {
    checkCount('appendData', arguments.length, 1);
    this.replaceData(this.length, 0, data);
  }

  /** Inserts text into the data at `offset`. */
  insertData(offset: number, data: string): void {
    this.replaceData(offset, 0, data);
  }

  /** Removes up to `count` units of the data, starting at `offset`. */
  deleteData(offset: number, count: number): void {
    this.replaceData(offset, count, '');
  }

  /** Replaces up to `count` units of the data, starting at `offset`. */
  replaceData(offset: number, count: number, data: string): void {
    const old = this.data;
    const start = checkedOffset(offset, old);
    this.data = old.slice(0, start) + String(data) + old.slice(start + (count >>> 0));
  }
}

/** Character data. The whitespace between tags is Text too. */
export class Text extends CharacterData {
  /** The name is `#text`. */
  get nodeName(): string {
    return '#text';
  }

  /** The data of this node and of the Texts that touch it. */
  get wholeText(): string {
    let first: NodeView = own(this);
    for (let view; (view = previousOf(first)) !== undefined && holdsText(view);) first = view;
    let text = '';
    for (let view: NodeView | undefined = first; view && holdsText(view); view = nextOf(view)) {
      text += (view as LeafView).data;
    }
    return text;
  }

  /** Moves the data from an offset on to a new node after this one, and returns that. */
  splitText(offset: number): this {
    const view = own(this);
    const { data } = this;
    const end = checkedOffset(offset, data);
    const isSection = view.type === CDATA_SECTION_NODE;
    const rest = isSection
      ? createLeaf(view.document, view.type, data.slice(end))
      : Object.assign(copyOf(view, false), { data: data.slice(end) });
    const parent = parentOf(view);
    if (parent !== undefined) insert(parent, [rest], nextOf(view));
    setData(view, data.slice(0, end));
    return nodeFor<this>(rest);
  }
}

/** A CDATA section. Around `]]>` in its data, it closes and opens again. */
export class CDATASection extends Text {
  /** The name is `#cdata-section`. */
  override get nodeName(): string {
    return '#cdata-section';
  }
}

/** A comment. */
export class Comment extends CharacterData {
  /** The name is `#comment`. */
  get nodeName(): string {
    return '#comment';
  }
}

/** A processing instruction. */
export class ProcessingInstruction extends CharacterData {
  /** The name that follows `<?`, such as `xml-stylesheet`. */
  get target(): string {
    return own(this).item!.nodeName;
  }

  /** This is the same as `target`. */
  get nodeName(): string {
    return this.target;
  }
}

import { titleOf, type Codec } from '../encoding/codec.js';
import type { Substitutes } from '../encoding/encoder.js';
import type { Position } from '../errors/locator.js';
import { HtmlText } from '../nodes/html/leaves.js';
import { sourceOf } from '../nodes/leaf.js';
import type { LeafNode, Node } from '../nodes/node.js';
import { Walker } from '../nodes/walker.js';
import { AttributeCursor } from '../syntax/attribute-cursor.js';
import { codePointName, isXmlCharacter } from '../syntax/characters.js';

const ENTITY_REFERENCE = /&[^\s&;]+;/g;

/**
 * Writes a character that an encoding lacks as a reference, wherever references are read. They are
 * read in text and attribute values, but not in a name, a comment, CDATA or a script.
 */
export class CharacterReferences implements Substitutes {
  readonly #codec: Codec;
  readonly #leaves: Iterator<LeafNode, void>;
  readonly #locate: (index: number) => Position;
  /** The leaf that was last asked about, and where it is in the markup. */
  #leaf!: LeafNode;
  #start = 0;
  #end = 0;
  #isPlainText = false;
  #attributes: AttributeCursor | undefined;
  /**
   * The position of the leaf's first entity reference that ends after the last index that was asked
   * about.
   */
  #entity = { start: 0, end: 0 };

  /**
   * `leaves` are the leaves of the markup that is being encoded. No leaf is taken before it is
   * needed.
   */
  constructor(codec: Codec, leaves: Iterator<LeafNode, void>, locate: (index: number) => Position) {
    this.#codec = codec;
    this.#leaves = leaves;
    this.#locate = locate;
  }

  reference(character: string, index: number): string | undefined {
    // A string's byte order mark has no counterpart in a legacy encoding.
    if (index === 0 && character === '\ufeff' && this.#locate(0).offset === 0) return '';
    while (this.#end <= index) this.#nextLeaf();
    const point = character.codePointAt(0)!;
    const allowed = isXmlCharacter(point) && this.#allowsReference(index - this.#start, point);
    return allowed ? `&#x${point.toString(16).toUpperCase()};` : undefined;
  }

  refusal(character: string, index: number): RangeError {
    const { line, column } = this.#locate(index);
    return new RangeError(
      `${line}:${column}: ${titleOf(this.#codec)} has no ${codePointName(character.codePointAt(0)!)}, ` +
        `and a character reference cannot stand for it in this ${this.#leaf.constructor.name}; ` +
        'change the character, or declare an encoding that has it, such as UTF-8',
    );
  }

  #nextLeaf(): void {
    this.#leaf = this.#leaves.next().value!;
    this.#start = this.#end;
    this.#end += sourceOf(this.#leaf).length;
    this.#isPlainText = false;
    this.#attributes = undefined;
    this.#entity = { start: 0, end: 0 };
  }

  #allowsReference(index: number, point: number): boolean {
    const leaf = this.#leaf;
    // HTML reads a reference to a C1 control as a character of windows-1252.
    const isHtml = leaf.isTag() ? leaf.context.mode === 'html' : leaf instanceof HtmlText;
    if (isHtml ? point < 0xa0 : this.#isInEntityName(index)) return false;
    if (leaf.isText()) return (this.#isPlainText ||= leaf.respell('&#38;').text === '&');
    if (!leaf.isTag()) return false;
    const cursor = (this.#attributes ??= AttributeCursor.over(sourceOf(leaf)));
    while (cursor.valueEnd <= index && cursor.next());
    return index >= cursor.valueStart && index < cursor.valueEnd;
  }

  /** As the `é` of `&café;` is. */
  #isInEntityName(index: number): boolean {
    while (this.#entity.end <= index) {
      ENTITY_REFERENCE.lastIndex = this.#entity.end;
      const start = ENTITY_REFERENCE.exec(sourceOf(this.#leaf))?.index ?? Infinity;
      this.#entity = { start, end: ENTITY_REFERENCE.lastIndex || Infinity };
    }
    return index > this.#entity.start;
  }
}

export function* leavesOf(root: Node): Generator<LeafNode, void> {
  for (const walker = new Walker(root); walker.next();) {
    if (!Array.isArray(walker.node)) yield walker.node;
  }
}

import type { ListStyle } from './lists.js';

/** What a block is, as far as that decides whether a blank line must part it from the next. */
export type BlockKind =
  'paragraph' | 'heading' | 'code' | 'rule' | 'table' | 'quote' | 'list' | 'note';

/** The document, a quote, a list, an item or a footnote. */
interface Container {
  readonly kind: 'document' | 'quote' | 'list' | 'item' | 'note';
  /** Whether its blocks follow each other without blank lines where they can. */
  readonly tight: boolean;
  /** What its lines start with. Unknown until it has a first line. */
  indent?: string;
  last?: BlockKind;
  /** Of a list: its sign, and the number of its next item if it is ordered. A note has a number too. */
  sign?: string;
  number?: number;
  /** Of an ordered list: what the page adds for each item, and the number that it gives the next. */
  readonly step?: 1 | -1;
  shown?: number;
  /** The sign of the last list in it. */
  lastSign?: string;
}

/** The most that a list's number can be: nine digits. */
const LARGEST = 999_999_999;

/** Writes blocks inside quotes and lists. A container that gets no block leaves nothing. */
export class BlockWriter {
  readonly #lines: string[] = [];
  readonly #containers: Container[] = [{ kind: 'document', tight: false, indent: '' }];

  get depth(): number {
    return this.#containers.length - 1;
  }

  get current(): Container['kind'] {
    return this.#containers.at(-1)!.kind;
  }

  /** Whether the next block is the first of an item. */
  get isAtItemStart(): boolean {
    return this.current === 'item' && this.#containers.at(-1)!.indent === undefined;
  }

  toString(): string {
    return this.#lines.join('\n');
  }

  openQuote(): void {
    this.#containers.push({ kind: 'quote', tight: false });
  }

  openNote(number: number): void {
    this.#containers.push({ kind: 'note', tight: false, number });
  }

  /** A note without content is written too, or its mark would stay text. */
  closeNote(): void {
    this.closeTo(1);
    if (this.#containers[1].indent === undefined) this.write('paragraph', '');
    this.closeTo(0);
  }

  openList({ start, step, tight }: ListStyle): void {
    const number = start === undefined ? undefined : clamp(start);
    this.#containers.push({ kind: 'list', tight, number, step, shown: start });
  }

  /**
   * Ends the item before it. Outside a list, it starts one. A renderer counts on from a list's first
   * number, so an item with a `value` out of turn starts a new list.
   */
  startItem(value?: number): void {
    if (this.current === 'item') this.#containers.pop();
    const { number, step, shown, tight } = this.#containers.at(-1)!;
    if (shown !== undefined) {
      const start = value ?? shown;
      if (clamp(start) !== number && (value !== undefined || step === -1)) {
        this.#containers.pop();
        this.openList({ start, step: step!, tight });
      }
      this.#containers.at(-1)!.shown = start + step!;
    }
    if (this.current !== 'list') this.#containers.push({ kind: 'list', tight: true, sign: '-' });
    this.#containers.push({ kind: 'item', tight: this.#containers.at(-1)!.tight });
  }

  /** Closes containers until `depth` are left. */
  closeTo(depth: number): void {
    this.#containers.length = Math.min(this.#containers.length, depth + 1);
  }

  /** An empty `markdown` writes only the signs of the containers that are new. */
  write(kind: BlockKind, markdown: string): void {
    const containers = this.#containers;
    const begun = containers.findLastIndex(({ indent }) => indent !== undefined);
    const around = containers[begun];
    if (around.last !== undefined && this.#needsBlankLine(begun, kind, markdown)) {
      this.#lines.push(around.indent!.trimEnd());
    }
    let signs = around.indent!;
    for (let index = begun + 1; index < containers.length; index++) {
      const [parent, container] = [containers[index - 1], containers[index]];
      const sign = begin(container, parent, markdown === '' && index > begun + 2);
      const { kind } = container;
      container.indent =
        parent.indent! + (kind === 'quote' ? sign : ' '.repeat(kind === 'note' ? 4 : sign.length));
      parent.last = kind === 'quote' || kind === 'note' ? kind : 'list';
      signs += sign;
    }
    const inner = containers.at(-1)!;
    inner.last = kind;
    markdown.split('\n').forEach((line, index) => {
      const start = index === 0 ? signs : inner.indent!;
      this.#lines.push(line === '' ? start.trimEnd() : start + line);
    });
  }

  /** Writes a rule's Markdown. That of an item has its own sign, so it stands outside any item. */
  writeInPlaceOf(name: string, markdown: string): void {
    const isItem = name === 'li';
    if (isItem && this.current === 'item') this.#containers.pop();
    this.write(isItem ? 'list' : 'paragraph', markdown);
  }

  #needsBlankLine(begun: number, kind: BlockKind, markdown: string): boolean {
    const { tight, last, kind: around } = this.#containers[begun];
    const next = this.#containers.at(begun + 1);
    // Items that stand outside any list have their sign already, and join up.
    if (last === 'list' && next?.sign !== undefined) return false;
    if (!tight || last === 'table') return true;
    if (around === 'list' && (next?.kind === 'item' || kind === 'list')) return false;
    if (last === 'heading' || last === 'code' || last === 'rule') return false;
    if (next === undefined) return kind === 'paragraph' || kind === 'table';
    if (next.kind === 'quote') return last === 'quote';
    // Only a list that starts with 1 and with content can interrupt a paragraph.
    return last === 'paragraph' && ((next.number ?? 1) !== 1 || markdown === '');
  }
}

function clamp(number: number): number {
  return Math.min(Math.max(number, 0), LARGEST);
}

/** The sign on a container's first line. With `isBare`, more signs and nothing else stand there. */
function begin(container: Container, parent: Container, isBare: boolean): string {
  if (container.kind === 'quote') return '> ';
  if (container.kind === 'note') return `[^${container.number}]: `;
  if (container.kind === 'item') {
    if (parent.number === undefined) return `${parent.sign} `;
    return `${Math.min(parent.number++, LARGEST)}${parent.sign} `;
  }
  // Two lists in a row stay apart only by their signs, and `- - -` would be a rule.
  const [usual, other] = container.number === undefined ? '-+' : '.)';
  const isTaken = parent.last === 'list' && parent.lastSign === usual;
  parent.lastSign = container.sign ??= isTaken || (isBare && usual === '-') ? other : usual;
  return '';
}

/** What a block is, as far as that decides whether a blank line must part it from the next. */
export type BlockKind = 'paragraph' | 'heading' | 'code' | 'rule' | 'table' | 'quote' | 'list';

/** The document, a quote, a list or an item. */
interface Container {
  readonly kind: 'document' | 'quote' | 'list' | 'item';
  /** Whether its blocks follow each other without blank lines where they can. */
  readonly tight: boolean;
  /** What its lines start with. Unknown until it has a first line. */
  indent?: string;
  last?: BlockKind;
  /** Of a list: its sign, and the number of its next item if it is ordered. */
  sign?: string;
  number?: number;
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

  /** `start` is the first number of an ordered list. */
  openList(start: number | undefined, tight: boolean): void {
    const number = start === undefined ? undefined : Math.min(Math.max(start, 0), LARGEST);
    this.#containers.push({ kind: 'list', tight, number });
  }

  /** Ends the item before it. Outside a list, it starts one. */
  startItem(): void {
    if (this.current === 'item') this.#containers.pop();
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
      container.indent =
        parent.indent! + (container.kind === 'quote' ? sign : ' '.repeat(sign.length));
      parent.last = container.kind === 'quote' ? 'quote' : 'list';
      signs += sign;
    }
    const inner = containers.at(-1)!;
    inner.last = kind;
    markdown.split('\n').forEach((line, index) => {
      const start = index === 0 ? signs : inner.indent!;
      this.#lines.push(line === '' ? start.trimEnd() : start + line);
    });
  }

  #needsBlankLine(begun: number, kind: BlockKind, markdown: string): boolean {
    const { tight, last, kind: around } = this.#containers[begun];
    const next = this.#containers.at(begun + 1);
    // Items that stand outside any list have their sign already, and join up.
    if (last === 'list' && next?.sign !== undefined) return false;
    if (!tight || last === 'table') return true;
    if (around === 'list' && next?.kind === 'item') return false;
    if (last === 'heading' || last === 'code' || last === 'rule') return false;
    if (next === undefined) return kind === 'paragraph' || kind === 'table';
    if (next.kind === 'quote') return last === 'quote';
    // Only a list that starts with 1 and with content can interrupt a paragraph.
    return last === 'paragraph' && ((next.number ?? 1) !== 1 || markdown === '');
  }
}

/** The sign on a container's first line. With `isBare`, more signs and nothing else stand there. */
function begin(container: Container, parent: Container, isBare: boolean): string {
  if (container.kind === 'quote') return '> ';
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

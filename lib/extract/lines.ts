/** What the reader of shown text writes to. The DOM's `innerText` has one of its own. */
export type LineSink = Pick<TextLines, 'write' | 'endLine' | 'breakLine' | 'startCell'>;

/** Collects text as a browser lays it out. Space and line ends are written only once text follows. */
export class TextLines {
  text = '';
  /** What is owed before the next text. */
  #breaks = 0;
  #tabs = 0;
  #space = false;
  #lineHasText = false;
  #lineHasCell = false;

  write(text: string, preformatted: boolean): void {
    if (preformatted) return this.#writePreformatted(text);
    const collapsed = text.replace(/[\t\n\f\r ]{2,}|[\t\n\f\r]/g, ' ');
    const [leads, trails] = [collapsed.startsWith(' '), collapsed.endsWith(' ')];
    if (leads) this.#space = true;
    const words = collapsed.slice(leads ? 1 : 0, trails ? -1 : undefined);
    if (words === '') return;
    this.#put(words);
    this.#space = trails;
  }

  /** At the edge of a block: what follows starts a line. */
  endLine(): void {
    if (this.#lineHasText) this.breakLine();
    this.#tabs = 0;
    this.#lineHasCell = false;
  }

  /** For `br`, which can leave a line empty. */
  breakLine(): void {
    this.#breaks++;
    this.#tabs = 0;
    this.#lineHasText = false;
  }

  startCell(): void {
    if (this.#lineHasCell || this.#lineHasText) this.#tabs++;
    this.#lineHasCell = true;
  }

  #writePreformatted(text: string): void {
    text.split('\n').forEach((line, index) => {
      if (index > 0) this.breakLine();
      if (line !== '') this.#put(line);
    });
  }

  #put(text: string): void {
    if (this.text !== '') this.text += '\n'.repeat(this.#breaks);
    if (this.#tabs > 0) this.text += '\t'.repeat(this.#tabs);
    else if (this.#space && this.#lineHasText) this.text += ' ';
    this.text += text;
    this.#breaks = this.#tabs = 0;
    this.#space = false;
    this.#lineHasText = true;
  }
}

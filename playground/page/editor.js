/** A textarea with line numbers. Only the numbers in view are drawn, so a long text costs little. */
export class Editor {
  #area;
  #gutter;
  #faultyLines = new Set();

  constructor(area) {
    this.#area = area;
    this.#gutter = area.previousElementSibling;
    area.addEventListener('scroll', () => this.#drawNumbers());
    area.addEventListener('input', () => this.markLines([]));
    new ResizeObserver(() => this.#drawNumbers()).observe(area);
  }

  get text() {
    return this.#area.value;
  }

  set text(text) {
    this.#area.value = text;
    this.markLines([]);
  }

  /** Marks the numbers of the lines that have errors. */
  markLines(lines) {
    this.#faultyLines = new Set(lines);
    this.#drawNumbers();
  }

  /** Takes the focus, and selects from a position to the end of its line. */
  goTo(line, column) {
    const lines = this.text.split('\n', line);
    const end = lines.join('\n').length;
    this.#area.focus();
    this.#area.setSelectionRange(end - lines.at(-1).length + column - 1, end);
    this.#area.scrollTop = (line - 1) * this.#lineHeight - this.#area.clientHeight / 2;
  }

  get #lineHeight() {
    return parseFloat(getComputedStyle(this.#area).lineHeight);
  }

  #drawNumbers() {
    const { scrollTop, clientHeight } = this.#area;
    const height = this.#lineHeight;
    const first = Math.floor(scrollTop / height) + 1;
    const last = this.text.split('\n', Math.ceil((scrollTop + clientHeight) / height)).length;
    const numbers = [];
    for (let line = first; line <= last; line++) {
      const number = document.createElement('div');
      number.textContent = line;
      number.classList.toggle('faulty', this.#faultyLines.has(line));
      numbers.push(number);
    }
    if (numbers.length > 0) numbers[0].style.marginTop = `${-(scrollTop % height)}px`;
    this.#gutter.replaceChildren(...numbers);
  }
}

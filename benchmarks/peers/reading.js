/** Takes the strings that a library hands out, so that none of its work can be skipped. */
export class Reading {
  elements = 0;
  characters = 0;
  checksum = 0;
  #exact;

  /** An exact reading leaves out whitespace, which the libraries trim and normalise differently. */
  constructor(exact) {
    this.#exact = exact;
  }

  element(name) {
    this.elements++;
    this.string(name);
  }

  attribute(name, value) {
    this.string(name);
    this.string(value);
  }

  string(value) {
    this.characters += this.#exact ? value.replace(/\s+/g, '').length : value.length;
    // Reading a character makes V8 flatten a string that is still a rope of pieces.
    if (value.length > 0) this.checksum ^= value.charCodeAt(value.length >> 1);
  }
}

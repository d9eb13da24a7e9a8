import { ParseError } from '../../errors/parse-error.js';
import type { XmlReader } from '../../parser/xml-reader.js';
import { escapeAttribute } from '../../syntax/escape.js';
import type { NamespaceScope } from '../../syntax/namespace-scope.js';
import { readThrough } from '../read-back.js';
import { refuse } from './start-tag.js';

/** Checks ready-made markup by reading it as it would be read after the prolog that was written. */
export class MarkupChecker {
  #prolog = '';
  readonly #entities = new Map<string, string>();

  /** Takes note of an XML declaration or a doctype. */
  addToProlog(markup: string): void {
    read(`${this.#prolog}${markup}<r/>`);
    this.#prolog += markup;
  }

  checkDocument(markup: string): void {
    read(markup);
  }

  checkContent(markup: string, scope: NamespaceScope): void {
    const declarations = scope
      .entries()
      .map(([prefix, uri]) => (prefix && ` xmlns:${prefix}="${escapeAttribute(uri)}"`) || '');
    const prolog = markup.includes('&') ? this.#prolog : '';
    read(`${prolog}<r${declarations.join('')}>${markup}</r>`);
  }

  /** The value that a reference has in an attribute. */
  valueOf(reference: string): string {
    let value = this.#entities.get(reference);
    if (value === undefined) {
      value = read(`${this.#prolog}<r a="${reference}"/>`).attributes()[0][1];
      this.#entities.set(reference, value);
    }
    return value;
  }
}

function read(text: string): XmlReader {
  const reader = readThrough(text, { limits: { depth: Infinity } });
  if (reader instanceof ParseError) refuse(reader.reason);
  return reader;
}

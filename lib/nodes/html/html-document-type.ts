import type { DoctypeData } from '../../dtd/declarations.js';
import { readHtmlDoctype } from '../../dtd/html/doctype.js';
import { asciiLowerCase } from '../../syntax/characters.js';
import { DocumentType } from '../document-type.js';
import { declareDialect } from '../leaf.js';

/** A doctype in HTML, which has no declarations and no case. */
export class HtmlDocumentType extends DocumentType {
  /** @internal */
  override get data(): DoctypeData {
    return readHtmlDoctype(this.markup);
  }

  /** @internal */
  override hasName(name: string): boolean {
    return this.nodeName === asciiLowerCase(name);
  }
}
declareDialect(HtmlDocumentType);

import { asciiLowerCase } from '../../syntax/characters.js';
import { Endtag } from '../endtag.js';
import { declareDialect } from '../leaf.js';

/** An end tag in HTML, where names have no case. */
export class HtmlEndtag extends Endtag {
  override get nodeName(): string {
    return asciiLowerCase(super.nodeName);
  }

  /** @internal */
  override hasName(name: string): boolean {
    return this.nodeName === asciiLowerCase(name);
  }
}
declareDialect(HtmlEndtag);

/** An HTML end tag that closes nothing. */
export class StrayHtmlEndtag extends HtmlEndtag {
  /** @internal */
  override get stray(): boolean {
    return true;
  }
}
declareDialect(StrayHtmlEndtag);

import { normalizeLineEnds } from '../syntax/characters.js';
import { cdataText } from '../syntax/delimited.js';
import { declareDialect, LinkedLeaf } from './leaf.js';
import { CDATA_SECTION_NODE } from './node-type.js';

/** A CDATA section. The constructor takes markup: `new CDATASection('<![CDATA[a < b]]>')`. */
export class CDATASection extends LinkedLeaf {
  override get nodeType(): typeof CDATA_SECTION_NODE {
    return CDATA_SECTION_NODE;
  }

  override get nodeName(): string {
    return '#cdata-section';
  }

  /** What stands between the delimiters. */
  get text(): string {
    return cdataText(this.markup);
  }

  /** @internal */
  override get characterData(): string {
    return this.leadingMargin + this.text + normalizeLineEnds(this.trailingMargin);
  }
}

/** Several CDATA sections in a row, for a value that a single section cannot hold. */
export class SplitCDATASection extends CDATASection {
  override get text(): string {
    return super.text.replace(/\]\]>(&#13;)?<!\[CDATA\[/g, (_, isReturn) => (isReturn ? '\r' : ''));
  }
}
declareDialect(SplitCDATASection);

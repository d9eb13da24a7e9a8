import { tagNameEnd } from '../syntax/attribute-cursor.js';
import { declareDialect, Leaf, sourceOf } from './leaf.js';
import { ENDTAG_NODE } from './node-type.js';

/** An end tag. The constructor takes markup: `new Endtag('</p>\n')`. */
export class Endtag extends Leaf {
  override get nodeType(): typeof ENDTAG_NODE {
    return ENDTAG_NODE;
  }

  override get nodeName(): string {
    const source = sourceOf(this);
    const start = source.indexOf('</') + 2;
    return source.slice(start, tagNameEnd(source, start));
  }

  /** Always empty. */
  get text(): string {
    return '';
  }

  /** @internal Whether it closes nothing, even where it stands last in an unclosed element. */
  get stray(): boolean {
    return false;
  }
}

/** An XML end tag that matched no open element, kept under `recover`. */
export class StrayEndtag extends Endtag {
  /** @internal */
  override get stray(): boolean {
    return true;
  }
}
declareDialect(StrayEndtag);

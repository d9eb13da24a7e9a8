// HTML's dialects of the leaves: each decodes by HTML's rules.
import type { DoctypeData } from '../../dtd/declarations.js';
import { readHtmlDoctype } from '../../dtd/html/doctype.js';
import { asciiLowerCase, normalizeLineEnds } from '../../syntax/characters.js';
import { decodeHtmlReferences } from '../../syntax/html/references.js';
import { escapeHtmlText, withoutNulls } from '../../syntax/html/escape.js';
import { markupEnd } from '../../syntax/margins.js';
import { Comment } from '../comment.js';
import { DocumentType } from '../document-type.js';
import { Endtag } from '../endtag.js';
import { declareDialect, declareRareDialect, sourceOf } from '../leaf.js';
import { Text } from '../text.js';

function decode(raw: string): string {
  return raw.includes('&')
    ? decodeHtmlReferences(normalizeLineEnds(raw), 'text')
    : normalizeLineEnds(raw);
}

/** Text in HTML, with HTML's character references. A U+0000 in it is dropped. */
export class HtmlText extends Text {
  override get text(): string {
    const text = decode(sourceOf(this));
    return text.includes('\0') ? text.replaceAll('\0', '') : text;
  }
}
declareDialect(HtmlText);

/** Text in `title` and `textarea`, and in SVG and MathML. */
export class EscapableText extends HtmlText {
  override get text(): string {
    return withoutNulls(decode(sourceOf(this)));
  }
}
declareRareDialect(EscapableText);

/** Text in `script`, `style` and their like, where nothing is a reference. */
export class RawText extends Text {
  override get text(): string {
    return withoutNulls(normalizeLineEnds(sourceOf(this)));
  }
}
declareDialect(RawText);

/** A leaf that holds the value as ordinary HTML text. */
export function htmlTextNode(value: string): Text {
  return new HtmlText(escapeHtmlText(value));
}

/** A comment in HTML, or other markup that HTML reads as a comment: `<?x>`, `<!x>` or `</ x>`. */
export class HtmlComment extends Comment {
  override get text(): string {
    const { markup } = this;
    const content = markup.startsWith('<!--')
      ? markup.replace(/^<!--(?:-?>$)?/, '').replace(/--!?>?$|-$/, '')
      : markup.slice(markup[1] === '?' ? 1 : 2).replace(/>$/, '');
    return withoutNulls(normalizeLineEnds(content));
  }

  /** @internal A `>` alone does not show that a comment is whole. */
  override get trailingMargin(): string {
    const source = sourceOf(this);
    const end = markupEnd(source);
    const closer = source.startsWith('<!--', source.indexOf('<')) ? /--!?>$/ : />$/;
    return closer.test(source.slice(Math.max(0, end - 4), end)) ? source.slice(end) : '';
  }
}
declareDialect(HtmlComment);

/** An HTML comment with its closing delimiter, which the end of a page may have cut off. */
export function completed(comment: HtmlComment): HtmlComment {
  const { markup, leadingMargin } = comment;
  const isBogus = !markup.startsWith('<!--');
  if (isBogus ? markup.endsWith('>') : /^<!--(?:-?>|.*--!?>)$/s.test(markup)) return comment;
  return comment.respell(leadingMargin + (isBogus ? `${markup}>` : `<!--${comment.text}-->`));
}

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

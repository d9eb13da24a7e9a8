import { decodeHTML } from 'entities/decode';
import { normalizeLineEnds } from '../../syntax/characters.js';
import { escapeHtmlText } from '../../syntax/html/escape.js';
import { declareDialect, sourceOf } from '../leaf.js';
import { Text } from '../text.js';

function decode(raw: string): string {
  return raw.includes('&') ? decodeHTML(normalizeLineEnds(raw)) : normalizeLineEnds(raw);
}

/** The text with each U+0000 as U+FFFD, which is how HTML reads it outside ordinary text. */
export function withoutNulls(text: string): string {
  return text.includes('\0') ? text.replaceAll('\0', '\ufffd') : text;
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
declareDialect(EscapableText);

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

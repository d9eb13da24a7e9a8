import { decodeHTML } from 'entities/decode';
import { normalizeLineEnds } from '../../syntax/characters.js';
import { escapeHtmlText } from '../../syntax/html-escape.js';
import { declareDialect, sourceOf } from '../leaf.js';
import { Text } from '../text.js';

/** Text in HTML, with HTML's character references. */
export class HtmlText extends Text {
  override get text(): string {
    return decodeHTML(normalizeLineEnds(sourceOf(this)));
  }
}
declareDialect(HtmlText);

/** Text in `script`, `style` and their like, where nothing is a reference. */
export class RawText extends Text {
  override get text(): string {
    return normalizeLineEnds(sourceOf(this));
  }
}
declareDialect(RawText);

/** A leaf that holds the value as ordinary HTML text. */
export function htmlTextNode(value: string): Text {
  return new HtmlText(escapeHtmlText(value));
}

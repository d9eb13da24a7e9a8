// What the caller gets of a result: a tree, a string or bytes.
import { prettify } from '../../edit/layout/prettify.js';
import { UTF_8 } from '../../encoding/basic-codecs.js';
import { codecFor, titleOf, type Codec } from '../../encoding/codec.js';
import { Encoder } from '../../encoding/encoder.js';
import { DocumentFragment } from '../../nodes/document-fragment.js';
import type { Document } from '../../nodes/document.js';
import type { ParseOptions } from '../../parser/options.js';
import { parse, parseFragment } from '../../parser/parse.js';
import { encodeNode, encodingFor } from '../../serialize/to-bytes.js';
import { codePointName } from '../../syntax/characters.js';
import type { OutputSettings } from '../sheet/settings.js';
import type { ResultMarkup } from './markup-output.js';

/** A result may have any depth, several roots, names from HTML, and text that was not escaped. */
const LENIENT: ParseOptions = { recover: true, limits: { depth: Infinity } };
const DECLARATION = /^(\ufeff?)(?:<\?xml\s[^>]*>(\r\n?|\n)?)?/;

/** `source` is the document whose prolog the markup has, if it has one. */
export function fragmentOf({ markup, mode }: ResultMarkup, source?: Document): DocumentFragment {
  if (source === undefined) return parseFragment(markup, { ...LENIENT, mode });
  const document = parse(markup, { ...source.parseOptions, ...LENIENT, mode });
  const items = [...document];
  document.length = 0;
  const fragment = DocumentFragment.of(...items);
  fragment.mode = mode;
  return fragment;
}

/** The settings with an encoding that can be written. The standard lets UTF-8 stand in for any other. */
export function withKnownEncoding(settings: OutputSettings): [OutputSettings, Codec] {
  const codec = codecFor(settings.encoding ?? 'UTF-8');
  return codec ? [settings, codec] : [{ ...settings, encoding: 'UTF-8' }, UTF_8];
}

/** The markup with the declaration and the indentation that `xsl:output` asks for. */
export function textOfResult(
  result: ResultMarkup,
  settings: OutputSettings,
  keepsSpelling: boolean,
): string {
  const { omitsDeclaration, encoding = 'UTF-8', standalone, indents } = settings;
  if (result.mode === 'html') return result.markup;
  const markup = indents && !keepsSpelling ? String(prettify(fragmentOf(result))) : result.markup;
  const end = standalone === undefined ? '?>' : ` standalone="${standalone}"?>`;
  // The copy of an element or a fragment, which has no declaration, gets one only if that is asked for.
  const isUnasked =
    keepsSpelling && (omitsDeclaration ?? settings.encoding ?? standalone) === undefined;
  const declaration =
    omitsDeclaration || isUnasked ? '' : `<?xml version="1.0" encoding="${encoding}"${end}`;
  if (!result.keepsProlog) {
    return declaration + (declaration !== '' && markup.startsWith('<') ? '\n' : '') + markup;
  }
  // The source's own declaration stays, unless the stylesheet contradicts it.
  return markup.replace(DECLARATION, (own: string, mark: string, lineEnd = '\n') => {
    if (omitsDeclaration) return mark;
    const declared = /encoding\s*=\s*["']([^"']*)/.exec(own)?.[1] ?? 'UTF-8';
    const agrees = settings.encoding === undefined || codecFor(declared) === codecFor(encoding);
    const says = standalone === undefined || new RegExp(`standalone\\W+${standalone}`).test(own);
    if (agrees && says) return own;
    return `${mark}<?xml version="1.0" encoding="${agrees ? declared : encoding}"${end}${lineEnd}`;
  });
}

/**
 * The bytes of markup, in which a character that the encoding lacks becomes a reference. With the
 * document whose prolog the markup has, what is unchanged keeps its bytes.
 */
export function bytesOfMarkup(
  { markup, mode }: ResultMarkup,
  codec: Codec,
  source?: Document,
): Uint8Array<ArrayBuffer> {
  const encoding = source ? encodingFor(source, markup) : { codec, bom: markOf(codec) };
  if (encoding.codec === UTF_8 && source === undefined) return new TextEncoder().encode(markup);
  return encodeNode(parse(markup, { ...source?.parseOptions, ...LENIENT, mode }), markup, encoding);
}

/** @throws RangeError if the encoding lacks a character, for which plain text has no reference. */
export function bytesOfText(text: string, codec: Codec): Uint8Array<ArrayBuffer> {
  const encoder = new Encoder({ codec, bom: markOf(codec) });
  encoder.write(text, {
    reference: () => undefined,
    refusal: (character) =>
      new RangeError(`${titleOf(codec)} has no ${codePointName(character.codePointAt(0)!)}`),
  });
  return encoder.take();
}

function markOf(codec: Codec): Uint8Array {
  return codec.width > 1 ? codec.encode('\ufeff') : new Uint8Array();
}

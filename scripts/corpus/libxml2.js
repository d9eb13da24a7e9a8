import { ParseOption, XmlDocument } from 'libxml2-wasm';

/** What `use` makes of libxml2's reading of a file, with entities, defaults and CDATA as values. */
export function withLibxml2(bytes, use) {
  // This build of libxml2 has no legacy encodings, so Node decodes for it.
  const source = decode(bytes).replace(/^<\?xml\s[^>]*>/, '');
  const { XML_PARSE_NOENT, XML_PARSE_NO_XXE, XML_PARSE_NOCDATA, XML_PARSE_DTDATTR } = ParseOption;
  const option = XML_PARSE_NOENT | XML_PARSE_NO_XXE | XML_PARSE_NOCDATA | XML_PARSE_DTDATTR;
  const document = XmlDocument.fromString(source, { option });
  try {
    return use(document);
  } finally {
    document.dispose();
  }
}

function decode(bytes) {
  const mark = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  const declared = /^<\?xml[^>]*encoding=["']([^"']+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  if (/^iso-8859-1$/i.test(declared)) return bytes.toString('latin1');
  // Streaming takes Node off its shortcut for windows-1252, which is wrong for 80 to 9F.
  return new TextDecoder(mark ?? declared ?? 'utf-8').decode(bytes, { stream: true });
}

import { ParseOption, XmlDocument } from 'libxml2-wasm';
import { parse, ParseError, toBytes } from 'soxtree';
import { canonicalForm, eventsOfTree } from './canonical.js';
import { filesIn, tally } from './tally.js';
import { loadCases } from './xmlconf-cases.js';

/** Round trips and text of real files, and the W3C conformance cases. */
export async function checkXml(dir) {
  const files = filesIn(dir, 'xml', 'large');
  const cases = loadCases(dir);
  return [
    tally('XML files come back byte for byte', files, (file) => roundTrip(file)),
    tally("XML files: the root's text is libxml2's", files, sameText),
    tally('W3C cases are accepted or refused rightly', cases, verdict),
    tally(
      'W3C well-formed cases come back byte for byte',
      cases.filter((entry) => entry.wellFormed),
      roundTrip,
    ),
    tally('W3C cases come back byte for byte under recover', cases, ({ bytes, options }) =>
      roundTrip({ bytes, options: { ...options, recover: true } }),
    ),
    tally(
      'W3C cases: the tree has the canonical values',
      cases.filter((entry) => entry.canonical !== undefined),
      canonical,
    ),
  ];
}

function roundTrip({ bytes, options }) {
  return bytes.equals(toBytes(parse(bytes, options))) ? undefined : 'the bytes differ';
}

function verdict({ bytes, options, wellFormed }) {
  try {
    parse(bytes, options);
  } catch (error) {
    if (wellFormed || !(error instanceof ParseError)) throw error;
    return undefined;
  }
  return wellFormed ? undefined : 'accepted';
}

function canonical({ bytes, options, canonical }) {
  const expanded = parse(bytes, { ...options, expandEntities: true });
  if (canonicalForm(eventsOfTree(expanded)) !== canonical) return 'the canonical form differs';
  const { text } = parse(bytes, options).root;
  return text === expanded.root.text ? undefined : 'the text differs when entities are left';
}

function sameText({ bytes }) {
  // This build of libxml2 has no legacy encodings, so Node decodes for it.
  const source = decode(bytes).replace(/^<\?xml\s[^>]*>/, '');
  const option = ParseOption.XML_PARSE_NOENT | ParseOption.XML_PARSE_NO_XXE;
  const theirs = XmlDocument.fromString(source, { option });
  const expected = theirs.root.content;
  theirs.dispose();
  return parse(bytes).root.text === expected ? undefined : 'the text differs';
}

function decode(bytes) {
  const mark = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  const declared = /^<\?xml[^>]*encoding=["']([^"']+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  if (/^iso-8859-1$/i.test(declared)) return bytes.toString('latin1');
  // Streaming takes Node off its shortcut for windows-1252, which is wrong for 80 to 9F.
  return new TextDecoder(mark ?? declared ?? 'utf-8').decode(bytes, { stream: true });
}

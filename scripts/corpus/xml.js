import { parse, ParseError, toBytes } from 'soxtree';
import { canonicalForm, eventsOfTree } from './canonical.js';
import { withLibxml2 } from './libxml2.js';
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
  const expected = withLibxml2(bytes, ({ root }) => root.content);
  return parse(bytes).root.text === expected ? undefined : 'the text differs';
}

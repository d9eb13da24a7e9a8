import { isDeepStrictEqual } from 'node:util';
import { parseFragment, parseHTML, scan, toBytes } from 'soxtree';
import { encodingCases, tokenizerCases, treeCases } from './html5lib.js';
import { compareWithChromium } from './inner-text.js';
import { readBoth, readBothFragments } from './parse5-comparison.js';
import { filesIn, tally } from './tally.js';

/** Round trips of real pages and html5lib's inputs, and their trees against parse5's. */
export async function checkHtml(dir) {
  const pages = filesIn(dir, 'html').map((page) => ({
    ...page,
    source: String(parseHTML(page.bytes)),
  }));
  const inputs = treeCases(dir);
  const [real, made] = [pages, inputs.filter(({ context }) => !context)].map((list) =>
    list.map(({ id, source }) => ({ id, ...readBoth(source) })),
  );
  const scripted = pages.map(({ id, source }) => ({ id, ...readBoth(source, true) }));
  const fragments = inputs
    .filter(({ context }) => context)
    .map(({ id, source, context }) => ({ id, ...readBothFragments(source, context) }));
  return [
    tally('Pages come back byte for byte', pages, ({ bytes }) =>
      differs(Buffer.from(toBytes(parseHTML(bytes))), bytes),
    ),
    tally('Pages and html5lib inputs come back unchanged', [...pages, ...inputs], unchanged),
    tally("Pages: the non-space characters are parse5's", real, sameText),
    tally("html5lib: the non-space characters are parse5's, in order", made, sameText, 0.99),
    tally(
      "html5lib: the non-space characters are parse5's, in any order",
      made,
      sameCharacters,
      0.99,
    ),
    tally("Pages: written elements have parse5's parent", elementsOf(real), sameParent, 0.9995),
    tally("html5lib: written elements have parse5's parent", elementsOf(made), sameParent, 0.93),
    tally("Pages with scripting: the non-space characters are parse5's", scripted, sameText),
    tally("Pages with scripting: elements have parse5's parent", elementsOf(scripted), sameParent),
    tally("html5lib fragments: the non-space characters are parse5's", fragments, sameText, 0.98),
    tally(
      "html5lib fragments: elements have parse5's parent",
      elementsOf(fragments),
      sameParent,
      0.95,
    ),
    tally("html5lib: the tokens are the standard's", tokenizerCases(dir), sameTokens),
    tally('html5lib: the encoding is the declared one', encodingCases(dir), sameEncoding),
    await compareWithChromium(pages),
  ];
}

function differs(actual, expected) {
  return isDeepStrictEqual(actual, expected) ? undefined : 'differs';
}

function unchanged({ source }) {
  const html = { mode: 'html' };
  const copies = [parseHTML(source), parseFragment(source, html), [...scan(source, html)].join('')];
  return copies.map((copy) => differs(String(copy), source)).find(Boolean);
}

const sameText = ({ ours, theirs }) => differs(ours.text, theirs.text);
const sameCharacters = ({ ours, theirs }) =>
  differs([...ours.text].sort(), [...theirs.text].sort());

/** What a `noscript` in the head holds is left out, as it is meant to differ. */
function elementsOf(readings) {
  return readings.flatMap(({ id, ours, theirs }) =>
    Array.from(theirs.parents, ([offset, expected]) => ({
      id: `${id} at ${offset}`,
      actual: ours.parents.get(offset),
      expected,
      offset,
    })).filter(({ offset }) => !ours.inHeadNoscript.has(offset)),
  );
}

const sameParent = ({ actual, expected }) => differs(actual, expected);

/** A U+0000 in text is dropped by tree construction, and the flags of a token have no counterpart. */
function sameTokens({ input, output }) {
  const joined = (tokens) =>
    tokens.reduce((all, [kind, ...values]) => {
      if (kind !== 'Character') return [...all, [kind, ...values]];
      const text = (all.at(-1)?.[0] === kind ? all.pop()[1] : '') + values[0].replaceAll('\0', '');
      return text === '' ? all : [...all, [kind, text]];
    }, []);
  const lengths = { StartTag: 3, DOCTYPE: 4 };
  const expected = joined(output.map((token) => token.slice(0, lengths[token[0]])));
  // A reference keeps a U+FEFF at the start from being a byte order mark.
  const leaves = [...scan(input.replace(/^\ufeff/, '&#xfeff;'), { mode: 'html' })];
  return differs(joined(leaves.flatMap(tokensOf)), expected);
}

function tokensOf(leaf) {
  if (leaf.isText()) return [['Character', leaf.text]];
  const margin = (text) => ['Character', text.replace(/\r\n?/g, '\n')];
  const { nodeName, publicId = null, systemId = null } = leaf;
  let token = ['EndTag', nodeName];
  if (leaf.isTag()) token = ['StartTag', nodeName, Object.fromEntries(leaf.attributes)];
  if (leaf.isComment()) token = ['Comment', leaf.text];
  if (leaf.isDoctype()) token = ['DOCTYPE', nodeName || null, publicId, systemId];
  return [margin(leaf.leadingMargin), token, margin(leaf.trailingMargin)];
}

/** A byte that is not UTF-8 is added, so that a page which declares nothing reads as windows-1252. */
function sameEncoding({ bytes, label }) {
  const page = Buffer.concat([bytes, Buffer.from([0xa4, 0xb1])]);
  return differs(String(parseHTML(page)), String(parseHTML(page, { encoding: label })));
}

import assert from 'node:assert/strict';
import { ParseOption, XmlDocument, XmlParseError } from 'libxml2-wasm';
import { parse, ParseError, PullParser, toBytes } from 'soxtree';
import { canonicalForm, eventsOfTree } from '../corpus/canonical.js';
import { inChunks } from './mutate.js';

/** What a function returns, or the ParseError that it throws. Any other error is a find. */
function outcome(run) {
  try {
    return { value: run() };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { error };
  }
}

function streamed(source, options) {
  const seen = [];
  const onError = (error) => seen.push(error.message);
  const { error } = outcome(() => {
    for (const event of new PullParser(source, { ...options, onError })) seen.push(event);
  });
  return { seen, message: error?.message };
}

/** Checks all that must hold for any input at all. Returns the tree if it is well-formed. */
export function checkXml(random, source, options) {
  const recovering = { ...options, recover: true };
  const recovered = parse(source, recovering);
  assert.equal(String(recovered), source);
  recovered.walkin({ visit: (node) => [node.text, node.nodeName, node.attributes] });
  parse(source, { ...recovering, expandEntities: true });

  const bytes = Buffer.from(source);
  if (random() < 0.2) bytes[Math.floor(random() * bytes.length)] = random() * 256;
  assert.ok(bytes.equals(toBytes(parse(bytes, recovering))), 'bytes were lost');

  for (const how of [options, recovering]) {
    const input = random() < 0.5 ? source : bytes;
    assert.deepEqual(streamed(inChunks(random, input), how), streamed(input, how));
  }

  const { value: tree, error } = outcome(() => parse(source, options));
  const { seen, message } = streamed(source, options);
  assert.equal(message?.split('\n')[0], error?.message.split('\n')[0]);
  if (tree === undefined) return undefined;
  const expanded = parse(source, { ...options, expandEntities: true });
  assert.equal(canonicalForm(eventsOfTree(expanded)), canonicalForm(seen));
  assert.equal(tree.root.text, expanded.root.text);
  return tree;
}

/** Checks that libxml2 agrees on whether a document is well-formed, and on its text. */
export function compareWithLibxml2(source, tree) {
  let text;
  try {
    const theirs = XmlDocument.fromString(source, { option: ParseOption.XML_PARSE_NOENT });
    text = theirs.root.content;
    theirs.dispose();
  } catch (error) {
    if (!(error instanceof XmlParseError)) throw error;
    // It also wants a namespace name to be a valid URI, which a processor need not check.
    if (/not a valid URI|not absolute/.test(error.message)) return;
  }
  // Its binding takes a U+FEFF at the start of a string for a byte order mark.
  assert.equal(tree?.root.text.replace(/^\ufeff/, ''), text);
}

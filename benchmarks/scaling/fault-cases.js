import assert from 'node:assert/strict';
import { parse } from 'soxtree';
import { repeat } from './repeat.js';

const inRoot = (piece) => (n, gap) => `<a>${(piece + gap).repeat(n)}</a>`;
const afterRoot = (piece) => (n, gap) => `<a/>${(piece + gap).repeat(n)}`;
const inTag = (piece) => (n, gap) => `<a${repeat(n, (i) => ` ${piece(i)}${gap}`)}/>`;
const inDtd = (piece) => (n, gap) => `<!DOCTYPE a [${(piece + gap).repeat(n)}]><a/>`;
const declaring = (subset, piece) => (n, gap) => `<!DOCTYPE a [${subset}]>${inRoot(piece)(n, gap)}`;

/** Sources with `n` faults, named by the code that they get. `gap` stands between the faults. */
const sources = {
  'bare-ampersand': inRoot('a & b'),
  'bare-less-than': inRoot('a < b'),
  'cdata-end-in-text': inRoot('a ]]> b'),
  'invalid-markup': inRoot('<!x'),
  'invalid-character': inRoot('a\u0001b'),
  'invalid-character-reference': inRoot('&#1;'),
  'invalid-comment': inRoot('<!-- a -- b -->'),
  'invalid-instruction': inRoot('<?1 x?>'),
  'invalid-tag': inRoot('<b c="1"d="2"/>'),
  'missing-attribute-value': inRoot('<b c/>'),
  'unquoted-attribute': inRoot('<b c=d />'),
  'less-than-in-attribute': inRoot('<b c="<"/>'),
  'duplicate-attribute': inRoot('<b c="1" c="2"/>'),
  'duplicate-attribute, on one tag': inTag(() => 'b="1"'),
  'undeclared-prefix': inRoot('<p:b/>'),
  'undeclared-prefix, on one tag': inTag((i) => `p${i}:b="1"`),
  'invalid-qualified-name': inRoot('<b:c:d/>'),
  'invalid-namespace-declaration': inRoot('<b xmlns:p=""/>'),
  'undeclared-entity': inRoot('a&nbsp;b'),
  'recursive-entity': declaring('<!ENTITY e "&e;">', '&e;'),
  'unbalanced-entity': declaring('<!ENTITY e "<b>">', '&e;'),
  'unparsed-entity': declaring('<!ENTITY e SYSTEM "e" NDATA n>', '&e;'),
  'external-entity-in-attribute': declaring('<!ENTITY e SYSTEM "e">', '<b c="&e;"/>'),
  'invalid-dtd': inDtd('<!ELEMENT>'),
  'parameter-entity-in-declaration': inDtd('<!ENTITY e "%p;">'),
  'conditional-section': inDtd('<![IGNORE[x]]>'),
  'mismatched-end-tag': inRoot('<b><c></b>'),
  'mismatched-end-tag, deep': (n, gap) => `<a>${gap}`.repeat(n) + `</b>${gap}`.repeat(n),
  'unclosed-element': (n, gap) => `<a>${gap}`.repeat(n),
  'stray-end-tag': afterRoot('</b>'),
  'multiple-roots': afterRoot('<b/>'),
  'text-outside-root': afterRoot('x<!---->'),
  'misplaced-doctype': inRoot('<!DOCTYPE a>'),
  'misplaced-xml-declaration': inRoot('<?xml version="1.0"?>'),
  'missing-attribute-value, in tags that never end': inRoot('<b c'),
};

function recovering(name, source) {
  const [code] = name.split(',');
  return {
    size: 2000,
    source,
    run(text) {
      const messages = new Map();
      const onError = (error) => messages.set(error.code, `${error.line} ${error.message}`);
      const document = parse(text, { recover: true, onError });
      assert.ok(messages.has(code), `expected ${code}, found ${[...messages.keys()]}`);
      assert.ok(String(document) === text, 'the input was not given back');
      return document;
    },
  };
}

export const faultCases = Object.fromEntries(
  Object.entries(sources).flatMap(([name, source]) => [
    [`recover: ${name}`, recovering(name, (n) => source(n, '\n'))],
    [`recover, one line: ${name}`, recovering(name, (n) => source(n, ''))],
  ]),
);

import { element, parse, parseFragment, parseHTML, ParseError } from '../../lib/entries/index.js';
import { outline } from './html/outline.js';

describe('a context in XML', () => {
  const source = `<!DOCTYPE r [<!ENTITY used "u"><!ENTITY spare "<p:i>&used;</p:i>">
    <!ATTLIST b k CDATA "v">]><r xmlns="urn:d"><a xmlns:p="urn:p">&used;</a></r>`;
  const contextIn = (text = source, options = {}) => parse(text, options).descendant('a')!;

  test('gives its prefixes, entities and attribute defaults, and is left as it is', () => {
    const context = contextIn();
    const fragment = parseFragment('<b/><p:c t="&used;"/>&spare;', { context });
    const [b, c] = fragment.children('*');
    expect([b.namespaceURI, b.getAttribute('k')]).toEqual(['urn:d', 'v']);
    expect([c.namespaceURI, c.getAttribute('t')]).toEqual(['urn:p', 'u']);
    expect(fragment.text).toBe('u');
    expect(String(context)).toBe('<a xmlns:p="urn:p">&used;</a>');
    const expanded = parseFragment('&spare;', { context, expandEntities: true });
    expect(expanded.child('{urn:p}i')!.text).toBe('u');
  });

  test('takes the elements as they are written', () => {
    const context = contextIn();
    context.append(parseFragment('<p:c t="&used;">&spare;</p:c><b/>', { context }));
    expect(String(context)).toBe('<a xmlns:p="urn:p">&used;<p:c t="&used;">&spare;</p:c><b/></a>');
  });

  test.each([
    ['<q:c/>', 'undeclared-prefix'],
    ['&other;', 'undeclared-entity'],
    ['</a>', 'stray-end-tag'],
    ['<!DOCTYPE r [<!ENTITY other "x">]>', 'misplaced-doctype'],
  ])('refuses %s', (markup, code) => {
    expect(() => parseFragment(markup, { context: contextIn() })).toThrow(`[${code}]`);
  });

  test('gives what the options of its document gave', () => {
    const options = { entities: 'html', namespaces: false };
    const context = contextIn('<r><a/></r>', options);
    expect(parseFragment('<q:c>&nbsp;</q:c>', { context }).text).toBe('\u00a0');
  });

  test('gives the external entities that were read for it', () => {
    const external = '<!DOCTYPE r [<!ENTITY e SYSTEM "e">]><r><a>&e;</a></r>';
    const context = contextIn(external, { resolveEntity: () => 'outside' });
    expect(parseFragment('&e;', { context }).text).toBe('outside');
    expect(parseFragment('&e;', { context, recover: true }).text).toBe('outside');
  });

  test('learns nothing from the options of a fragment, nor from its faults', () => {
    const context = contextIn();
    expect(parseFragment('&x;&spare;', { context, entities: { x: '1' } }).text).toBe('1u');
    expect(parseFragment('&nbsp;', { context, recover: true }).text).toBe('\u00a0');
    for (const markup of ['&x;', '&nbsp;', '&nbsp;']) {
      expect(() => parseFragment(markup, { context })).toThrow(ParseError);
    }
  });

  test('may be made in code, or be a document', () => {
    const made = element('a', { 'xmlns:p': 'urn:p' });
    expect(parseFragment('<p:c/>', { context: made }).child('{urn:p}c')).toBeDefined();
    const fragment = parseFragment('<b>&used;</b>', { context: parse(source) });
    expect([fragment.text, fragment.child('b')!.namespaceURI]).toEqual(['u', undefined]);
  });
});

describe('a context in HTML', () => {
  const contextOf = (page: string) => parseHTML(page).descendants('*').at(-1)!;

  test.each([
    ['<div>', '<tr><td>a</td></div><li>b', 'tr() td() a /td /div li(b)'],
    ['<p>', '<p>a<div>b', 'p(a) div(b)'],
    [
      '<body>',
      '<html><head><title>t</title><body>x</body>',
      'html() head() title(t)! body() x /body',
    ],
    ['<head>', '<noscript><p>a</noscript><link>', 'noscript(p(a))! link()'],
    ['<html>', '<head><title>t</title><body>x', 'head(title(t)!) body(x)'],
    ['<frameset>', '<frameset><frame></frameset><frame>', 'frameset(frame())! frame()'],
    ['<template>', '<td>a<td>b', 'td(a) td(b)'],
    [
      '<table>',
      '<caption>c<td>a</tr><td>b<tfoot><table>',
      'caption(c) td(a) /tr td(b) tfoot(table())',
    ],
    ['<table><tbody>', '<tr><td>a<tr><th>b<thead>', 'tr(td(a)) tr(th(b)) thead()'],
    ['<table><tr>', '<td>a<td><table><tr></table><tr>', 'td(a) td(table(tr())!) tr()'],
    ['<table><td>', '<b>a<td>b', 'b(a td() b)'],
    ['<table><colgroup>', '<col><tr><col>', 'col() tr() col()'],
    [
      '<select>',
      '<optgroup><option>a<optgroup><select>b',
      'optgroup(option(a)) optgroup(select() b)',
    ],
    ['<script>', 'a<b>&amp;</script>', 'a<b>&amp;</script>'],
    ['<textarea>', '\n<b>&amp;', '\n<b>&'],
    [
      '<svg>',
      '<a/><style><g/></style><![CDATA[<]]><b/>c',
      'a() style(g())! #cdata-section[<] b(c)',
    ],
    ['<svg><foreignObject>', '<a/>b', 'a(b)'],
    ['<form><div>', '<form>a', 'form() a'],
    ['<div>', '<p><table>', 'p(table())'],
    ['<!doctype html><div>', '<p><table>', 'p() table()'],
  ])('after %s reads %j as a browser does', (page, markup, expected) => {
    const fragment = parseFragment(markup, { context: contextOf(page) });
    expect(outline(fragment)).toBe(expected);
    expect(String(fragment)).toBe(markup);
  });

  test.each([
    ['<svg><g>', '<a>', 'http://www.w3.org/2000/svg'],
    ['<svg><desc>', '<a>', 'http://www.w3.org/1999/xhtml'],
    ['<math>', '<mi>', 'http://www.w3.org/1998/Math/MathML'],
    ['<math><mi>', '<mglyph>', 'http://www.w3.org/1998/Math/MathML'],
    ['<math><annotation-xml encoding=text/html>', '<a>', 'http://www.w3.org/1999/xhtml'],
  ])('after %s gives %s its namespace', (page, markup, namespace) => {
    const fragment = parseFragment(markup, { context: contextOf(page) });
    expect(fragment.child('*')!.namespaceURI).toBe(namespace);
  });

  test('in a pre keeps edits from adding whitespace', () => {
    const markup = '<div>\n  <p>a</p>\n</div>';
    const div = parseFragment(markup, { context: contextOf('<pre><b>') }).child('div')!;
    div.append(element('p', 'b'));
    expect(div.text).toBe('\n  a\nb');
  });

  test('gives the scripting option of its page', () => {
    const context = parseHTML('<div>', { scripting: true }).root!;
    expect(parseFragment('<noscript><b></noscript>', { context }).text).toBe('<b>');
  });
});

test('a context must be a container of the mode that is asked for', () => {
  const context = parse('<a/>').root!;
  expect(() => parseFragment('', { context, mode: 'html' })).toThrow(
    "that of the context is 'xml'",
  );
  expect(() => parseFragment('', { context: 'td' as any })).toThrow('takes a node');
});

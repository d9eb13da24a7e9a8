// Says what is wrong with markup that the scanner's fast path turned down. Each function takes the
// markup, with the `<` of the next piece if that is what cut a tag short.
import type { Fault } from '../errors/parse-error.js';
import { describeCharacter, skipSpace } from '../syntax/characters.js';
import { nameEnd } from '../syntax/names.js';
import { attributeValueFaults, CONDITIONAL_SECTION } from '../syntax/piece-faults.js';

export function cutOffFault(what: string): Fault {
  const reason = `the input ends inside ${what}`;
  return { code: 'unexpected-end', reason, hint: 'check whether it was cut off', offset: 0 };
}

function expected(markup: string, offset: number, code: string, what: string): Fault {
  if (offset >= markup.length) return cutOffFault('a tag');
  return { code, reason: `expected ${what}, found ${describeCharacter(markup, offset)}`, offset };
}

/**
 * The fault for a `<` that starts no markup. `atEnd` says that the text after the `<` is the end of
 * the input.
 */
export function lessThanFault(text: string, atEnd: boolean): Fault {
  if (atEnd && ['<!--', '<![CDATA[', '<!DOCTYPE'].some((opener) => opener.startsWith(text))) {
    return cutOffFault('markup');
  }
  if (/^<!\[\s*(?:INCLUDE|IGNORE|%)/.test(text)) return CONDITIONAL_SECTION;
  if (text[1] === '!') {
    const reason = '"<!" must start a comment, a CDATA section or the doctype';
    return { code: 'invalid-markup', reason, offset: 0 };
  }
  const reason = `"<" does not start a tag: a name cannot begin with ${describeCharacter(`${text}<`, 1)}`;
  return { code: 'bare-less-than', reason, hint: 'if it is text, write it as &lt;', offset: 0 };
}

/** `ETag ::= '</' Name S? '>'` https://www.w3.org/TR/xml/#NT-ETag */
export function* endTagFaults(markup: string): Generator<Fault> {
  const end = nameEnd(markup, 2);
  const close = skipSpace(markup, end);
  if (end === 2) yield expected(markup, 2, 'invalid-tag', 'a name after "</"');
  else if (markup[close] !== '>') yield expected(markup, close, 'invalid-tag', '">" in an end tag');
}

/** `STag ::= '<' Name (S Name Eq AttValue)* S? '>'` https://www.w3.org/TR/xml/#NT-STag */
export function* startTagFaults(markup: string): Generator<Fault, void, void> {
  const seen = new Set<string>();
  let index = nameEnd(markup, 1);
  for (;;) {
    const start = skipSpace(markup, index);
    if (markup.startsWith('>', start) || markup.startsWith('/>', start)) return;
    if (markup[start] === '/') {
      return yield expected(markup, start + 1, 'invalid-tag', '">" after "/"');
    }
    const end = nameEnd(markup, start);
    if (start === index || end === start) {
      const what = start === index ? 'a space, ">" or "/>"' : 'an attribute name, ">" or "/>"';
      return yield expected(markup, start, 'invalid-tag', what);
    }
    const name = markup.slice(start, end);
    const equals = skipSpace(markup, end);
    if (markup[equals] !== '=') {
      return yield expected(markup, equals, 'missing-attribute-value', `"=" after ${name}`);
    }
    if (seen.has(name)) {
      const reason = `the attribute ${name} is given twice`;
      yield { code: 'duplicate-attribute', reason, offset: start };
    }
    seen.add(name);
    const open = skipSpace(markup, equals + 1);
    if (markup[open] !== '"' && markup[open] !== "'") {
      return yield expected(markup, open, 'unquoted-attribute', `the value of ${name} in quotes`);
    }
    const close = markup.indexOf(markup[open], open + 1);
    if (close === -1 && !markup.endsWith('<')) return yield cutOffFault('a tag');
    const raw = markup.slice(open + 1, close === -1 ? undefined : close);
    for (const fault of attributeValueFaults(raw)) {
      yield { ...fault, offset: fault.offset + open + 1 };
    }
    if (close === -1) return;
    index = close + 1;
  }
}

// The well-formedness rules that hold for a piece wherever it stands: in content, in a DTD or in
// an entity. Offsets are indexes into the text that is given.
import type { Fault, Remedy } from '../errors/parse-error.js';
import { codePointName, describeCharacter, findForbiddenCharacter, isSpace } from './characters.js';
import { nameEnd } from './names.js';
import { builtInCharacter, isCharacterReference, referenceEnd } from './references.js';

export const NO_NAMESPACES: Remedy = {
  name: 'namespaces',
  text: 'set the namespaces option to false',
};

export const CONDITIONAL_SECTION: Fault = {
  code: 'conditional-section',
  reason: 'a conditional section can only stand in the external subset of the DTD',
  offset: 0,
  kind: 'unsupported',
};

/** The fault for a character that XML cannot hold, at `index`. */
export function characterFault(source: string, index: number): Fault {
  return {
    code: 'invalid-character',
    reason: `XML cannot hold the character ${codePointName(source.charCodeAt(index))}`,
    hint: 'remove it',
    offset: index,
  };
}

/** A fault for each character of the text that XML cannot hold. */
export function* characterFaults(text: string): Generator<Fault> {
  for (let i = findForbiddenCharacter(text); i !== -1; i = findForbiddenCharacter(text, i + 1)) {
    yield characterFault(text, i);
  }
}

/** `Reference ::= EntityRef | CharRef`, at the `&`. https://www.w3.org/TR/xml/#NT-Reference */
export function referenceFault(source: string, index: number): Fault | undefined {
  const end = referenceEnd(source, index);
  if (end === -1) {
    return {
      code: 'bare-ampersand',
      reason: '"&" does not start a reference such as &name; or &#38;',
      hint: 'write it as &amp;',
      offset: index,
    };
  }
  const body = source.slice(index + 1, end - 1);
  if (!isCharacterReference(body) || builtInCharacter(body) !== undefined) return undefined;
  return {
    code: 'invalid-character-reference',
    reason: `&${body}; stands for a character that XML cannot hold`,
    hint: 'remove it',
    offset: index,
  };
}

/** The faults of `CharData` and its references. https://www.w3.org/TR/xml/#NT-CharData */
export function* textFaults(raw: string): Generator<Fault> {
  for (const { 0: found, index } of raw.matchAll(
    /&|\]\]>|[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu,
  )) {
    if (found === ']]>') {
      const reason = 'text cannot hold "]]>"';
      yield { code: 'cdata-end-in-text', reason, hint: 'write it as ]]&gt;', offset: index };
    } else {
      const fault = found === '&' ? referenceFault(raw, index) : characterFault(raw, index);
      if (fault !== undefined) yield fault;
    }
  }
}

/** The faults of an `AttValue` without its quotes. https://www.w3.org/TR/xml/#NT-AttValue */
export function* attributeValueFaults(raw: string): Generator<Fault> {
  for (const { 0: found, index } of raw.matchAll(/[<&]/g)) {
    const fault = found === '&' ? referenceFault(raw, index) : lessThanFault(index);
    if (fault !== undefined) yield fault;
  }
}

function lessThanFault(offset: number): Fault {
  return {
    code: 'less-than-in-attribute',
    reason: 'an attribute value cannot hold "<"',
    hint: 'write it as &lt;, or add the closing quote if that is missing',
    offset,
  };
}

/** `Comment ::= '<!--' ((Char - '-') | ('-' (Char - '-')))* '-->'` https://www.w3.org/TR/xml/#NT-Comment */
export function commentFault(markup: string): Fault | undefined {
  const offset = markup.indexOf('--', 4);
  if (offset === markup.length - 3) return undefined;
  return { code: 'invalid-comment', reason: 'a comment cannot hold "--" or end in "-"', offset };
}

/** `PI ::= '<?' PITarget (S (Char* - (Char* '?>' Char*)))? '?>'` https://www.w3.org/TR/xml/#NT-PI */
export function instructionFault(markup: string, namespaces: boolean): Fault | undefined {
  const code = 'invalid-instruction';
  const end = nameEnd(markup, 2);
  const target = markup.slice(2, end);
  if (target === '' || (end < markup.length - 2 && !isSpace(markup.charCodeAt(end)))) {
    const wanted = target === '' ? 'a target name after "<?"' : `a space or "?>" after <?${target}`;
    const reason = `expected ${wanted}, found ${describeCharacter(markup, end)}`;
    return { code, reason, offset: end };
  }
  if (target === 'xml') {
    return {
      code: 'misplaced-xml-declaration',
      reason: 'the XML declaration must be at the very start of the document',
      hint: 'remove what stands before it, blank lines included',
      offset: 0,
    };
  }
  if (target.toLowerCase() === 'xml') {
    return { code, reason: `the target "${target}" is reserved`, offset: 2 };
  }
  return namespaces ? colonFault(target, 'instruction target', 2) : undefined;
}

/** https://www.w3.org/TR/xml-names/#Conformance */
export function colonFault(name: string, what: string, offset: number): Fault | undefined {
  if (!name.includes(':')) return undefined;
  return {
    code: 'invalid-qualified-name',
    reason: `the ${what} "${name}" cannot have a colon`,
    hint: NO_NAMESPACES,
    offset,
  };
}

// The quoted parts of declarations. https://www.w3.org/TR/xml/#sec-common-syn
import { describeCharacter } from '../syntax/characters.js';
import { referenceFault } from '../syntax/piece-faults.js';
import { builtInCharacter, isCharacterReference, referenceEnd } from '../syntax/references.js';
import type { ExternalId } from './declarations.js';
import { Abandon, type DtdInput } from './dtd-input.js';

/**
 * `ExternalID ::= 'SYSTEM' S SystemLiteral | 'PUBLIC' S PubidLiteral S SystemLiteral`. A notation
 * may leave out the last literal.
 */
export function readExternalId(input: DtdInput, ofNotation = false): ExternalId {
  let publicId: string | undefined;
  if (input.take('PUBLIC')) {
    input.requireSpace();
    publicId = readPublicId(input);
  } else if (!input.take('SYSTEM')) {
    input.expected('SYSTEM or PUBLIC');
  }
  const spaced = input.skipSpace();
  if (ofNotation && publicId !== undefined && !input.atQuote) {
    return { publicId, systemId: undefined };
  }
  if (!spaced) input.expected('a space and a system identifier');
  return { publicId, systemId: input.normalize(input.literal('a system identifier')) };
}

/** `PubidLiteral`, with its whitespace normalised. */
function readPublicId(input: DtdInput): string {
  const literal = input.literal('a public identifier');
  const index = literal.search(/[^ \r\n\w'()+,./:=?;!*#@$%-]/);
  if (index !== -1) {
    const reason = `a public identifier cannot hold ${describeCharacter(literal, index)}`;
    input.fail('invalid-dtd', reason, index - literal.length - 1);
  }
  return literal.replace(/[ \r\n]+/g, ' ').trim();
}

/**
 * `EntityValue`, as replacement text: character and parameter entity references are replaced, and
 * general ones are left. https://www.w3.org/TR/xml/#intern-replacement
 */
export function readEntityValue(input: DtdInput): string {
  const { depth } = input;
  const stops = input.sees('"') ? /["%&]/g : /['%&]/g;
  let value = '';
  input.advance(1);
  for (;;) {
    const { text, index } = input.frame;
    const stop = input.seek(input.depth === depth ? stops : /[%&]/g);
    value += input.normalize(text.slice(index, input.frame.index));
    if (stop === '&') {
      value += readReference(input);
    } else if (stop === '%') {
      const name = input.reference();
      input.checkReferenceAllowed();
      input.enter(name, false);
    } else if (input.depth > depth) {
      input.leave();
    } else {
      if (stop === undefined) input.expected('the closing quote of an entity value');
      input.advance(1);
      return value;
    }
  }
}

function readReference(input: DtdInput): string {
  const { text, index } = input.frame;
  const fault = referenceFault(text, index);
  if (fault !== undefined) throw new Abandon(input.faultAt({ ...fault, offset: 0 }));
  const reference = text.slice(index, referenceEnd(text, index));
  input.advance(reference.length);
  const body = reference.slice(1, -1);
  return isCharacterReference(body) ? builtInCharacter(body)! : reference;
}

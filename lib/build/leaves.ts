import { CDATASection, SplitCDATASection } from '../nodes/cdata-section.js';
import { Comment } from '../nodes/comment.js';
import { textOf } from '../nodes/content.js';
import { DocumentType } from '../nodes/document-type.js';
import { ProcessingInstruction } from '../nodes/processing-instruction.js';
import { Text } from '../nodes/text.js';
import { checkCharacters, skipSpace } from '../syntax/characters.js';
import { commentMarkup } from '../syntax/delimited.js';
import { escapeText } from '../syntax/escape.js';
import { checkName } from '../syntax/names.js';
import { instructionFault } from '../syntax/piece-faults.js';
import { readXmlDeclaration } from '../syntax/xml-declaration.js';

/** What can be written as text. */
export type Value = string | number | bigint | boolean;

/**
 * Makes a Text that holds the value, escaped.
 * @throws RangeError if it has a character that XML cannot hold.
 */
export function text(value: Value): Text {
  return new Text(escapeText(textOf(value, 'A text')));
}

/**
 * Makes a CDATA section that holds the value. Around `]]>` or a carriage return, the section closes
 * and opens again.
 * @throws RangeError if the value has a character that XML cannot hold.
 */
export function cdata(value: Value): CDATASection {
  const content = textOf(value, 'A CDATA section');
  checkCharacters(content, 'The CDATA section');
  const split = content.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', ']]>&#13;<![CDATA[');
  return new (split === content ? CDATASection : SplitCDATASection)(`<![CDATA[${split}]]>`);
}

/**
 * Makes a comment with exactly this text: `comment(' note ')`.
 * @throws RangeError if it holds `--` or a carriage return, or ends in `-`.
 */
export function comment(value: Value): Comment {
  const content = textOf(value, 'A comment');
  checkLineEnds(content, 'A comment');
  return new Comment(commentMarkup(content));
}

/**
 * Makes a processing instruction. The target `xml` makes an XML declaration.
 * @throws RangeError if the target is no name, or the data holds `?>` or a carriage return, or
 * starts with whitespace.
 */
export function instruction(target: string, data: Value = ''): ProcessingInstruction {
  const content = textOf(data, 'The data of an instruction');
  checkName(target, 'instruction');
  checkCharacters(content, 'The instruction');
  if (content.includes('?>')) throw new RangeError('An instruction cannot hold "?>"');
  if (target !== 'xml') {
    checkLineEnds(content, 'An instruction');
    if (skipSpace(content, 0) > 0) {
      throw new RangeError(
        'The data of an instruction cannot start with whitespace, which a parser drops',
      );
    }
  }
  const markup = content === '' ? `<?${target}?>` : `<?${target} ${content}?>`;
  const fault =
    target === 'xml'
      ? readXmlDeclaration(markup, 'document').fault
      : instructionFault(markup, true);
  if (fault !== undefined) throw new RangeError(`${markup} is not valid: ${fault.reason}`);
  return new ProcessingInstruction(markup);
}

/**
 * Makes a document type declaration: `doctype('html')`. An identifier that is `''` or absent is
 * left out.
 * @throws RangeError if a part cannot be written, or there is a public identifier and no system one.
 */
export function doctype(
  name: string,
  publicId?: string | null,
  systemId?: string | null,
): DocumentType {
  checkName(name, 'doctype');
  const pubid = textOf(publicId ?? '', 'A public identifier');
  const system = textOf(systemId ?? '', 'A system identifier');
  if (pubid === '' && system === '') return new DocumentType(`<!DOCTYPE ${name}>`);
  if (system === '')
    throw new RangeError('A doctype with a public identifier needs a system identifier too');
  // https://www.w3.org/TR/xml/#NT-PubidChar, and a parser makes one space of any run of whitespace.
  if (/[^ \w\-'()+,./:=?;!*#@$%]|^ | $| {2}/.test(pubid)) {
    throw new RangeError(`${JSON.stringify(pubid)} is not a valid public identifier`);
  }
  checkCharacters(system, 'The system identifier');
  checkLineEnds(system, 'A system identifier');
  const quote = system.includes('"') ? "'" : '"';
  // HTML ends a doctype at any `>`, even between quotes.
  if (system.includes(quote) || system.includes('>')) {
    throw new RangeError(
      'A system identifier cannot hold ">" or both kinds of quote; write %3E or %22',
    );
  }
  const kind = pubid === '' ? 'SYSTEM' : `PUBLIC "${pubid}"`;
  return new DocumentType(`<!DOCTYPE ${name} ${kind} ${quote}${system}${quote}>`);
}

/** Where nothing can be escaped, a parser would read `a\rb` as `a\nb`. */
function checkLineEnds(value: string, what: string): void {
  if (!value.includes('\r')) return;
  throw new RangeError(`${what} cannot hold a carriage return; end its lines in "\\n"`);
}

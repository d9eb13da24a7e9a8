import { CDATASection, SplitCDATASection } from '../nodes/cdata-section.js';
import { Comment } from '../nodes/comment.js';
import { textOf } from '../nodes/content.js';
import { ProcessingInstruction } from '../nodes/processing-instruction.js';
import { Text } from '../nodes/text.js';
import { checkCharacters } from '../syntax/characters.js';
import { commentMarkup } from '../syntax/delimited.js';
import { escapeText } from '../syntax/escape.js';
import { checkName } from '../syntax/names.js';
import { instructionFault } from '../syntax/piece-faults.js';
import { readXmlDeclaration } from '../syntax/xml-declaration.js';

/** What can be written as text. */
export type Value = string | number | bigint | boolean;

/**
 * A Text that holds the value, escaped.
 * @throws RangeError if it has a character that XML cannot hold.
 */
export function text(value: Value): Text {
  return new Text(escapeText(textOf(value, 'A text')));
}

/**
 * A CDATA section that holds the value. Around `]]>` or a carriage return, it closes and opens again.
 * @throws RangeError if the value has a character that XML cannot hold.
 */
export function cdata(value: Value): CDATASection {
  const content = textOf(value, 'A CDATA section');
  checkCharacters(content, 'The CDATA section');
  const split = content.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', ']]>&#13;<![CDATA[');
  return new (split === content ? CDATASection : SplitCDATASection)(`<![CDATA[${split}]]>`);
}

/**
 * A comment with exactly this text: `comment(' note ')`.
 * @throws RangeError if it holds `--` or ends in `-`.
 */
export function comment(value: Value): Comment {
  return new Comment(commentMarkup(textOf(value, 'A comment')));
}

/**
 * A processing instruction. The target `xml` makes an XML declaration.
 * @throws RangeError if the target is no name, or the data holds `?>`.
 */
export function instruction(target: string, data: Value = ''): ProcessingInstruction {
  const content = textOf(data, 'The data of an instruction');
  checkName(target, 'instruction');
  checkCharacters(content, 'The instruction');
  if (content.includes('?>')) throw new RangeError('An instruction cannot hold "?>"');
  const markup = content === '' ? `<?${target}?>` : `<?${target} ${content}?>`;
  const fault =
    target === 'xml'
      ? readXmlDeclaration(markup, 'document').fault
      : instructionFault(markup, true);
  if (fault !== undefined) throw new RangeError(`${markup} is not valid: ${fault.reason}`);
  return new ProcessingInstruction(markup);
}

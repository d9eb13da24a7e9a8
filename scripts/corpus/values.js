import { parse, parseHTML, replaceText } from 'soxtree';
import { withLibxml2 } from './libxml2.js';
import { filesIn, tally } from './tally.js';

/** Edits of every text and attribute of real files, which must change nothing else. */
export async function checkValues(dir) {
  const xml = filesIn(dir, 'xml').map((file) => ({ ...file, read: parse }));
  const files = [...xml, ...filesIn(dir, 'html').map((file) => ({ ...file, read: parseHTML }))];
  return [
    tally('setting each value to itself changes no byte', files, setToItself),
    tally('replacing the words of each value changes only those', files, replaceWords),
    tally("after replaceText, the root's text is libxml2's", xml, replaceAcross),
  ];
}

/** Sets each attribute, and the text of each element that holds only text. */
function editValues(document, edit, except) {
  for (const element of document.descendants('*')) {
    if (except?.test(element.filter((item) => !Array.isArray(item)).join(''))) continue;
    for (const [name, value] of element.attributes) {
      if (!/^xml/.test(name) && /^[\w:-]+$/.test(name)) element.setAttribute(name, edit(value));
    }
    if (element.children().every((node) => node.isText() || node.isCDATA())) {
      element.text = edit(element.text);
    }
  }
}

function difference(actual, expected) {
  if (actual === expected) return undefined;
  let index = 0;
  while (actual[index] === expected[index]) index++;
  const near = (text) => JSON.stringify(text.slice(Math.max(0, index - 40), index + 40));
  return `${near(actual)} for ${near(expected)}`;
}

function setToItself({ bytes, read }) {
  const document = read(bytes);
  const source = String(document);
  editValues(document, (value) => value);
  return difference(String(document), source);
}

/** Each word becomes its number, so that putting the words back in the markup must give the source. */
function replaceWords({ bytes, read }) {
  const document = read(bytes);
  const source = String(document);
  const words = [];
  // A word that references spell, as `&#97;` or an entity does, would come back in another spelling.
  const spellsLetters =
    read === parse ? /&#0*(?:9[7-9]|1[0-2]\d);|&(?!#|amp|lt|gt|quot|apos)/ : undefined;
  // Nor is the name of a tag in a script replaced.
  const pattern = /(?<![\w&</\u0080-\uffff])(?!script)[a-z]{3,}\b/g;
  editValues(
    document,
    (value) => value.replace(pattern, (word) => `QZ${words.push(word) - 1}ZQ`),
    spellsLetters,
  );
  return difference(
    String(document).replace(/QZ(\d+)ZQ/g, (_, number) => words[number]),
    source,
  );
}

function replaceAcross({ bytes }) {
  const document = parse(bytes);
  const [pattern, replacement] = [/\w\s+\w/g, '<$&]]>\r'];
  const expected = document.text.replaceAll(pattern, replacement);
  replaceText(document, pattern, replacement);
  const written = Buffer.from(String(document).replace(/^<\?xml\s[^>]*>/, ''));
  return (
    difference(document.text, expected) ??
    difference(
      withLibxml2(written, ({ root }) => root.content),
      expected,
    )
  );
}

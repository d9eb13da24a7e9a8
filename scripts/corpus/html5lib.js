// Reads the test files of html5lib.
import { filesIn } from './tally.js';

function sections(dir, folder, encoding) {
  return filesIn(dir, `html5lib/${folder}`).flatMap(({ id, bytes }) =>
    bytes
      .toString(encoding)
      .split(/^#data\n/m)
      .slice(1)
      .map((section, index) => ({ id: `${id} ${index + 1}`, section })),
  );
}

/** The inputs of the tree construction tests. */
export function treeCases(dir) {
  return sections(dir, 'tree-construction', 'utf8').map(({ id, section }) => ({
    id,
    source: section.slice(0, Math.max(0, section.search(/^#errors$/m) - 1)),
    /** For a fragment, the element that it is for: `td`, or `svg path`. */
    context: /^#document-fragment\n(.*)/m.exec(section)?.[1],
  }));
}

/** Pages as bytes, each with the encoding that it declares. */
export function encodingCases(dir) {
  return sections(dir, 'encoding', 'latin1').map(({ id, section }) => {
    const [page, label] = section.split(/\n#encoding\n/);
    return { id, bytes: Buffer.from(page, 'latin1'), label: label.trim() };
  });
}

/** The tokenizer tests that start in the data state, each with its tokens. */
export function tokenizerCases(dir) {
  const unescape = (json) => json.replace(/\\\\u([0-9a-f]{4})/gi, '\\u$1');
  return filesIn(dir, 'html5lib/tokenizer').flatMap(({ id, bytes }) =>
    (JSON.parse(bytes).tests ?? [])
      .filter(({ initialStates = ['Data state'] }) => initialStates.includes('Data state'))
      .map((test) => (test.doubleEscaped ? JSON.parse(unescape(JSON.stringify(test))) : test))
      .map(({ description, input, output }) => ({ id: `${id} ${description}`, input, output })),
  );
}

// Each job takes the parsed document and the page's request, and returns an outcome to show.
import { structuredPatch } from 'diff';
import { isNode, locateRange } from 'soxtree';
import { mainContent, toMarkdown } from 'soxtree/extract';
import { selectAll } from 'soxtree/select';
import { compileSchema, validateDTD } from 'soxtree/validate';
import { xpath } from 'soxtree/xpath';
import { compileStylesheet } from 'soxtree/xslt';
import { runVisitor, textOf } from './visitor.js';

const MOST_ITEMS = 200;
const DIFF_TIMEOUT_MS = 2000;

export const jobs = {
  selector: (document, { program, source }) =>
    listed(selectAll(document, program), document, source),

  xpath: (document, { program, source, option }) =>
    listed(xpath(document, program, { version: option ? '1.0' : '3.1' }), document, source),

  visitor(document, { program, source }, log) {
    runVisitor(program, document, log);
    return compared(source, String(document));
  },

  schema(document, { program }) {
    const errors =
      program.trim() === '' ? validateDTD(document) : compileSchema(program).validate(document);
    if (errors.length === 0) return { summary: 'The document is valid.' };
    return {
      summary: `The document is not valid. ${counted(errors, 'error', 'errors')}`,
      errors: errors
        .slice(0, MOST_ITEMS)
        .map(({ message, line, column }) => ({ input: 'source', text: message, line, column })),
    };
  },

  stylesheet(document, { program, source, option }, log) {
    const options = { keepSpelling: option, onMessage: log };
    return compared(source, compileStylesheet(program).render(document, options));
  },

  markdown(document, { option }) {
    const text = toMarkdown(option ? mainContent(document).content : document);
    return { summary: text === '' ? 'The document has no text.' : 'Converted to Markdown.', text };
  },
};

function counted({ length }, singular, plural) {
  const rest = length > MOST_ITEMS ? `; the first ${MOST_ITEMS} are shown` : '';
  return `${length} ${length === 1 ? singular : plural}${rest}.`;
}

function listed(items, document, source) {
  const matches = items.slice(0, MOST_ITEMS).map((item) => {
    // XPath also gives values, and new Text nodes that have no place in the document.
    if (!isNode(item)) return { text: textOf(item) };
    if (item !== document && item.ownerDocument !== document) return { text: item.text };
    const { start, end } = locateRange(item);
    return { input: 'source', text: source.slice(start.offset, end.offset), ...start };
  });
  return { summary: counted(items, 'result', 'results'), matches };
}

function compared(source, text) {
  if (text === source) return { summary: 'Nothing changed.', text };
  const patch = structuredPatch('', '', source, text, '', '', { timeout: DIFF_TIMEOUT_MS });
  if (patch === undefined) return { summary: 'Too much changed to show a diff.', text };
  const lines = patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...lines,
  ]);
  const count = (sign) => lines.filter((line) => line.startsWith(sign)).length;
  const summary = `Lines removed: ${count('-')}. Lines added: ${count('+')}.`;
  return { summary, text, diff: lines.join('\n') };
}

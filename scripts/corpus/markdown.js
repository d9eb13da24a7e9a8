// Markdown is right if a renderer makes the same HTML of it again.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { HtmlRenderer, Parser } from 'commonmark';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { anyOf, parseFragment, parseHTML, readableText } from 'soxtree';
import { mainContent, toMarkdown } from 'soxtree/extract';
import { filesIn, tally } from './tally.js';

const parseSnippet = (html) => parseFragment(html, { mode: 'html' });
const charactersOf = (node) => readableText(node).replace(/\s/g, '');
const renderCommonMark = (markdown) => new HtmlRenderer().render(new Parser().parse(markdown));
const renderGfm = (markdown) =>
  micromark(markdown, {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });

/** The examples of the CommonMark specification, and the main content of real pages. */
export function checkMarkdown(dir) {
  const file = join(dir, 'markdown', 'commonmark.json');
  const examples = (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : []).map(
    (example, index) => ({ ...example, id: `${example.section}, ${index}` }),
  );
  const parsed = filesIn(dir, 'html').map(({ id, bytes }) => ({ id, page: parseHTML(bytes) }));
  const tables = parsed.flatMap(({ id, page }) =>
    page
      .descendants('table')
      .filter((table) => table.descendant('th') && !table.descendant('table'))
      .map((table, index) => ({ id: `${id}, table ${index}`, table })),
  );
  const pages = parsed.map(({ id, page }) => {
    const { content } = mainContent(page);
    // Formulas and players are meant to read differently, and notes to move.
    for (const element of content.descendants(anyOf('math', 'iframe', 'video', 'audio')))
      element.remove();
    const markdown = toMarkdown(content, {
      rules: [
        ['sup', (_, inner) => `<sup>${inner}</sup>`],
        [{ href: /#/ }, (_, inner) => inner],
      ],
    });
    return { id, content, again: parseSnippet(renderGfm(markdown)) };
  });
  return [
    tally('Markdown: commonmark gives the HTML of its examples again', examples, sameHtml, 0.97),
    tally(
      'Markdown: a GFM renderer gives the characters of real pages again',
      pages,
      sameCharacters,
    ),
    tally('Markdown: a GFM renderer gives the cells of real tables again', tables, sameCells),
  ];
}

function sameCells({ table }) {
  const cellsOf = (node) =>
    node
      .descendants('tr')
      .map((row) => row.children(anyOf('td', 'th')).map(charactersOf).filter(Boolean).join('|'))
      .filter(Boolean);
  const again = parseSnippet(renderGfm(toMarkdown(table)));
  return cellsOf(again).join('\n') === cellsOf(table).join('\n') ? undefined : 'differs';
}

function sameHtml({ html }) {
  const markdown = toMarkdown(parseSnippet(html));
  const again = renderCommonMark(markdown);
  return normalize(again) === normalize(html) ? undefined : JSON.stringify([html, markdown]);
}

/** Outside `pre`, collapses whitespace, and drops it beside the tags of blocks and `br`. */
function normalize(html) {
  const collapse = (part) =>
    part
      .replace(/[\t\n ]+/g, ' ')
      .replace(/ ?(<\/?(?:blockquote|br|h\d|hr|li|ol|p|ul)\b[^>]*>) ?/g, '$1')
      .trim();
  return html
    .split(/(<pre>[^]*?<\/pre>)/)
    .map((part, index) => (index % 2 === 1 ? part : collapse(part)))
    .join('');
}

function sameCharacters({ content, again }) {
  const [expected, actual] = [content, again].map(charactersOf);
  if (actual === expected) return undefined;
  let at = 0;
  while (actual[at] === expected[at]) at++;
  const [ours, theirs] = [actual, expected].map((text) =>
    text.slice(Math.max(0, at - 20), at + 30),
  );
  return `"${ours}" for "${theirs}"`;
}

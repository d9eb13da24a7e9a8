// From the text of a page to the text of its main content.

/** Two extractors rightly choose different text, so this asks only that each found some. */
function differ(ours, theirs) {
  if (ours > 0 && theirs > 0) return undefined;
  return { leftOut: true, reason: `${theirs} characters beside ${ours}` };
}

const evidence = (text) => text.trim().length;

export const jobs = {
  'main-content': {
    title: 'HTML to main text',
    method:
      "`readableText(mainContent(parseHTML(text)).content)`, beside Readability's `textContent` of " +
      'a document that linkedom has parsed. Parsing is timed too.',
    groups: ['html'],
    packages: ['@mozilla/readability', 'linkedom'],
    differ,
    contenders: {
      async soxtree({ text }) {
        const { parseHTML, readableText } = await import('soxtree');
        const { mainContent } = await import('soxtree/extract');
        return { run: () => readableText(mainContent(parseHTML(text)).content), evidence };
      },
      async Readability({ text }) {
        const { parseHTML } = await import('linkedom');
        const { Readability } = await import('@mozilla/readability');
        const run = () => new Readability(parseHTML(text).document).parse()?.textContent ?? '';
        return { run, evidence };
      },
    },
  },
};

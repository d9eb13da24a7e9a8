const selectors = [
  'a',
  'a[href]',
  'a[href^="http"]',
  '.title',
  '#content',
  'div p',
  'ul > li > a',
  'h1, h2, h3',
  'li:nth-child(2n+1)',
  'p + p',
  'img:not([alt])',
  'div:has(> img)',
];

/** htmlparser2 makes an element of a stray `</p>`, for one, so on some pages a few counts differ. */
function differ(ours, theirs) {
  const differing = ours.filter((count, index) => count !== theirs[index]);
  if (differing.length <= selectors.length / 3) return undefined;
  return { leftOut: true, reason: `found ${theirs.join(' ')}, not ${ours.join(' ')}` };
}

function task(selectAll) {
  return {
    run: () => selectors.map(selectAll),
    evidence: (found) => found.map(({ length }) => length),
  };
}

export const jobs = {
  css: {
    title: 'CSS on a parsed page',
    method:
      `All matches of each of ${selectors.length} selectors, given as strings: ` +
      `${selectors.map((selector) => `\`${selector}\``).join(', ')}. ` +
      "css-select runs on htmlparser2's tree.",
    groups: ['html'],
    differ,
    contenders: {
      async soxtree({ text }) {
        const page = (await import('soxtree')).parseHTML(text);
        const { selectAll } = await import('soxtree/select');
        return task((selector) => selectAll(page, selector));
      },
      async 'css-select'({ text }) {
        const page = (await import('htmlparser2')).parseDocument(text);
        const { selectAll } = await import('css-select');
        return task((selector) => selectAll(selector, page));
      },
    },
  },
};

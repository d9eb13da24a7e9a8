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

/** Each parser mends bad nesting in its own way, so the counts agree only nearly. */
function differ(ours, theirs) {
  const total = (counts) => counts.reduce((sum, count) => sum + count);
  const apart = total(ours.map((count, index) => Math.abs(count - theirs[index])));
  if (apart <= 0.05 * total(ours)) return undefined;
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

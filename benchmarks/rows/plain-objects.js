const cases = () => [
  { name: 'defaults', options: {} },
  { name: 'with attributes', options: { ignoreAttributes: false } },
];

/** How many values of each type there are. */
function evidence(object) {
  const counts = {};
  for (const pending = [object]; pending.length > 0;) {
    const value = pending.pop();
    const type = Array.isArray(value) ? 'array' : typeof value === 'object' ? 'object' : 'scalar';
    counts[type] = (counts[type] ?? 0) + 1;
    if (type !== 'scalar') for (const key in value) pending.push(value[key]);
  }
  return counts;
}

export const jobs = {
  object: {
    title: 'XML to plain object',
    method:
      '`toObject(parse(text), options)` against one reused `XMLParser` with the same options: ' +
      'the defaults, and `ignoreAttributes: false`. The peer also has `jPath` off, which is faster.',
    groups: ['large', 'small'],
    cases,
    schedule: { rounds: 3 },
    contenders: {
      async soxtree({ text, case: { options } }) {
        const [{ parse }, { toObject }] = [await import('soxtree'), await import('soxtree/object')];
        return { run: () => toObject(parse(text), options), evidence };
      },
      async 'fast-xml-parser'({ text, case: { options } }) {
        const { XMLParser } = await import('fast-xml-parser');
        const parser = new XMLParser({ ...options, jPath: false });
        return { run: () => parser.parse(text), evidence };
      },
    },
  },
};

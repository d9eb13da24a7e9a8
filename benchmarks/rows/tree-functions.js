// Copying, comparing and searching a tree, each beside the plainest other way to the same result.

const digest = (text) => ({ length: text.length, end: text.slice(-200) });

/** A parse of the same text is what `clone` and `equals` have to beat. */
const parsing = (evidence) =>
  async function parseAgain({ text }) {
    const { parse } = await import('soxtree');
    return { run: () => parse(text), evidence };
  };

function elementsNamed(parent, name, found) {
  for (let i = 0; i < parent.length; i++) {
    const node = parent[i];
    if (!Array.isArray(node)) continue;
    if (node.nodeName === name) found.push(node);
    elementsNamed(node, name, found);
  }
  return found;
}

/** Searches for the name of the document's last element. */
const searching = (search) =>
  async function find({ text }) {
    const { parse } = await import('soxtree');
    const document = parse(text);
    const { nodeName } = document.descendants('*').at(-1);
    return { run: () => search(document, nodeName), evidence: (found) => found.length };
  };

export const jobs = {
  clone: {
    title: 'copy a tree',
    method: '`clone` of a parsed document, beside parsing its text again.',
    groups: ['large'],
    contenders: {
      async soxtree({ text }) {
        const { clone, parse } = await import('soxtree');
        const document = parse(text);
        return { run: () => clone(document), evidence: (copy) => digest(String(copy)) };
      },
      'our own parse': parsing((document) => digest(String(document))),
    },
  },
  equals: {
    title: 'compare two trees',
    method: '`equals` of two parses of one text, beside one more parse of it.',
    groups: ['large'],
    contenders: {
      async soxtree({ text }) {
        const { equals, parse } = await import('soxtree');
        const [a, b] = [parse(text), parse(text)];
        return { run: () => equals(a, b), evidence: (result) => result };
      },
      'our own parse': parsing((document) => document.root !== undefined),
    },
  },
  descendants: {
    title: 'find elements by name',
    method: "`descendants(name)`, beside a recursive loop over the tree's arrays.",
    groups: ['large'],
    contenders: {
      soxtree: searching((document, name) => document.descendants(name)),
      'a plain loop': searching((document, name) => elementsNamed(document, name, [])),
    },
  },
};

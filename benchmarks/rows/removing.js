// Empties one long list, a child at a time. From the front, an Array has to shift all the rest.
const documents = ({ quick }) => [
  { name: 'a long list', text: `<ul>\n${'  <li>x</li>\n'.repeat(quick ? 500 : 50_000)}</ul>\n` },
];

const job = (end, inOrder) => ({
  title: `remove 50,000 children from the ${end}`,
  method: `Parsing one indented list, and removing its items one by one, from the ${end}.`,
  documents,
  unit: 'ms',
  schedule: { rounds: 3, turn: 0 },
  contenders: {
    async soxtree({ text }) {
      const { parse } = await import('soxtree');
      return {
        run() {
          const { root } = parse(text);
          for (const item of inOrder(root.children('li'))) item.remove();
          return root.children('li').length;
        },
        evidence: (left) => left,
      };
    },
    async 'libxml2-wasm'({ text }) {
      const { XmlDocument } = await import('libxml2-wasm');
      return {
        run() {
          const document = XmlDocument.fromBuffer(Buffer.from(text));
          for (const item of inOrder(document.root.find('li'))) item.remove();
          const left = document.root.find('li').length;
          document.dispose();
          return left;
        },
        evidence: (left) => left,
      };
    },
  },
});

export const jobs = {
  'remove-back': job('back', (items) => items.reverse()),
  'remove-front': job('front', (items) => items),
};

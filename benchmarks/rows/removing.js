// Empties or moves one long list, a child at a time. From the front, an Array has to shift all the rest.
const documents = ({ quick }) => [
  { name: 'a long list', text: `<ul>\n${'  <li>x</li>\n'.repeat(quick ? 500 : 50_000)}</ul>\n` },
];

/** The same loop through the tree and through the DOM. Each step gets an item and a new element. */
const ownContenders = (inOrder, { tree, dom }) => ({
  async soxtree({ text }) {
    const { element, parse } = await import('soxtree');
    return {
      run() {
        const [{ root }, target] = [parse(text), element('ol')];
        for (const item of inOrder(root.children('li'))) tree(item, target);
        return root.children('li').length;
      },
      evidence: (left) => left,
    };
  },
  async 'soxtree/dom'({ text }) {
    const { DOMParser } = await import('soxtree/dom');
    return {
      run() {
        const document = new DOMParser().parseFromString(text);
        const [{ children }, target] = [document.documentElement, document.createElement('ol')];
        for (const item of inOrder([...children])) dom(item, target);
        return children.length;
      },
      evidence: (left) => left,
    };
  },
});

const remove = (item) => item.remove();
const settings = { documents, unit: 'ms', schedule: { rounds: 3, turn: 0 } };

const job = (end, inOrder) => ({
  title: `remove 50,000 children from the ${end}`,
  method: `Parsing one indented list, and removing its items one by one, from the ${end}.`,
  ...settings,
  contenders: {
    ...ownContenders(inOrder, { tree: remove, dom: remove }),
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
  'move-all': {
    title: 'move 50,000 children to another element',
    method: 'Parsing one indented list, and appending its items one by one to another element.',
    ...settings,
    contenders: ownContenders((items) => items, {
      tree: (item, target) => target.append(item.remove()),
      dom: (item, target) => target.append(item),
    }),
  },
};

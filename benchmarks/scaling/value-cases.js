import assert from 'node:assert/strict';
import { clone, equals, parse, replaceText } from 'soxtree';

/** Words from a small stock in no order, so that two such texts have much in common by chance. */
function words(n, seed, space) {
  const list = [];
  for (let state = seed; list.length < n;) {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    list.push(`w${(state >>> 16) % 50}`);
  }
  return list.join(space);
}

const spelled = (n) => `<p>${words(n, 1, ' &#233; ')}</p>`;
const nested = (n) => `${'<a>x'.repeat(n)}needle${'</a>'.repeat(n)}`;

function editing(source, edit, size = 10_000) {
  return {
    size,
    source,
    run(text, n) {
      const { root } = parse(text);
      edit(root, n);
      return root;
    },
  };
}

function setText(root, value) {
  root.text = value;
  assert.equal(root.text, value);
}

export const valueCases = {
  'value: a word replaced all over a text': editing(spelled, (root, n) => {
    setText(root, root.text.replaceAll('w1', 'w2 new'));
    assert.equal(String(root).split('&#233;').length, n);
  }),
  'value: an unrelated text': editing(spelled, (root, n) => setText(root, words(n, 2, 'é, '))),
  'value: an unrelated attribute': editing(
    (n) => `<p v="${words(n, 1, '\n&#233;')}"/>`,
    (root, n) => {
      const value = words(n, 2, ' é');
      assert.equal(root.setAttribute('v', value).getAttribute('v'), value);
    },
  ),
  'value: replaceText over siblings': editing(
    (n) => `<p>\n${'  <r>{{a</r><r>}}</r>\n'.repeat(n)}</p>`,
    (root, n) => assert.equal(replaceText(root, /\s*{{a}}/g, 'b'), n),
  ),
  'value: replaceText in depth': editing(
    nested,
    (root, n) => assert.equal(replaceText(root, 'x', 'y'), n),
    9000,
  ),
  'value: a RegExp pattern in depth': editing(
    nested,
    (root, n) => assert.equal(root.descendants(/needle/).length, n),
    9000,
  ),
  'value: clone and equals in depth': editing(
    nested,
    (root) => assert.ok(equals(root, clone(root))),
    9000,
  ),
};

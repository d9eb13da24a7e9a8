// The law of layout. In a file that is indented evenly, wrapping, unwrapping and moving leave every
// line indented by the file's unit, and a comment stays beside its element.
import assert from 'node:assert/strict';
import { element, parse, transform } from 'soxtree';
import { Random } from './random.js';

const UNITS = ['  ', '    ', '\t'];

/** An evenly indented document with wrapped attributes, and comments that name the element beside them. */
function evenDocument(random, mode, prefix, width) {
  const [unit, lineEnd] = [random.pick(UNITS), random.pick(['\n', '\n', '\r\n'])];
  const lines = [];
  let count = 0;
  const add = (indent, depth, children) => {
    const id = `${prefix}${count++}`;
    const gap = depth > 0 && random.below(4) === 0 ? lineEnd + indent + unit : ' ';
    const comment = depth > 0 && random.below(3) === 0 ? ` <!-- on ${id} -->` : '';
    const tag = (name, end) => `${indent}<${name}${gap}id="${id}"${gap}k="v"${end}`;
    if (children === 0) {
      const empty = mode === 'html' ? tag('img', '>') : tag('img', '/>');
      return lines.push(random.pick([empty, `${tag('div', '>')}text</div>`]) + comment);
    }
    lines.push(tag('section', '>'));
    if (depth > 0 && random.below(5) === 0) lines.push(`${indent}${unit}<!-- alone -->`);
    for (let i = 0; i < children; i++)
      add(
        indent + unit,
        depth + 1,
        depth < 2 && (i === 0 || random.below(2)) ? 2 + random.below(2) : 0,
      );
    lines.push(`${indent}</section>${comment}`);
  };
  add('', 0, width);
  return { document: parse(lines.join(lineEnd) + lineEnd, { mode }), unit, lineEnd };
}

const WRAPPERS = [
  (...content) => element('div', content),
  (...content) => element('a', content),
  (...content) => element('div', element('div', content)),
  (...content) => element('a', element('b', content)),
];

/** The two ways to put something in the place of an element. */
const REPLACERS = [
  (node, make) => node.replaceWith(make()),
  (node, make) =>
    transform(node.parentNode, { visitElement: (each) => (each === node ? make() : undefined) }),
];

const PLACERS = [
  (target, content) => target.before(content),
  (target, content) => target.after(content),
  (target, content) => target.parentNode.append(content),
  (target, content) => target.parentNode.prepend(content),
];

/** Each edit gives the element whose comment it may leave behind, since it takes that element away. */
const EDITS = {
  wrap: ({ node, random }) => void node.wrap(element(random.pick(['div', 'a']))),
  'wrap by a builder'({ node, random }) {
    const wrapper = random.pick([...WRAPPERS, (child) => element('a', child, 'text')]);
    random.pick(REPLACERS)(node, () => wrapper(node));
  },
  unwrap: ({ group }) => group.unwrap(),
  'replace by the children'({ group, random }) {
    const extra = random.pick([[], [element('hr')]]);
    random.pick(REPLACERS)(group, () => [...group.children(), ...extra]);
    return group;
  },
  'wrap the children'({ group, random }) {
    random.pick(REPLACERS)(group, () => random.pick(WRAPPERS)(group.children()));
    return group;
  },
  move({ node, target, random }) {
    random.pick(PLACERS)(target, node.remove());
    return node;
  },
  'move in a wrapper'({ node, target, random }) {
    random.pick(PLACERS)(target, random.pick(WRAPPERS)(node.remove()));
    return node;
  },
  'move the children'({ group, target, random }) {
    random.pick(PLACERS)(target, group.remove().children());
    return group;
  },
};

/** Reads the markup with no help from the tree, and says what is wrong with its layout, if anything is. */
function faultIn({ document, unit, lineEnd }, gone) {
  const markup = String(document);
  if (/[\r\n]/.test(markup.replaceAll(lineEnd, ''))) return 'the line ends are mixed';
  /** For each open element, the indentation of the line on which it starts, and the IDs that it stands for. */
  const open = [];
  let indent = '';
  /** The ID of the element that last ended on this line, and those that it wraps. */
  let ended = [];
  for (const [, space, piece] of markup.matchAll(/(\s*)(<[^>]*>|text)/g)) {
    const startsLine = space.includes('\n');
    const on = /^<!-- on (\w+)/.exec(piece)?.[1];
    const isEnd = piece.startsWith('</');
    if (startsLine) indent = space.slice(space.lastIndexOf('\n') + 1);
    if (startsLine) ended = [];
    const expected = isEnd ? open.at(-1).indent : open.at(-1)?.indent + unit;
    if (startsLine && indent !== expected) return `${piece} is indented wrongly`;
    if (!startsLine && space !== '' && !(on && space === ' '))
      return `space stands before ${piece}`;
    if (on && on !== gone && !ended.includes(on)) return `${piece} has left its element`;
    const wrapped = piece.split(lineEnd).slice(1);
    if (wrapped.some((line) => /^\s*/.exec(line)[0] !== indent + unit))
      return `the attributes of ${piece} are indented wrongly`;
    if (/^<\w/.test(piece)) open.push({ indent, ids: [/id="(\w+)/.exec(piece)?.[1]] });
    if (!isEnd && !/^<(?:img|hr)/.test(piece)) continue;
    // A comment may stand beside a new wrapper of its element.
    ended = open.pop().ids;
    if (open.length > 0 && open.at(-1).ids[0] === undefined) open.at(-1).ids.push(...ended);
  }
  return undefined;
}

/** Makes one edit among two documents of different styles. The widest container has `width` children. */
export function checkLayout({ mode, seed, width }) {
  const random = new Random(seed);
  const files = [evenDocument(random, mode, 'a', width), evenDocument(random, mode, 'b', 3)];
  const inside = ({ document }, name) => document.root.descendants(name);
  const node = random.pick(inside(files[0], '*'));
  const group = random.pick(inside(files[0], 'section'));
  const isApart = (each) =>
    [node, group].every((one) => one !== each && !one.descendants('*').includes(each));
  const target = random.pick([
    ...inside(files[0], '*').slice(0, 20).filter(isApart),
    ...inside(files[1], '*'),
  ]);
  const [name, edit] = random.pick(Object.entries(EDITS));
  const gone = edit({ node, group, target, random })?.getAttribute('id');
  for (const file of files) {
    const fault = faultIn(file, gone);
    if (fault)
      assert.fail(`layout after "${name}": ${fault} in\n${String(file.document).slice(0, 1500)}`);
  }
}

// Random edits. Each chooses its nodes by position, so that the same seed makes the same edit of a clone.
import {
  cdata,
  comment,
  element,
  html,
  parse,
  parseFragment,
  prettify,
  REMOVE,
  reorder,
  Text,
  transform,
  verbatim,
  xml,
} from 'soxtree';

/** In these, any flow content may stand, so that HTML's content models do not come into it. */
const FLOW = /^(?:div|section|blockquote|article|main|body)$/;
/** These end, or are ended by, another of their kind at any depth. */
const PARTICULAR = /^(?:a|button|form|li|dd|dt|h[1-6]|noscript|select|svg)$/;
const PHRASING = /^(?:span|label|mark)$/;
const VALUES = [
  'x',
  ' ',
  '\n',
  ']]',
  '>',
  '<b>&amp;',
  'a\nb',
  'py;',
  '</noscript><img>',
  '</script>',
  '\r',
];

/** The nodes of a document that edits may choose. */
export class Choices {
  constructor(random, document, mode) {
    this.random = random;
    this.mode = mode;
    const isFree = (node, ancestors) =>
      node.isElement() &&
      (mode === 'xml' ||
        (FLOW.test(node.nodeName) &&
          !node.isEmptyElement() &&
          ancestors.every((each) => !PARTICULAR.test(each.nodeName))));
    this.containers = document.descendants(isFree);
    // The widest container is the one that the caller cares about.
    this.widest = this.containers.reduce(
      (a, b) => (b.length > a.length ? b : a),
      this.containers[0],
    );
  }

  container() {
    return this.random.below(3) === 0 ? this.widest : this.random.pick(this.containers);
  }

  /** A child of some container, if that has any. */
  child(pattern = (node) => !node.isDoctype()) {
    return this.random.pick(this.container().children(pattern));
  }

  /** An element that can be unwrapped, renamed or given other content. */
  plainElement() {
    const isPlain = (node) => FLOW.test(node.nodeName) || PHRASING.test(node.nodeName);
    return this.child((node) => node.isElement() && (this.mode === 'xml' || isPlain(node)));
  }

  name() {
    return this.random.pick(this.mode === 'xml' ? ['n', 'a', 'd'] : ['section', 'article']);
  }

  value() {
    return this.random.pick(VALUES);
  }

  /** A new element or comment. */
  markup() {
    const name = this.name();
    const template = this.mode === 'xml' ? xml : html;
    return this.random.pick([
      () => element(name),
      () => element(name, { k: this.value() }, element('div', this.value()), element('div')),
      () => comment(' note '),
      () => template`
        <section>
          <div>${this.value()}</div>
        </section>`,
      () =>
        parseFragment('<section>\r\n\t<hr/>\r\n</section>\n', { mode: this.mode })
          .child('*')
          .remove(),
    ])();
  }

  content() {
    return this.random.pick([
      () => this.markup(),
      () => this.markup(),
      () => [this.markup(), this.markup()],
      () => verbatim(this.markup()),
      () => this.value(),
      () => [this.value(), this.markup()],
      () => cdata(this.value()),
      () => parse('<s><script>a &lt; b</script>\n  <br/></s>').root.children(),
    ])();
  }
}

/** Transforms the parent of a node, with `edit` for that node alone. */
function visiting(node, edit) {
  if (node === undefined) return;
  const parent = node.parentNode;
  const index = parent.indexOf(node);
  // Each walk makes its own Text for a plain string, so the node is known by its place.
  const isNode = (each, ancestors) => ancestors.length === 1 && parent.indexOf(each) === index;
  transform(parent, {
    visit: (each, ancestors) => (isNode(each, ancestors) ? edit(each) : undefined),
  });
}

/** The edits that keep a tree readable. `other` chooses in a second document. */
export const EDITS = {
  append: (c) => c.container().append(c.content()),
  prepend: (c) => c.container().prepend(c.content()),
  before: (c) => c.child()?.before(c.content()),
  after: (c) => c.child()?.after(c.content()),
  replaceWith: (c) => c.child()?.replaceWith(c.content()),
  remove: (c) => c.child()?.remove(),
  replaceChildren: (c) =>
    c.plainElement()?.replaceChildren(c.random.pick([c.value(), undefined, comment('c')])),
  refill: (c) => c.container().replaceChildren(c.content()),
  move(c) {
    const [node, target] = [c.child(), c.container()];
    if (node !== undefined && !target.closest((each) => each === node))
      target.append(node.remove());
  },
  moveWithin(c) {
    const parent = c.container();
    parent.prepend(parent.children('*').filter(() => c.random.below(3) === 0));
  },
  insideItself: (c) => c.container().append(c.container().ancestors().at(1)),
  fromOther: (c, other) => c.container().append(other.child()),
  borrowed: (c, other) => c.child()?.after(element(c.name(), other.child())),
  wrap: (c) => c.child()?.wrap(element(c.name())),
  wrapByBuilder: (c) => visiting(c.child('*'), (node) => element(c.name(), node)),
  unwrap: (c) => c.plainElement()?.unwrap(),
  unwrapByVisitor: (c) => visiting(c.plainElement(), (node) => node.children()),
  rebuild: (c) => visiting(c.plainElement(), (node) => element(c.name(), node.children())),
  removeByVisitor: (c) => visiting(c.child(), () => REMOVE),
  textByVisitor: (c) => visiting(c.child(Text), (node) => node.text + c.value()),
  rename: (c) => c.plainElement()?.rename(c.name()),
  renameItem: (c) => c.child('ul')?.child('li')?.rename('li').rename('div'),
  setText(c) {
    const node = c.plainElement();
    if (node !== undefined) node.text = c.value();
  },
  setAttribute: (c) => c.container().setAttribute('k', c.value()),
  innerHTML(c) {
    const html = ['<div>a', 'a</div>b', '<!-- a', '<td>a'];
    c.container().innerHTML = c.random.pick(['', 'a &amp; b', '\n  <hr/>\n  <!--c-->\n ', ...html]);
  },
  reorder: (c) => reorder(c.container(), (node) => node.text.length % 5),
  prettify: (c) => prettify(c.container()),
};

/** Array methods, which move nodes as they are and may leave a tree that reads differently. */
export const ARRAY_EDITS = {
  splice: (c) => c.container().splice(1, 0, c.markup()),
  spliceText(c) {
    const parent = c.container();
    if (parent.length > 1) parent.splice(1, 0, 'plain');
  },
  cut(c) {
    const parent = c.container();
    if (parent.length > 3) parent.splice(1 + c.random.below(parent.length - 2), 1);
  },
  popAndPush(c) {
    const parent = c.container();
    if (parent.length > 2) parent.push(c.markup(), parent.pop());
  },
  shiftAndUnshift(c) {
    const parent = c.container();
    parent.unshift(parent.shift(), c.markup());
  },
  assign(c) {
    const parent = c.container();
    if (parent.length > 2)
      parent[1 + c.random.below(parent.length - 2)] = c.random.pick([c.markup(), new Text('t')]);
  },
  assignAndAppend(c) {
    const [parent, node] = [c.container(), element(c.name())];
    if (parent.length > 2) parent.append((parent[1] = node));
  },
  swap(c) {
    const parent = c.container();
    const last = parent.length - 2;
    if (last > 1) [parent[1], parent[last]] = [parent[last], parent[1]];
  },
};

import {
  clone,
  comment,
  element,
  parse,
  parseHTML,
  prettify,
  REMOVE,
  toBytes,
  transform,
  unprettify,
  type Element,
} from '../../lib/entries/index.js';
import { selectAll } from '../../lib/entries/select.js';
import { xpath } from '../../lib/entries/xpath.js';

type Wrap = <T extends object>(target: T, onSet?: () => void) => T;

const shallow: Wrap = (target) => new Proxy(target, {});

/** As Vue's `reactive`: each array and extensible plain object has one proxy, and is stored bare. */
const deep: Wrap = (root, onSet) => {
  const proxies = new WeakMap<object, object>();
  const targets = new WeakMap<object, object>();
  const wrap = (value: object): object => {
    const isData = /Array|Object\]/.test(Object.prototype.toString.call(value));
    if (!isData || !Object.isExtensible(value) || targets.has(value)) return value;
    if (!proxies.has(value)) {
      const proxy = new Proxy(value, {
        get: (target, key, receiver) => wrap(Reflect.get(target, key, receiver) as object),
        set(target, key, item: object, receiver) {
          onSet?.();
          return Reflect.set(target, key, targets.get(item) ?? item, receiver);
        },
      });
      proxies.set(value, proxy);
      targets.set(proxy, value);
    }
    return proxies.get(value)!;
  };
  return wrap(root) as typeof root;
};

const SOURCE = '<r>\n  <a id="1">x</a>\n  <!--c-->\n  <b/>\n  <d>\n    <e/>\n  </d>\n</r>\n';
const LONG = SOURCE.replace('<d>', `${'<z/>\n  '.repeat(1100)}<d>`);

const QUERIES: Record<string, (root: Element) => unknown> = {
  child: (root) => root.child('a'),
  descendants: (root) => root.descendants('**'),
  text: (root) => root.text,
  clone: (root) => clone(root),
  selectAll: (root) => selectAll(root, 'a ~ d > e'),
  xpath: (root) => xpath(root, './/e/../preceding-sibling::a'),
  parentNode: (root) => root.descendant('e')!.parentNode,
  nextSibling: (root) => root.child('a')!.nextSibling,
  closest: (root) => root.descendant('e')!.closest('d'),
  walkin(root) {
    const names: string[] = [];
    root.walkin({ visit: (node) => void names.push(node.nodeName) });
    return names;
  },
};

const EDITS: Record<string, (root: Element) => unknown> = {
  setAttribute: (root) => root.child('a')!.setAttribute('id', 2),
  classList: (root) => root.child('a')!.classList.add('k'),
  append: (root) => root.append(element('n'), comment('m')),
  remove: (root) => root.child('a')!.remove(),
  wrap: (root) => root.child('d')!.wrap(element('w')),
  transform: (root) =>
    transform(root, { visitElement: (each) => (each.isElement('e') ? REMOVE : undefined) }),
  'a move': (root) => root.append(root.child('a')),
  'a move of a node that was just added'(root) {
    const added = element('n');
    root.append(added).prepend(added);
  },
  'a move to another tree and back'(root) {
    const moved = root.child('d')!;
    element('o').append(moved);
    root.prepend(moved);
  },
  'an edit of a child that has been indented anew'(root) {
    const child = root.child('b')!;
    prettify(unprettify(root));
    child.text = 'kept';
  },
};

describe.each([
  ['shallow', shallow],
  ['deep', deep],
])('through a %s proxy', (_, wrap) => {
  test.each(Object.entries({ ...QUERIES, ...EDITS }))('%s does what it does without', (_, run) => {
    for (const source of [SOURCE, LONG]) {
      const [plain, proxied] = [parse(source).root!, parse(source).root!];
      expect(String(run(wrap(proxied)))).toBe(String(run(plain)));
      expect(String(proxied)).toBe(String(plain));
    }
  });

  test('a document keeps its mode and its bytes', () => {
    const bytes = Buffer.from('<meta charset=shift_jis>\x87\x90', 'latin1');
    expect(Buffer.from(toBytes(wrap(parseHTML(bytes))))).toEqual(bytes);
    expect(String(wrap(parseHTML('a')).append('\xa0'))).toBe(String(parseHTML('a').append('\xa0')));
  });
});

test('a proxy sees the writes of an edit, and a query makes none', () => {
  const onSet = jest.fn();
  const root = deep(parse(SOURCE).root!, onSet);
  for (const query of Object.values(QUERIES)) query(root);
  expect(onSet).not.toHaveBeenCalled();
  root.child('d')!.append(element('n'));
  expect(onSet).toHaveBeenCalled();
});

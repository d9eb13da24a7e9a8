// The laws of soxtree/bind, which docs/architecture.md lists, on random changes to a value.
import assert from 'node:assert/strict';

const WORDS = ['a', 'b', 'c', '007', '', 'R&D <x>', ']]>', '"\'', 'é😀', 'two\nlines', 'x\r\ty'];
const localOf = (name) => name.replace(/\{[^}]*\}/g, '');

/** Takes the exports of `soxtree` and of `soxtree/bind`, so that the specs can pass their source. */
export function bindingLaws({ parse, Comment }, bind) {
  const { read, update, build, BindError } = bind;
  const makers = new Map([
    [undefined, (random) => random.pick(['', '', ' ']) + random.pick(WORDS)],
    [bind.trimmed, (random) => random.pick(WORDS)],
    [bind.integer, (random) => random.below(20) - 5],
    [bind.number, (random) => (random.below(2000) - 99) * 10 ** (random.below(50) - 25)],
    [bind.boolean, (random) => random.below(2) === 0],
    [bind.date, (random) => new Date(random.below(20_000) * random.pick([864e5, 1001e3, 77]))],
  ]);

  /** A value of a type: a changed copy of `old`, or else a new one. */
  function vary(type, old, random) {
    if (makers.has(type))
      return old === undefined || random.below(6) === 0 ? makers.get(type)(random) : old;
    const value = {};
    for (const [name, field] of Object.entries(type)) {
      const was = old?.[name];
      if (field.kind === 'many') value[name] = varyList(field.type, was ?? [], random);
      else if (field.kind === 'one' || random.below(6) < (was === undefined ? 2 : 5))
        value[name] = vary(field.type, was, random);
    }
    return value;
  }

  function varyList(type, old, random) {
    const list = old.filter(() => random.below(6) > 0).map((item) => vary(type, item, random));
    for (let moves = random.below(3); moves > 0 && list.length > 0; moves--)
      list.splice(random.below(list.length), 0, ...list.splice(random.below(list.length), 1));
    for (let added = random.below(3); added > 0; added--)
      list.splice(random.below(list.length + 1), 0, vary(type, undefined, random));
    return list;
  }

  /** The local names of the elements and attributes that a shape has anywhere. */
  function namesIn(shape) {
    return Object.values(shape).flatMap(({ source, type }) => [
      ...localOf(source).split(/[/[=]/),
      ...(makers.has(type) ? [] : namesIn(type)),
    ]);
  }

  /** What each named element holds that the shape does not name, as it is written. */
  function unnamedIn(root, names) {
    const isNamed = (element) => names.has(element.localName);
    const squeezed = (node) =>
      String(node)
        .trim()
        .replace(/\n[ \t]+/g, '\n');
    const found = new Map();
    for (const pending = [root]; pending.length > 0;) {
      const element = pending.pop();
      pending.push(...element.children('*').filter(isNamed));
      const attributes = [
        ...element[0].matchAll(/(?:[\w-]+:)?([\w.-]+)\s*=\s*(?:"[^"]*"|'[^']*')/g),
      ]
        .filter(([all, name]) => !names.has(`@${name}`) && !all.startsWith('xmlns'))
        .map(([all]) => all);
      const others = element.children('*').filter((child) => !isNamed(child));
      found.set(element, [...attributes, ...others.map(squeezed)]);
    }
    return found;
  }

  /** Checks all four laws through some updates of one document, and gives the last value. */
  return function check(document, shape, random, rounds) {
    const { root } = document;
    const names = new Set(namesIn(shape));
    let value;
    for (let round = 0; round < rounds; round++) {
      const before = String(document);
      const old = read(root, shape);
      update(root, shape, old);
      assert.equal(String(document), before, 'writing back what was read');

      // The last field disagrees with the first, which shows only after every edit has been made.
      value = vary(shape, old, random);
      const doomed = { first: bind.optional('@clash'), ...shape, last: bind.optional('@clash') };
      const nodes = root.descendants();
      assert.throws(() => update(root, doomed, { ...value, first: 'x' }), BindError);
      assert.equal(String(document), before, 'a refusal');
      assert.ok(
        root.descendants().every((node, index) => node === nodes[index] && node.parentNode),
      );

      const unnamed = unnamedIn(root, names);
      const comments = new Map(root.descendants(Comment).map((one) => [one, one.parentNode]));
      update(root, shape, value);
      assert.deepEqual(read(root, shape), value);
      assert.deepEqual(read(parse(String(document)).root, shape), value);
      for (const [element, now] of unnamedIn(root, names))
        if (unnamed.has(element)) assert.deepEqual(now, unnamed.get(element));
      const kept = [...comments].filter(([, parent]) => parent.ownerDocument === document);
      const texts = root.descendants(Comment).map(({ text }) => text);
      assert.ok(
        kept.every(([{ text }]) => texts.includes(text)),
        'comments stay',
      );
      assert.ok(texts.length <= comments.size, 'no comment is doubled');

      const built = build(root.namespaceURI ? `{${root.namespaceURI}}r` : 'r', shape, value);
      assert.deepEqual(read(built, shape), value);
      assert.deepEqual(read(parse(String(built)).root, shape), value);
    }
    return value;
  };
}

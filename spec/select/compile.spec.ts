// Generated selectors on generated trees, beside css-select on a tree of its own kind.
import { selectAll as theirSelectAll } from 'css-select';
import fc from 'fast-check';
import { parse as parse5 } from 'parse5';
import { parse, parseHTML } from '../../lib/entries/index.js';
import { css, selectAll } from '../../lib/entries/select.js';
import { seeded } from '../run-size.js';

const SETTINGS = seeded(16, 1500);

const idsOf = (elements: any[]) => elements.map((one) => one.getAttribute('n'));

/** Takes a tree that has `childNodes` as parse5's has, and gives the `n` of css-select's matches. */
function theirs(root: any, selector: string, xmlMode: boolean) {
  const convert = (node: any, parent: any): any => {
    if (node.value !== undefined) return { type: 'text', data: node.value, parent };
    const attribs = Object.fromEntries(node.attrs?.map((one: any) => [one.name, one.value]) ?? []);
    const made: any = { type: node.tagName ? 'tag' : 'root', name: node.tagName, attribs, parent };
    made.children = (node.childNodes ?? []).map((child: any) => convert(child, made));
    made.children.forEach((child: any, index: number) => {
      Object.assign(child, { prev: made.children[index - 1], next: made.children[index + 1] });
      child.prev ??= null;
    });
    return made;
  };
  const found = theirSelectAll(selector, convert(root, null), { xmlMode, cacheResults: false });
  return found.map((one: any) => one.attribs.n).filter((n) => n !== undefined);
}

function numbered(markup: string) {
  let count = 0;
  return markup.replace(/<\w+/g, (start) => `${start} n="${count++}"`);
}

const join = (parts: string[]) => parts.join('');
const combinator = fc.constantFrom(' ', ' > ', ' + ', ' ~ ');

describe('in XML', () => {
  const { tree } = fc.letrec<{ tree: any }>((tie) => ({
    tree: fc.record({
      tagName: fc.constantFrom('a', 'b', 'c'),
      attrs: fc.subarray([
        { name: 'class', value: 'x y-z' },
        { name: 'lang', value: 'de' },
      ]),
      childNodes: fc.array(
        fc.oneof({ maxDepth: 4 }, fc.record({ value: fc.constantFrom(' ', 't', 'u') }), {
          weight: 4,
          arbitrary: tie('tree'),
        }),
        { maxLength: 4 },
      ),
    }),
  }));

  function write(node: any, numbers = { next: 0 }): string {
    if (node.value !== undefined) return node.value;
    node.attrs = [...node.attrs, { name: 'n', value: String(numbers.next++) }];
    const attributes = node.attrs.map(({ name, value }: any) => ` ${name}="${value}"`);
    const content = node.childNodes.map((child: any) => write(child, numbers));
    return `<${node.tagName}${join(attributes)}>${join(content)}</${node.tagName}>`;
  }

  const simple = fc.constantFrom(
    ...(
      '.x .y [lang] [class*=y-] [lang!=de] :root :empty :parent :first-child :last-child ' +
      ':only-child :first-of-type :last-of-type :only-of-type :nth-child(2n) :nth-last-child(2) ' +
      ':nth-last-of-type(odd) :contains(tu) :contains(tut) :lang(de)'
    ).split(' '),
    ':nth-child(2 of .x, b)',
  );
  const { complex } = fc.letrec<{ complex: string; compound: string }>((tie) => ({
    compound: fc
      .tuple(
        fc.constantFrom('a', 'b', '*', '*'),
        fc.oneof(
          { maxDepth: 2 },
          { weight: 3, arbitrary: fc.constant('') },
          { weight: 3, arbitrary: simple },
          fc.tuple(fc.constantFrom(':not(', ':is(c, '), tie('complex'), fc.constant(')')).map(join),
          // css-select lets the first compound of `:has(a b)` be the element itself.
          fc
            .tuple(
              fc.constantFrom(':has(> ', ':has(+ ', ':has(~ ', ':has(:scope > '),
              fc.constantFrom('a', '.x', '* b', 'b > *', '* + a', 'a ~ * c'),
              fc.constant(')'),
            )
            .map(join),
          fc.constantFrom(':has(a)', ':has(.x, c)'),
        ),
      )
      .map(join),
    complex: fc
      .tuple(
        fc.array(fc.tuple(tie('compound'), combinator).map(join), { maxLength: 2 }),
        tie('compound'),
      )
      .map(([before, last]) => join(before) + last),
  }));

  test('selectAll and css() match what css-select matches', () => {
    let matched = 0;
    fc.assert(
      fc.property(tree, fc.array(complex, { minLength: 1, maxLength: 2 }), (shape, list) => {
        const root = JSON.parse(JSON.stringify(shape));
        const document = parse(write(root));
        const selector = list.join(', ');
        const expected = theirs({ childNodes: [root] }, selector, true);
        const pattern = css(selector);
        expect(idsOf(selectAll(document, selector))).toEqual(expected);
        expect(idsOf(document.descendants(pattern))).toEqual(expected);
        expect(idsOf(document.descendants('*').filter((one) => one.matches(pattern)))).toEqual(
          expected,
        );
        if (expected.length > 0) matched++;
      }),
      SETTINGS,
    );
    expect(matched).toBeGreaterThan((SETTINGS.numRuns * 4) / 15);
  });
});

test('in HTML, a path through elements that are left out matches as on parse5’s tree', () => {
  const table = fc
    .array(
      fc.constantFrom(
        '<caption></caption>',
        '<col>',
        '<tr><td></td><td></td></tr>',
        '<td></td>',
        '<thead><tr></tr></thead>',
        '<tbody><td></td></tbody>',
      ),
      { maxLength: 4 },
    )
    .map((parts) => `<table>${join(parts)}</table>`);
  const page = fc
    .tuple(
      fc.subarray(['<html>', '<meta>', '<title></title>', '<body>']).map(join),
      fc.array(fc.oneof(table, fc.constant('<div></div>')), { maxLength: 3 }).map(join),
    )
    .map((parts) => `<!doctype html>${numbered(join(parts))}`);
  const position = fc.constantFrom('', '', ':first-child', ':nth-child(2)', ':last-of-type');
  const path = fc
    .constantFrom(
      'html head meta',
      'html head title',
      'html body div',
      'html body table tbody tr td',
      'body table colgroup col',
      'table tbody tr',
    )
    .chain((names) =>
      fc.tuple(...names.split(' ').map((name) => position.map((one) => name + one))),
    )
    .map((compounds) => compounds.join(' > '));

  let matched = 0;
  fc.assert(
    fc.property(page, path, (source, selector) => {
      const expected = theirs(parse5(source), selector, false);
      expect(idsOf(selectAll(parseHTML(source), selector))).toEqual(expected);
      expect(idsOf(parseHTML(source).descendants(css(selector)))).toEqual(expected);
      if (expected.length > 0) matched++;
    }),
    SETTINGS,
  );
  expect(matched).toBeGreaterThan((SETTINGS.numRuns * 2) / 15);
});

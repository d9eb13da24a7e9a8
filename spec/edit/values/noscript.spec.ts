import fc from 'fast-check';
import {
  comment,
  element,
  html,
  parseHTML,
  replaceText,
  type Element,
} from '../../../lib/entries/index.js';
import { SETTINGS } from '../arbitraries.js';
import { sized } from '../../run-size.js';
import { readByParse5 } from './oracles.js';

const PIECES = [
  '</noscript>',
  '</NOSCRIPT ',
  '/noscript>',
  '</style>',
  '</title>',
  '</select>',
  '-->',
  ']]>',
  '<',
  '>',
  '"',
  "'",
  ' ',
];
const values = fc
  .string({ unit: fc.constantFrom(...PIECES), maxLength: 3 })
  .map((start) => `${start}<input id=new>`);

/** Edits the last element of a page. */
const inPage =
  (source: string, edit: (last: Element, value: string) => unknown, scripting = false) =>
  (value: string) => {
    const page = parseHTML(source, { scripting });
    try {
      edit(page.descendants('*').at(-1)!, value);
    } catch (error) {
      expect(String(page)).toBe(source);
      throw error;
    }
    return page;
  };
const appendText = (last: Element, value: string) => (last.text += value);

test.each<[string, (value: string) => unknown]>([
  ["a template's comment", (v) => html`<noscript><p><!--${v}--></p></noscript>`],
  ["a template's attribute", (v) => html`<noscript><p title="<${v}" id=${v}></p></noscript>`],
  ["a template's title", (v) => html`<noscript><title><${v}</title></noscript>`],
  ['a comment in a template', (v) => html`<noscript><p>${comment(v)}</p></noscript>`],
  ['a template in a template', (v) => html`<noscript>${html`<p><!--${v}--></p>`}</noscript>`],
  [
    'a built noscript in a template',
    (v) => html`<p>${element('noscript', element('style', v))}</p>`,
  ],
  ['a built noscript around HTML', (v) => element('noscript', html`<p><!--${v}--></p>`)],
  [
    'a built noscript beside HTML',
    (v) => element('div', html`<p></p>`, element('noscript', comment(v))),
  ],
  ['a style in a template select', (v) => html`<select>${element('style', v)}</select>`],
  ['a style', inPage('<noscript><p><style>a</style></p></noscript>', appendText)],
  [
    'a style, by replaceText',
    inPage('<noscript><style>a</style></noscript>', (last, v) => replaceText(last, 'a', v)),
  ],
  ['a style in a select', inPage('<select><style>a</style></select>', appendText)],
  ['a textarea', inPage('<noscript><textarea>a<</textarea></noscript>', appendText)],
  ['CDATA', inPage('<noscript><svg><![CDATA[<]]></svg></noscript>', appendText)],
  ["CDATA in SVG's title", inPage('<svg><title><![CDATA[a]]></title></svg>', appendText)],
  [
    'an attribute',
    inPage('<noscript><p v="<"></p></noscript>', (last, v) => last.setAttribute('v', `<${v}`)),
  ],
  ['a noscript that was read as text', inPage('<noscript>a</noscript>', appendText, true)],
])('no value in %s becomes markup, whether or not scripts run', (_, make) => {
  const property = fc.property(values, (value) => {
    let markup: string;
    try {
      markup = String(make(value));
    } catch (error) {
      return void expect(error).toBeInstanceOf(RangeError);
    }
    for (const scripting of [false, true]) {
      expect(JSON.stringify(readByParse5(markup, scripting))).not.toContain('["input"');
    }
  });
  fc.assert(property, {
    ...SETTINGS,
    numRuns: sized(60, PIECES.length + 6),
    examples: PIECES.map((piece): [string] => [`${piece}<input id=new>`]),
  });
});

test('outside a noscript, "</noscript>" is an ordinary value', () => {
  const script = parseHTML('<div><script></script></div>').descendant('script')!;
  script.text = '"</noscript>"';
  expect(String(script)).toBe('<script>"</noscript>"</script>');
  expect(String(html`<p><!--${'</noscript>'}--></p>`)).toBe('<p><!--</noscript>--></p>');
});

test.each([
  ['<svg><font></font></svg>', 'font', 'color', 'red'],
  [
    '<math><annotation-xml><style></style></annotation-xml></math>',
    'annotation-xml',
    'encoding',
    'text/html',
  ],
])('an attribute that would change how %j is read is refused', (source, name, attribute, value) => {
  const page = parseHTML(source);
  expect(() => page.descendant(name)!.setAttribute(attribute, value)).toThrow(RangeError);
  expect(String(page)).toBe(source);
});

test('a font that ended an svg stays outside it without its color', () => {
  const page = parseHTML('<svg><font color=red>a</font>');
  page.child('font')!.removeAttribute('color');
  expect(String(page)).toBe('<svg></svg><font>a</font>');
});

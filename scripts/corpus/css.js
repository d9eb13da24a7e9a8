// Selectors as a browser's tools copy them, made from parse5's tree and run on soxtree's.
import * as parse5 from 'parse5';
import { parseHTML } from 'soxtree';
import { selectAll } from 'soxtree/select';
import { filesIn, tally } from './tally.js';

/** Of the elements of a page, every so many are looked for, and every row of a table. */
const STRIDE = 20;

export function checkCss(dir) {
  const cases = filesIn(dir, 'html').flatMap(({ id, bytes }) => {
    const page = parseHTML(bytes);
    return pathsIn(String(page).replace(/^\ufeff/, ''))
      .filter(({ startTag }, index) => index % STRIDE === 0 || /^<tr\b/i.test(startTag))
      .map((path) => ({ id: `${id}: ${path.selector}`, page, ...path }));
  });
  const check = ({ page, selector, startTag }) => {
    const found = selectAll(page, selector).map((element) => String(element[0]).trim());
    return found.length === 1 && found[0] === startTag ? undefined : `found ${found.length}`;
  };
  // The rest count past markup that a browser repairs, such as a stray `</p>`.
  return [tally("CSS: a browser's path to an element finds it", cases, check, 0.93)];
}

/** For each element whose start tag is written, a path such as `html > body:nth-child(2) > p:nth-child(1)`. */
function pathsIn(source) {
  const options = { scriptingEnabled: false, sourceCodeLocationInfo: true };
  const root = parse5.parse(source, options).childNodes.find(({ tagName }) => tagName);
  const paths = [];
  for (const pending = [[root, 'html']]; pending.length > 0;) {
    const [node, selector] = pending.pop();
    const place = node.sourceCodeLocation?.startTag;
    if (place) paths.push({ selector, startTag: source.slice(place.startOffset, place.endOffset) });
    for (const [index, child] of node.childNodes.filter(({ tagName }) => tagName).entries()) {
      const name = child.tagName.replace(/[^\w-]/g, '\\$&');
      pending.push([child, `${selector} > ${name}:nth-child(${index + 1})`]);
    }
  }
  return paths;
}

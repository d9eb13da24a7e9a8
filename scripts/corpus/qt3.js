// The W3C's cases for the functions and operators of XPath 3.1.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { parse } from 'soxtree';
import { xpath } from 'soxtree/xpath';
import { tally } from './tally.js';

/** The shares of the cases that give what is expected, and that give no other value. */
export function checkQt3(dir) {
  const cases = quietly(() => runQt3(dir));
  const failsIf = (isFailure) => (each) => isFailure(each.verdict) && `gives ${each.actual}`;
  return [
    tally(
      'XPath 3.1 gives the value or the refusal that QT3 expects',
      cases,
      failsIf((verdict) => verdict !== 'right'),
      0.88,
    ),
    tally(
      'XPath 3.1 gives no other value than QT3 expects',
      cases,
      failsIf((verdict) => verdict === 'wrong'),
      0.992,
    ),
  ];
}

/** Some cases call `trace`, which prints. */
function quietly(work) {
  const { log } = console;
  console.log = () => {};
  try {
    return work();
  } finally {
    console.log = log;
  }
}

/** Each case with its `verdict`: `right`, `refused` although it has a value, or `wrong`. */
function runQt3(dir) {
  const path = join(dir, 'xpath/qt3.json.gz');
  if (!existsSync(path)) return [];
  const { cases } = JSON.parse(gunzipSync(readFileSync(path)));
  const document = parse('<a/>');
  return cases.map((found) => {
    const each = { ...found, id: found.name };
    let items;
    try {
      items = xpath(document, each.test);
    } catch (error) {
      return { ...each, verdict: 'error' in each ? 'right' : 'refused', actual: error.message };
    }
    const actual = JSON.stringify(items.slice(0, 20));
    return { ...each, verdict: isExpected(each, items, document) ? 'right' : 'wrong', actual };
  });
}

function isExpected({ test, value, text, error }, items, document) {
  if (error !== undefined) return false;
  if (text === undefined) return items.length === 1 && items[0] === value;
  // JavaScript's values have lost their types, so XPath spells them.
  try {
    return xpath(document, `string-join((${test}) ! string(), ' ')`)[0] === text;
  } catch {
    return false;
  }
}

// Checks a folder of outside test data: `npm run corpus -- DIR [CHECK...]`. See docs/conformance.md.
import { existsSync } from 'node:fs';

const CHECKS = {
  xml: 'checkXml',
  edits: 'checkEdits',
  laws: 'checkLaws',
  values: 'checkValues',
  html: 'checkHtml',
  css: 'checkCss',
  xpath: 'checkXPath',
  qt3: 'checkQt3',
  xslt: 'checkXslt',
  objects: 'checkObjects',
  bind: 'checkBind',
  streams: 'checkStreams',
  d: 'checkD',
  dom: 'checkDom',
  engines: 'checkEngines',
  validation: 'checkValidation',
  extraction: 'checkExtraction',
  articles: 'checkArticles',
  markdown: 'checkMarkdown',
};
const SHOWN_FAILURES = 10;

const [dir = '../shared/corpus', ...wanted] = process.argv.slice(2);
if (!existsSync(dir) || wanted.some((name) => !Object.hasOwn(CHECKS, name))) {
  console.error(`usage: npm run corpus -- DIR [${Object.keys(CHECKS).join('|')}]...`);
  if (!existsSync(dir)) console.error(`there is no folder ${dir}`);
  process.exit(2);
}

let passedRows = 0;
let failedRows = 0;
for (const check of wanted.length > 0 ? wanted : Object.keys(CHECKS)) {
  const run = (await import(`./${check}.js`))[CHECKS[check]];
  for (const { name, passed, score, total, minimum, failures } of await run(dir)) {
    if (total === 0) {
      console.log(`skip  ${name}: nothing to check`);
      continue;
    }
    const ok = (score ?? passed / total) >= minimum;
    if (ok) passedRows++;
    else failedRows++;
    const share =
      passed === total ? '' : ` (${percent(passed / total)}; least ${percent(minimum)})`;
    // A row has a score, such as an F1, or else a count.
    const result =
      score === undefined
        ? `${passed} of ${total}${share}`
        : `${score.toFixed(3)} (least ${minimum})`;
    console.log(`${ok ? 'ok  ' : 'FAIL'}  ${name}: ${result}`);
    if (ok) continue;
    for (const failure of failures.slice(0, SHOWN_FAILURES)) console.log(`        ${failure}`);
  }
}
console.log(`corpus: ${passedRows} passed, ${failedRows} failed`);
process.exitCode = failedRows > 0 || passedRows === 0 ? 1 : 0;

function percent(share) {
  return `${(share * 100).toFixed(2)}%`;
}

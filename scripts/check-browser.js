// Bundles the built entries for a browser, gives their sizes, and tries them in headless Chromium.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { printTable } from '../benchmarks/measure/table.js';
import { bundle } from './browser/bundle.js';
import { namesFrom } from './browser/origins.js';
import { launchChromium } from './chromium.js';

const PARSE = "export { parse } from 'soxtree/lite';";
const EVERYTHING = "export * from 'soxtree';";
/** Gzipped bytes. It is a little over today's size, so that growth is a decision. */
const LITE_CEILING = 82_000;

const { exports } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const portableEntries = Object.keys(exports)
  .filter((path) => path !== './node' && path !== './package.json')
  .map((path) => `soxtree${path.slice(1)}`);

const feed = '<feed>\r\n  <title>Crème</title>\r\n  <title>木 &amp; 🌲</title>\r\n</feed>\r\n';
const expected = {
  xml: 'é & <b>',
  error: { code: 'mismatched-end-tag', line: 2 },
  html: ['a\u00a0b', 'c'],
  legacyXml: { text: '木', sameBytes: true },
  legacyHtml: 'да',
  edit: "<list>\n  <item id='2'/>\n  <item>a &lt; b</item>\n</list>\n",
  twigs: ['Crème', '木 & 🌲'],
  rewrite: feed.replaceAll('<title>', '<title seen="yes">'),
  'XSLT to a fragment': [
    `<h1>"it's"</h1><table><tbody><tr><td>&lt;apples&gt;</td></tr><tr><td>pears &amp; figs</td></tr></tbody></table>` +
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"></svg>',
    'HTMLHeadingElement',
    'HTMLTableElement',
    'SVGSVGElement',
  ],
  'XSLT to a page': [true, 'text/html', 2],
  'XSLT to XML': '<p:r xmlns:p="urn:p"><item n="2">pears &amp; figs</item></p:r>',
  'XSLT from a page': '2',
};

async function checkSizes() {
  const kilobytes = (bytes) => `${(bytes / 1000).toFixed(0)} KB`;
  const rows = [['bundle', 'minified', 'gzipped']];
  const withLite = portableEntries
    .filter((entry) => entry !== 'soxtree' && entry !== 'soxtree/lite')
    .map((entry) => `${PARSE} export * from '${entry}';`);
  const ofCore = [PARSE, "export * from 'soxtree/lite';", "export { parse } from 'soxtree';"];
  for (const contents of [...ofCore, EVERYTHING, ...withLite]) {
    const { minified, gzipped } = await bundle(contents);
    rows.push([contents.replaceAll('export ', ''), kilobytes(minified), kilobytes(gzipped)]);
  }
  printTable('Bundled by esbuild', rows);
  const { gzipped } = await bundle(PARSE);
  assert.ok(gzipped <= LITE_CEILING, `parse from soxtree/lite has grown to ${gzipped} bytes`);
}

async function checkTreeShaking() {
  const xslt = await bundle("export * from 'soxtree/xslt';", { minify: false });
  assert.ok(!xslt.text.includes('node_modules/fontoxpath'), 'soxtree/xslt brings fontoxpath');
  const parser = await bundle(PARSE, { minify: false });
  const everything = await bundle(EVERYTHING, { minify: false });
  for (const folder of ['build', 'visit', 'copy', 'serialize', 'stream', 'extract']) {
    assert.notDeepEqual(namesFrom(folder, everything.text), [], `lib/${folder} cannot be traced`);
    assert.deepEqual(namesFrom(folder, parser.text), [], `import { parse } brings lib/${folder}`);
  }
}

/** A bundler must keep the call that repairs `String.prototype`, though nothing uses its result. */
async function checkStringsStayFast() {
  const { text } = await bundle(PARSE);
  const answer = execFileSync(process.execPath, ['--allow-natives-syntax', '--input-type=module'], {
    input: `${text};console.log(String(%HasFastProperties(String.prototype)))`,
  });
  assert.equal(String(answer).trim(), 'true', 'the bundle leaves String.prototype slow');
}

async function serve(request, response) {
  if (request.url !== '/feed.xml') {
    return response.setHeader('content-type', 'text/html').end('<!DOCTYPE html><title>.</title>');
  }
  // In chunks that cut through tags and characters.
  const bytes = Buffer.from(feed);
  for (let start = 0; start < bytes.length; start += 3) {
    response.write(bytes.subarray(start, start + 3));
    await setTimeout(2);
  }
  response.end();
}

/** With `soxtree/lite` as the core, so that an entry must bring all that it needs. */
function bundleUse(entry) {
  const contents = `
    import * as entry from '${entry}';
    import * as core from 'soxtree/lite';
    import uses from './scripts/package/user/uses.cjs';
    globalThis.use = () => uses['${entry}'](entry, core);`;
  return bundle(contents, { format: 'iife' });
}

async function checkInChromium() {
  const script = await bundle("export * from './scripts/browser/page.js';", {
    format: 'iife',
    globalName: 'bundled',
  });
  const browser = await launchChromium();
  const server = createServer(serve).listen(0, '127.0.0.1');
  try {
    await once(server, 'listening');
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.addScriptTag({ content: script.text });
    for (const [name, value] of Object.entries(expected)) {
      assert.deepEqual(
        await page.evaluate((trial) => globalThis.bundled.trials[trial](), name),
        value,
      );
      console.log(`ok    ${name}, in Chromium ${browser.version()}`);
    }
    for (const entry of portableEntries) {
      await page.evaluate((await bundleUse(entry)).text);
      await page.evaluate(() => globalThis.use());
      console.log(`ok    ${entry}, in Chromium ${browser.version()}`);
    }
  } finally {
    server.close();
    await browser.close();
  }
}

await checkInChromium();
await checkSizes();
await checkStringsStayFast();
await checkTreeShaking();

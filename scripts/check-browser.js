// Bundles the built core for a browser, gives its size, and tries it in headless Chromium.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { printTable } from '../benchmarks/measure/table.js';
import { bundle } from './browser/bundle.js';
import { namesFrom } from './browser/origins.js';
import { launchChromium } from './chromium.js';

const imports = {
  'import { parse }': "export { parse } from 'soxtree';",
  everything: "export * from 'soxtree';",
};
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
};

async function printSizes() {
  const kilobytes = (bytes) => `${(bytes / 1000).toFixed(0)} KB`;
  const rows = [['bundle', 'minified', 'gzipped', 'minified, by package']];
  for (const [name, contents] of Object.entries(imports)) {
    const { minified, gzipped, byPackage } = await bundle(contents);
    const shares = Object.entries(byPackage).map(([from, bytes]) => `${from} ${kilobytes(bytes)}`);
    rows.push([name, kilobytes(minified), kilobytes(gzipped), shares.join(', ')]);
  }
  printTable('Bundled by esbuild', rows);
}

async function checkTreeShaking() {
  const parser = await bundle(imports['import { parse }'], { minify: false });
  const everything = await bundle(imports.everything, { minify: false });
  for (const folder of ['build', 'stream', 'serialize/writer']) {
    assert.notDeepEqual(namesFrom(folder, everything.text), [], `lib/${folder} cannot be traced`);
    assert.deepEqual(namesFrom(folder, parser.text), [], `import { parse } brings lib/${folder}`);
  }
}

/** A bundler must keep the call that repairs `String.prototype`, though nothing uses its result. */
async function checkStringsStayFast() {
  const { text } = await bundle(imports['import { parse }']);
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
  } finally {
    server.close();
    await browser.close();
  }
}

await checkInChromium();
await printSizes();
await checkStringsStayFast();
await checkTreeShaking();

// Uses the playground in headless Chromium. With a folder, it also saves screenshots there.
// Usage, after `npm run build`: npm run test:playground [-- FOLDER]
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { startServer } from '../playground/server.js';
import { launchChromium } from './chromium.js';

const screenshots = process.argv[2];
const browser = await launchChromium();
const server = await startServer(0);
const origin = `http://127.0.0.1:${server.address().port}`;
const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });

const requests = [];
const pageErrors = [];
server.on('request', ({ url }) => requests.push(url));
page.on('request', (request) => {
  if (!request.url().startsWith(`${origin}/`)) pageErrors.push(`It asked for ${request.url()}`);
});
page.on('pageerror', (error) => pageErrors.push(error.message));

const textOf = (selector) => page.textContent(selector);
const textsOf = (selector) => page.locator(selector).allTextContents();
const finished = () => page.waitForSelector('#output[aria-busy=false]', { state: 'attached' });
const focused = () => page.evaluate('document.activeElement.id');

async function choose(name) {
  await page.getByRole('radio', { name }).check();
  await finished();
}

async function start(inputs) {
  for (const [id, text] of Object.entries(inputs)) await page.fill(`#${id}`, text);
  await page.keyboard.press('Control+Enter');
}

async function run(inputs) {
  await start(inputs);
  await finished();
}

async function restore() {
  await page.click('#restore');
  await finished();
}

async function checkLayout(name) {
  for (const width of [360, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), width);
    if (screenshots === undefined) continue;
    await page.screenshot({ path: join(screenshots, `${name}-${width}.png`), fullPage: true });
  }
}

const checks = {
  async 'each job starts with a sample that works'() {
    await choose('Selector');
    assert.equal((await textsOf('#result pre'))[0], '<a href="/moon">Moon</a>');
    await checkLayout('selector');
    await choose('XPath');
    assert.deepEqual(await textsOf('#result button'), [
      'Document, line 4, column 3',
      'Document, line 6, column 3',
    ]);
    await choose('Visitor');
    assert.deepEqual(await textsOf('#diff .added'), [
      `+  <item id='007' count="4">Pears &amp; quinces</item>`,
    ]);
    await checkLayout('visitor');
    await choose('Schema');
    assert.equal(await textOf('#status'), 'The document is valid.');
    await choose('Stylesheet');
    assert.deepEqual(await textsOf('#diff .added'), [
      `+  <item id='012' count="0">Figs (sold out)</item>`,
    ]);
    await choose('Markdown');
    assert.match(await textOf('#result'), /^# Tides\n\nHigh water comes \*\*twice\*\*/);
    await checkLayout('markdown');
  },

  async 'an error is shown at its line of the input that has it'() {
    const stylesheet = `<x:transform version="1.0" xmlns:x="http://www.w3.org/1999/XSL/Transform">
<x:template match="["/></x:transform>`;
    for (const [job, inputs, place] of [
      ['XPath', { source: '<a>\n<b>\n</a>' }, 'Document, line 3, column 1'],
      ['XPath', { program: '//a |\n//b[' }, 'XPath, line 2, column 4'],
      ['Visitor', { program: '\nconst = 1' }, 'Visitor, line 2, column 7'],
      ['Visitor', { program: '\n\nparse("<")' }, 'Visitor, line 3, column 1'],
      ['Stylesheet', { program: stylesheet }, 'Stylesheet, line 2, column 1'],
      ['Schema', { program: '<a>\n</b>' }, 'Schema, line 2, column 1'],
      [
        'Schema',
        { source: '<stock>\n<item id="1" count="-1"/>\n</stock>' },
        'Document, line 2, column 14',
      ],
    ]) {
      await choose(job);
      await run(inputs);
      assert.deepEqual(await textsOf('#errors button'), [place]);
      assert.deepEqual(await textsOf('.faulty'), [/\d+/.exec(place)[0]]);
      if (job === 'Schema' && inputs.source) await checkLayout('error');
      await restore();
    }
  },

  async "the user's document stays when the job changes, and is shown as text"() {
    const image = '<img src="/image" onerror="document.title = 1">';
    await choose('Selector');
    await run({ source: image, program: 'img' });
    assert.equal(await textOf('#result pre'), image);
    await choose('Visitor');
    await run({ program: 'console.log(document, [tags.i()]); document.append(tags.b("new"))' });
    assert.equal(await textOf('#log'), `${image} ["<i/>"]\n`);
    assert.equal(await page.locator('img, b').count(), 0);
    await run({ program: 'throw String(document)' });
    assert.equal(await textOf('#errors'), image);
  },

  async 'a visitor cannot make a request, even to this server'() {
    await run({
      program: `const request = new XMLHttpRequest();
        request.open('GET', '${origin}/from-visitor', false);
        request.send();`,
    });
    assert.match(await textOf('#errors'), /NetworkError/);
    await restore();
  },

  async 'an endless visitor is ended by Stop, by the next run and by the time limit'() {
    await start({ program: 'for (;;);' });
    await page.click('#stop');
    assert.equal(await textOf('#status'), 'Stopped.');
    await start({});
    await run({ program: '' });
    assert.equal(await textOf('#status'), 'Nothing changed.');
    await run({ program: 'for (;;);' });
    assert.match(await textOf('#status'), /^Stopped after/);
    await restore();
  },

  async 'the keyboard alone chooses a job, runs it and goes to an error'() {
    await page.goto(origin);
    for (const key of ['Tab', 'ArrowRight', 'Tab', 'Tab', 'Tab']) await page.keyboard.press(key);
    assert.equal(await textOf('#program-label'), 'XPath expression');
    assert.equal(await focused(), 'source');
    await page.keyboard.press('Control+A');
    await page.keyboard.insertText('<a>\n</b>');
    await page.waitForSelector('#errors');
    for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    assert.equal(await focused(), 'source');
    assert.equal(await page.$eval('#source', (area) => area.selectionStart), 4);
  },

  'it listens on loopback, and asks for nothing but its four files'() {
    assert.equal(server.address().address, '127.0.0.1');
    assert.deepEqual(new Set(requests), new Set(['/', '/style.css', '/page.js', '/worker.js']));
    assert.deepEqual(pageErrors, []);
  },
};

try {
  await page.goto(origin);
  for (const [title, check] of Object.entries(checks)) {
    await check();
    console.log(`ok    ${title}`);
  }
} finally {
  server.close();
  await browser.close();
}

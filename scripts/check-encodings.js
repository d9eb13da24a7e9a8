// Tries every byte and every character of every encoding on the built package. Needs Chromium, and
// iconv and python3 as independent decoders.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { TextDecoder as StandardDecoder } from '@exodus/bytes/encoding.js';
import * as soxtree from 'soxtree';
import { bundle } from './browser/bundle.js';
import { launchChromium } from './chromium.js';
import { MULTI_BYTE, SINGLE_BYTE, UNICODE, XML_LABELS } from './encodings/names.js';
import { hashOf, pageOf, sweep } from './encodings/sweep.js';

async function checkBytesComeBack() {
  const expected = [...SINGLE_BYTE, ...MULTI_BYTE].map((encoding) => {
    const text = hashOf(new StandardDecoder(encoding).decode(pageOf(encoding)));
    return { encoding, text, unedited: true, edited: true };
  });
  const { text: script } = await bundle(
    `import { comment, parseHTML, toBytes } from 'soxtree';
    import { sweep } from './scripts/encodings/sweep.js';
    export const result = sweep({ comment, parseHTML, toBytes });`,
    { format: 'iife', globalName: 'bundled' },
  );
  const hosts = {
    'Node, by import': () => sweep(soxtree),
    'Node, by require': () => sweep(createRequire(import.meta.url)('soxtree')),
    "Node, from a browser's bundle": () => new Function(`${script}; return bundled.result`)(),
    async Chromium() {
      const browser = await launchChromium();
      try {
        const page = await browser.newPage();
        await page.addScriptTag({ content: script });
        return await page.evaluate(() => globalThis.bundled.result);
      } finally {
        await browser.close();
      }
    },
  };
  for (const [host, run] of Object.entries(hosts)) {
    assert.deepEqual(await run(), expected, `bytes or characters differ in ${host}`);
    console.log(`ok    every byte and pair of ${expected.length} encodings, in ${host}`);
  }
}

/** Each gives a command that decodes its input to UTF-8, and its own names for some labels. */
const DECODERS = {
  iconv: {
    command: (name) => ['iconv', '-f', name, '-t', 'UTF-8'],
    names: {
      'x-mac-cyrillic': 'mac-cyrillic',
      'iso-8859-8-i': 'iso-8859-8',
      'ks_c_5601-1987': 'euc-kr',
    },
  },
  Python: {
    command: (name) => [
      ...['python3', '-c'],
      `import sys; sys.stdout.buffer.write(sys.stdin.buffer.read().decode('${name}').encode())`,
    ],
    names: {
      'x-mac-cyrillic': 'mac-cyrillic',
      'iso-8859-8-i': 'iso-8859-8',
      'windows-874': 'cp874',
      'windows-31j': 'cp932',
      'koi8-ru': 'koi8-u',
      'ucs-2': 'utf-16',
    },
  },
};

/**
 * All that XML allows up to U+FFFF, and the plane in which Big5 has characters. Spaces keep iconv
 * from joining a letter and an accent.
 */
function allCharacters() {
  const ranges = [
    [0x21, 0xd7ff],
    [0xe000, 0xfffd],
    [0x1f600, 0x1f60f],
    [0x20000, 0x2fa1d],
  ];
  return ranges
    .flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i))
    .map((point) => String.fromCodePoint(point))
    .join(' ');
}

function checkNewTextReadsBack() {
  const text = allCharacters();
  const labels = [...SINGLE_BYTE, ...MULTI_BYTE, ...UNICODE, ...XML_LABELS];
  // No other program has x-user-defined.
  for (const label of labels.filter((label) => label !== 'x-user-defined')) {
    const document = soxtree.parse(`<?xml version="1.0" encoding="${label}"?><a/>`);
    document.root.text = text;
    const input = soxtree.toBytes(document);
    for (const [decoder, { command, names }] of Object.entries(DECODERS)) {
      const [program, ...args] = command(names[label] ?? label);
      const { status, stdout, stderr } = spawnSync(program, args, { input, maxBuffer: 1 << 26 });
      assert.equal(status, 0, `${decoder} refuses ${label}: ${stderr}`);
      let read = soxtree.parse(String(stdout)).root.text;
      // See docs/encodings.md: these two bytes are written as ASCII.
      if (decoder === 'iconv' && label === 'shift_jis')
        read = read.replace('¥', '\\').replace('‾', '~');
      const wanted = text.split(' ');
      const wrong =
        read === text
          ? []
          : read.split(' ').flatMap((each, i) => (each === wanted[i] ? [] : wanted[i]));
      assert.equal(
        read === text,
        true,
        `${decoder} misreads in ${label}: ${wrong.slice(0, 20).join(' ')}`,
      );
    }
  }
  console.log(`ok    every new character under ${labels.length - 1} labels, by iconv and Python`);
}

await checkBytesComeBack();
checkNewTextReadsBack();

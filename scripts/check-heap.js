// Gives the built package large input in every encoding under a heap of 256 MB. Each encoding has a
// process of its own, which this script starts with the encoding's name. Pass names to try only those.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { LimitError, parse, ParseError, rewriteBytes, toBytes, twigs, Writer } from 'soxtree';
import { MULTI_BYTE, SINGLE_BYTE, UNICODE } from './encodings/names.js';

const SIZE = 20_000_000;
/** An input of four times the size may take this many times as long. Quadratic time would give 16. */
const GROWTH = 10;
/** Milliseconds below which a time says nothing. */
const NOISE = 100;

/** Makes the bytes of ASCII markup, of a character beyond it, and of something that is not valid. */
function partsIn(encoding) {
  const bytesOf = (text) => {
    const declaration = `<?xml version="1.0" encoding="${encoding}"?>`;
    const start = toBytes(parse(declaration, { recover: true })).length;
    return Buffer.from(toBytes(parse(declaration + text, { recover: true })).subarray(start));
  };
  const candidates = [...'語éаαאاก\uf780x'].map(bytesOf);
  const isWide = /^utf-(16|32)/.test(encoding);
  const bad = isWide ? Buffer.alloc(bytesOf('x').length, 0xdc) : undefined;
  const refuses = (byte) =>
    String(parse(Buffer.of(byte, 32, 32, 32), { encoding, recover: true })).includes('\ufffd');
  const byte = Array.from({ length: 128 }, (_, i) => 255 - i).find(
    (byte) => byte < 0xfe && refuses(byte),
  );
  return {
    bytesOf,
    character: candidates.find((bytes) => isWide || !bytes.includes('&#')),
    bad: bad ?? (byte && Buffer.of(byte)),
  };
}

async function drain(items) {
  for await (const item of items) assert.ok(item);
}

async function milliseconds(work) {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

async function checkEncoding(encoding) {
  const { bytesOf, character, bad } = partsIn(encoding);
  const file = (line, size) =>
    Buffer.concat([
      bytesOf('<r>'),
      Buffer.alloc(size - (size % line.length), line),
      bytesOf('</r>'),
    ]);
  const comesBack = (bytes, options) =>
    assert.ok(bytes.equals(toBytes(parse(bytes, { encoding, ...options }))));
  const comesBackEdited = (bytes, options) => {
    const document = parse(bytes, { encoding, ...options });
    document.root.rename('s');
    const lines = bytes.subarray(bytesOf('<r>').length, -bytesOf('</r>').length);
    assert.ok(Buffer.concat([bytesOf('<s>'), lines, bytesOf('</s>')]).equals(toBytes(document)));
  };
  const isRefused = (error) => error instanceof ParseError && error.code === 'invalid-bytes';
  const lineOf = (bytes) => Buffer.concat([bytes, bytesOf(' line\n')]);
  const valid = [
    (bytes) => comesBack(bytes),
    (bytes) => comesBackEdited(bytes),
    (bytes) => comesBack(bytes, { mode: 'html' }),
    (bytes) => drain(rewriteBytes(bytes, 'none', () => {}, { encoding })),
  ];
  const damaged = [
    (bytes) => assert.throws(() => parse(bytes, { encoding }), isRefused),
    (bytes) => assert.rejects(drain(twigs(bytes, 'none', { encoding })), isRefused),
    (bytes) => comesBack(bytes, { mode: 'html' }),
    (bytes) => comesBack(bytes, { recover: true }),
    (bytes) => comesBackEdited(bytes, { recover: true }),
    (bytes) => drain(rewriteBytes(bytes, 'none', () => {}, { encoding, recover: true })),
  ];
  let slowest = 0;
  for (const [unit, trials] of [[character, valid], ...(bad ? [[bad, damaged]] : [])]) {
    const [small, large] = [SIZE / 4, SIZE].map((size) => file(lineOf(unit), size));
    for (const trial of trials) {
      const short = await milliseconds(() => trial(small));
      const long = await milliseconds(() => trial(large));
      assert.ok(long < GROWTH * Math.max(short, NOISE), `${short} ms, then ${long} ms: ${trial}`);
      slowest = Math.max(slowest, long);
    }
  }

  // One piece that never ends must be refused soon after the limit, whatever its characters are.
  for (const mode of ['xml', 'html']) {
    for (const unit of [character, bad || character]) {
      let sent = 0;
      const endless = function* () {
        yield bytesOf('<r>');
        const chunk = Buffer.alloc(unit.length * 8192, unit);
        for (; ; sent += chunk.length) yield chunk;
      };
      const options = { encoding, mode, recover: true, limits: { pieceLength: 10_000 } };
      await assert.rejects(drain(twigs(endless(), 'none', options)), LimitError);
      assert.ok(sent < 2 ** 20, `${mode} read ${sent} bytes of a piece`);
    }
  }
  const bomb = Array.from({ length: 9 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`);
  for (const [markup, options] of [
    [`<!DOCTYPE r [<!ENTITY e0 "<a/>">${bomb.join('')}]><r>&e9;</r>`, { expandEntities: true }],
    [`<!DOCTYPE r [<!ENTITY e0 "a">${bomb.join('')}]><r>&e2;</r>`, { limits: { entityDepth: 2 } }],
    ['<a>'.repeat(200_000), {}],
    ['<b>'.repeat(200_000), { mode: 'html', limits: { depth: 1000 } }],
  ]) {
    assert.throws(() => parse(bytesOf(markup), { encoding, ...options }), LimitError);
  }
  console.log(`ok    ${encoding}: at most ${Math.round(slowest)} ms for 20 MB`);
}

function checkWriter() {
  const writer = new Writer({ write() {} }).startElement('r').attribute('xmlns:p', 'urn:p');
  for (let i = 0; i < 1_000_000; i++)
    writer.startElement(`p:e${i}`).attribute(`p:a${i}`, '').endElement();
  console.log('ok    a Writer with two million prefixed names');
}

const names = process.argv.slice(2);
if (names[0] === '--child') {
  await (names[1] === 'writer' ? checkWriter() : checkEncoding(names[1]));
} else {
  const all = [...UNICODE, 'us-ascii', 'iso-8859-1', ...MULTI_BYTE, ...SINGLE_BYTE, 'writer'];
  for (const name of names.length > 0 ? names : all) {
    const args = ['--max-old-space-size=256', process.argv[1], '--child', name];
    const { status } = spawnSync(process.execPath, args, { stdio: 'inherit', timeout: 600_000 });
    if (status === 0) continue;
    console.error(`FAIL  ${name}`);
    process.exitCode = 1;
  }
}

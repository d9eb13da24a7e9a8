import assert from 'node:assert/strict';
import { parse, ParseError } from 'soxtree';
import { dToTree, dToXmlStream, parseD, stringifyD, treeToD } from 'soxtree/d';
import { inChunks, mutate, pick, withInput } from './mutate.js';

const FILE = '@id:1\ntitle:a <b> & é\n@xml%3Alang:en\n#text: loose\n\n \nname:\nname:]]> 😀\r\n';
const TOKENS = [':', '@', '#', '%3A', '_x0041_', '#text:', ' ', '\t', '\n', '\r', '\0', '\ufeff'];

async function outcome(run) {
  try {
    return { value: await run() };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { message: error.message };
  }
}

async function convert(source, options) {
  let xml = '';
  for await (const chunk of dToXmlStream([source], options)) xml += chunk;
  return xml;
}

export async function fuzzOnce(random) {
  const text = mutate(random, FILE, TOKENS).toWellFormed();
  const source = pick(random, [text, Buffer.from(text), Buffer.from(`\ufeff${text}`, 'utf16le')]);
  if (source !== text && random() < 0.2)
    source[Math.floor(random() * source.length)] = random() * 256;
  const options = { escapeNames: random() < 0.5 };
  await withInput({ source, ...options }, async () => {
    const whole = await outcome(() => convert(source, options));
    assert.deepEqual(await outcome(() => convert(inChunks(random, source), options)), whole);
    if (whole.value === undefined) return;
    const records = parseD(source);
    assert.equal(String(dToTree([records], options)), whole.value);
    assert.deepEqual(treeToD(parse(whole.value, { namespaces: false }), options), records);
    if (!text.includes('\ufeff')) assert.deepEqual(parseD(stringifyD(records)), records);
  });
}

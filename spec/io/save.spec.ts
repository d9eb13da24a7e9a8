import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Comment, parse } from '../../lib/entries/index.js';
import { load, save } from '../../lib/entries/node.js';
import { writeAtomically } from '../../lib/io/save.js';

const SOURCE = '<?xml version="1.0" encoding="ISO-8859-1"?>\r\n<a>\xe9</a>\r\n';
let folder: string;
let path: string;

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'soxtree-'));
  path = join(folder, 'a.xml');
  fs.writeFileSync(path, SOURCE, { encoding: 'latin1', mode: 0o640 });
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

test('save keeps the encoding, the mode and a symbolic link', async () => {
  const link = join(folder, 'link.xml');
  fs.symlinkSync('a.xml', link);
  const document = await load(link);
  document.root!.setAttribute('k', 'ü');
  await save(link, document);
  expect(fs.readFileSync(path, 'latin1')).toBe(SOURCE.replace('<a>', '<a k="\xfc">'));
  expect([fs.statSync(path).mode & 0o777, fs.readlinkSync(link)]).toEqual([0o640, 'a.xml']);
});

test('save makes the file that a dangling link points to', async () => {
  fs.symlinkSync('new.xml', join(folder, 'link.xml'));
  await save(join(folder, 'link.xml'), parse('<b/>'));
  expect(fs.readFileSync(join(folder, 'new.xml'), 'utf8')).toBe('<b/>');
});

test('a write that fails leaves the old file, and nothing beside it', async () => {
  const document = await load(path);
  document.push(new Comment('<!--€-->'));
  await expect(save(path, document)).rejects.toThrow('U+20AC');
  async function* breaking() {
    yield Buffer.from('half');
    throw new Error('broken');
  }
  await expect(writeAtomically(path, breaking())).rejects.toThrow('broken');
  expect([fs.readdirSync(folder), fs.readFileSync(path, 'latin1')]).toEqual([['a.xml'], SOURCE]);
});

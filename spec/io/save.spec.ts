import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { clone, Comment, element, parse, Text, type Document } from '../../lib/entries/index.js';
import { load, save } from '../../lib/entries/node.js';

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

test('a refusal leaves the old file, and nothing beside it', async () => {
  const document = await load(path);
  document.push(new Comment('<!--€-->'));
  await expect(save(path, document)).rejects.toThrow('U+20AC');
  expect([fs.readdirSync(folder), fs.readFileSync(path, 'latin1')]).toEqual([['a.xml'], SOURCE]);
});

test('a read-only file is refused, also to root', async () => {
  fs.chmodSync(path, 0o444);
  await expect(save(path, parse('<b/>'))).rejects.toMatchObject({ code: 'EACCES', path });
  expect([fs.readdirSync(folder), fs.readFileSync(path, 'latin1')]).toEqual([['a.xml'], SOURCE]);
});

test('a missing folder is reported under the name that was given', async () => {
  const missing = join(folder, 'missing', 'a.xml');
  await expect(save(missing, parse('<b/>'))).rejects.toMatchObject({
    message: expect.stringMatching(/^ENOENT.*missing.a\.xml'$/),
    path: missing,
  });
});

test('a link to the name of an open file adds to that file, and does not replace it', async () => {
  const descriptor = fs.openSync(path, 'a');
  fs.symlinkSync(`/dev/fd/${descriptor}`, join(folder, 'out'));
  await save(join(folder, 'out'), parse('<b/>'));
  fs.writeSync(descriptor, '!');
  fs.closeSync(descriptor);
  expect(fs.readFileSync(path, 'latin1')).toBe(`${SOURCE}<b/>!`);
});

test('a named pipe is written to, and stays one', async () => {
  const pipe = join(folder, 'pipe');
  execFileSync('mkfifo', [pipe]);
  const [text] = await Promise.all([fs.promises.readFile(pipe, 'utf8'), save(pipe, parse('<b/>'))]);
  expect([text, fs.statSync(pipe).isFIFO()]).toEqual(['<b/>', true]);
});

describe('a tree that could not be read back', () => {
  const TWO_PREFIXES = '<a xmlns:p="urn:x" xmlns:q="urn:y">\n  <p:b p:k="1" q:k="2"/>\n</a>';

  test.each<[string, (document: Document) => unknown, RegExp]>([
    [
      'an undeclared prefix',
      ({ root }) => root!.find((node) => Array.isArray(node))!.setAttribute('tools:replace', 'x'),
      /a\.xml:2:24: the prefix of tools:replace is not declared \[undeclared-prefix\]/,
    ],
    ['a removed declaration', ({ root }) => root!.removeAttribute('xmlns:p'), /undeclared-prefix/],
    [
      'two attributes that are the same',
      ({ root }) => root!.setAttribute('xmlns:q', 'urn:x'),
      /:2:\d+: q:k and p:k are the same attribute/,
    ],
    ['no root', (document) => document.pop(), /root/],
    ['a second root', (document) => document.push(element('c')), /:3:5: .*root/],
    ['an undeclared entity', ({ root }) => root!.splice(1, 0, new Text('&nope;')), /&nope;/],
    ['a missing end tag', ({ root }) => root!.pop(), /<a>/],
  ])('is not written: %s', async (_, edit, message) => {
    const document = parse(TWO_PREFIXES);
    edit(document);
    const error = await save(path, document).catch((error) => error);
    expect([error?.name, error?.cause.name]).toEqual(['RangeError', 'ParseError']);
    expect(error.message).toMatch(message);
    expect(error.message).not.toContain('option');
    expect([fs.readdirSync(folder), fs.readFileSync(path, 'latin1')]).toEqual([['a.xml'], SOURCE]);
  });

  test('is not written from a clone either', async () => {
    const document = clone(parse('<a/>'));
    document.root!.setAttribute('p:k', '1');
    await expect(save(path, document)).rejects.toMatchObject({ code: 'undeclared-prefix' });
  });

  test.each([{ namespaces: false }, { recover: true }, { mode: 'html' as const }])(
    'is written if it was parsed with %j',
    async (options) => {
      const document = parse('<a></a>', options);
      document.root!.setAttribute('p:k', '1');
      await save(path, document);
      expect(fs.readFileSync(path, 'utf8')).toBe('<a p:k="1"></a>');
    },
  );

  test.each([
    ['<a>&nbsp;</a>', { entities: 'html' as const }],
    [
      '<!DOCTYPE p:a SYSTEM "a.dtd"><p:a/>',
      { resolveEntity: () => '<!ATTLIST p:a xmlns:p CDATA "urn:x">' },
    ],
  ])('is not what %s is, under the options that it was parsed with', async (source, options) => {
    await save(path, parse(source, options));
    expect(fs.readFileSync(path, 'utf8')).toBe(source);
  });
});

test('save writes a tree that edits have made deeper than its input was allowed to be', async () => {
  const document = parse('<a/>', { limits: { depth: 1 } });
  document.root!.append(element('b'));
  await save(path, document);
  expect(fs.readFileSync(path, 'utf8')).toBe('<a><b/></a>');
});

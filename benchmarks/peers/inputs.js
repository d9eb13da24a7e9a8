import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parse } from 'soxtree';
import { article, catalog, drawing, glossary, nonLatinWebPage, webPage } from '../documents.js';

const LARGE_BYTES = 1_000_000;

/**
 * The documents to measure on, as `{ group, name, source, path, bytes }`. Each is saved in `folder` as
 * UTF-8, since most peers read no other encoding.
 */
export function prepareInputs(paths, folder, quick) {
  const documents = [
    ...(paths.length > 0 ? paths.flatMap(filesAt).map(readDocument) : generate(quick)),
    { group: 'tiny', name: 'catalog-1k', text: catalog(900) },
    { group: 'records', name: 'records', text: JSON.stringify(records(quick ? 500 : 20_000)) },
  ];
  return save(documents, join(folder, 'shared-'));
}

/** A job's inputs, as one list for each group of files. A file is there once for each of its cases. */
export function inputsFor(job, shared, { paths, folder, quick }) {
  const own = job.documents?.({ paths, quick }).map((one) => ({ ...one, group: 'own' }));
  const groups = own
    ? [save(own, join(folder, `${job.name}-`))]
    : (job.groups ?? []).map((name) => shared.filter(({ group }) => group === name));
  const withCases = (file) =>
    job
      .cases?.({ name: file.name, text: readFileSync(file.path, 'utf8') })
      .map((one) => ({ ...file, name: `${file.name}: ${one.name}`, case: one })) ?? file;
  return groups.map((files) => files.flatMap(withCases)).filter((inputs) => inputs.length > 0);
}

function save(documents, prefix) {
  return documents.map(({ group, name, text }, index) => {
    const path = prefix + index;
    writeFileSync(path, text);
    return { group, name, source: `${group}/${name}`, path, bytes: Buffer.byteLength(text) };
  });
}

function generate(quick) {
  const sized = (group, makers, kilobytes) =>
    makers.flatMap((make) =>
      kilobytes.map((size) => ({ group, name: `${make.name}-${size}k`, text: make(size * 1000) })),
    );
  return [
    ...sized('large', [catalog, article, glossary], [quick ? 100 : 2500]),
    ...sized('small', [catalog, article, glossary, drawing], quick ? [4] : [4, 15, 60]),
    ...sized('html', [webPage, nonLatinWebPage], quick ? [20] : [20, 100, 400]),
  ];
}

/** Each becomes five elements. */
function records(count) {
  return Array.from({ length: count }, (_, i) => ({
    id: `p${i}`,
    name: i % 10 === 0 ? `Nuts & bolts ${i}` : `Product ${i}`,
    price: `${i % 500}.50`,
    maker: `Maker ${i % 40}`,
    summary: `What there is to say about product number ${i}`,
  }));
}

function filesAt(path) {
  if (!statSync(path).isDirectory()) return [path];
  const folders = ['large', 'xml', 'html'].map((name) => join(path, name)).filter(existsSync);
  return (folders.length > 0 ? folders : [path]).flatMap((folder) =>
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => !entry.isDirectory())
      .map((entry) => join(folder, entry.name)),
  );
}

function readDocument(path) {
  const bytes = readFileSync(path);
  const mode = /\.html?$/i.test(path) ? 'html' : 'xml';
  const size = bytes.length >= LARGE_BYTES ? 'large' : 'small';
  try {
    const text = String(parse(bytes, { mode }))
      .replace(/^\uFEFF/, '')
      .replace(/^(<\?xml[^>]*encoding\s*=\s*["'])[^"']*/, '$1UTF-8');
    return { group: mode === 'html' ? 'html' : size, name: basename(path), text };
  } catch (error) {
    throw new Error(`${path} cannot be measured: ${error.message}`, { cause: error });
  }
}

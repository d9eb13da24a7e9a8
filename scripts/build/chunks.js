// Which modules go into which file. Rolldown places those that are not named here: the ones that
// only other entries than `soxtree` use.
import { relative, resolve, sep } from 'node:path';
import { packageAt } from './packages.js';

const source = (path) => resolve('lib', `${path}.ts`);
const folderOf = (id) => relative('lib', id).split(sep)[0];

/** Modules that stand for something large. */
const LOADERS = new Map([
  [source('encoding/load-legacy-tables'), 'legacy-tables'],
  [source('xpath/fontoxpath/load'), 'fontoxpath'],
]);

/** The file for each folder that `parse` needs. A file imports only from those before it. */
const BUNDLED_PARTS = {
  errors: 'syntax',
  syntax: 'syntax',
  encoding: 'encoding',
  dtd: 'dtd',
  nodes: 'nodes',
  model: 'nodes',
  scanner: 'parser',
  parser: 'parser',
  edit: 'edit',
};

/**
 * For bundlers, which drop what is not used: the core is a few files. That keeps code of
 * one kind together in a bundle, which gzip then makes 1.5 KB smaller than in the order of the imports.
 */
export function portableChunks() {
  return chunksBy(({ lite }) => (id) => {
    if (id === source('syntax/html/reference-names')) return 'reference-names';
    return lite.has(id) ? (BUNDLED_PARTS[folderOf(id)] ?? 'core') : undefined;
  });
}

/**
 * For Node, which compiles every line that it loads. `core` is what a parse of XML takes, `classes` has
 * the other exports of `soxtree` that are not functions, and the rest has a file for each folder.
 */
export function nodeChunks() {
  return chunksBy(({ lite, reachedFrom, infoOf }) => {
    // XPath and the editing methods need these without the parser.
    const htmlTags = reachedFrom('nodes/html/html-tag-context');
    const html = reachedFrom('parser/html/html-reader');
    const core = reachedFrom('parser/parse', 'parser/html/html-reader');
    core.add(source('edit/install'));
    const { neededAtLoad } = infoOf(source('entries/lite')).meta;
    return (id) => {
      if (core.has(id)) return 'core';
      if (neededAtLoad.includes(id)) return 'classes';
      if (htmlTags.has(id)) return 'html-tags';
      if (html.has(id)) return 'html-parser';
      // `load`, and so every command, takes this alone of `stream`.
      if (id === source('stream/chunks')) return 'chunks';
      return lite.has(id) ? folderOf(id) : undefined;
    };
  });
}

/** Rolldown's `codeSplitting`, with `planCore` to name the chunks of what `soxtree/lite` reaches. */
function chunksBy(planCore) {
  let chunkOf;
  function name(id, context) {
    chunkOf ??= plan((one) => context.getModuleInfo(one), planCore);
    return chunkOf(id);
  }
  return { includeDependenciesRecursively: false, groups: [{ name, debugName: 'parts' }] };
}

function plan(infoOf, planCore) {
  /** A module and all that it imports, directly or not, but for what it reaches only by `except`. */
  function reachedFrom(path, except) {
    const ids = new Set([source(path)]);
    for (const id of ids) {
      for (const next of infoOf(id)?.importedIds ?? []) {
        if (except === undefined || next !== source(except)) ids.add(next);
      }
    }
    return ids;
  }
  const full = reachedFrom('entries/index');
  const inCore = planCore({ lite: reachedFrom('entries/lite'), reachedFrom, infoOf });
  return (id) => {
    if (infoOf(id)?.isEntry) return undefined;
    const inlined = packageAt(id);
    if (inlined) return inlined.name === '@exodus/bytes' ? 'legacy-tables' : 'css-select';
    return LOADERS.get(id) ?? inCore(id) ?? (full.has(id) ? 'legacy-encodings' : undefined);
  };
}

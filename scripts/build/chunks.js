// Which modules go into which file. Rollup places those that are not named here: the ones that only
// other entries than `soxtree` use.
import { relative, resolve, sep } from 'node:path';
import { inlinedPackage } from './inline-packages.js';

const compiled = (path) => resolve('build', `${path}.js`);
const folderOf = (id) => relative('build', id).split(sep)[0];

/** Modules that stand for something large, and export only functions. */
const LOADERS = new Map([
  [compiled('encoding/load-legacy-tables'), 'legacy-tables'],
  [compiled('xpath/fontoxpath/load'), 'fontoxpath'],
]);

/** For bundlers, which drop what is not used: the core is one file. */
export function portableChunks() {
  return chunksBy(
    ({ lite }) =>
      (id) =>
        lite.has(id) ? 'core' : undefined,
  );
}

/**
 * For Node, which compiles every line that it loads: `core` is what a parse of XML takes, and the rest of
 * the main entry has a file for each folder, such as `stream`.
 */
export function nodeChunks() {
  return chunksBy(({ lite, reachedFrom }) => {
    // XPath and the editing methods need these without the parser.
    const htmlTags = reachedFrom('nodes/html/html-tag-context');
    const html = reachedFrom('parser/html/html-reader');
    const core = reachedFrom('parser/parse', 'parser/html/html-reader');
    core.add(compiled('edit/install'));
    return (id) => {
      if (core.has(id)) return 'core';
      if (htmlTags.has(id)) return 'html-tags';
      if (html.has(id)) return 'html-parser';
      // `load`, and so every command, takes this alone of `stream`.
      if (id === compiled('stream/chunks')) return 'chunks';
      return lite.has(id) ? folderOf(id) : undefined;
    };
  });
}

const LARGE = [...LOADERS.values()];
/** Loading these does something: each holds an `install.js`. */
const INSTALLING = ['core', 'legacy-encodings'];

/** Which chunks Node loads only when they are used. See commonjs.js. */
export const onNeed = {
  mustWait: (chunk, other) => chunk.name === 'core' || LARGE.includes(other.name),
  mayWait: (chunk, other) =>
    chunk.moduleIds.some((id) => ['cli', 'io', 'xpath'].includes(folderOf(id))) &&
    !INSTALLING.includes(other.name),
  exportsWait: (chunk, other) => ['index', 'lite'].includes(chunk.name) && other.name !== 'core',
};

/** Rollup's `manualChunks`, with `planCore` to name the chunks of what `soxtree/lite` reaches. */
function chunksBy(planCore) {
  let chunkOf;
  return (id, { getModuleInfo }) => {
    chunkOf ??= plan(getModuleInfo, planCore);
    return chunkOf(id);
  };
}

function plan(getModuleInfo, planCore) {
  /** A module and all that it imports, directly or not, but for what it reaches only by `except`. */
  function reachedFrom(path, except) {
    const ids = new Set([compiled(path)]);
    for (const id of ids) {
      for (const next of getModuleInfo(id).importedIds) {
        if (except === undefined || next !== compiled(except)) ids.add(next);
      }
    }
    return ids;
  }
  const full = reachedFrom('entries/index');
  const inCore = planCore({ lite: reachedFrom('entries/lite'), reachedFrom });
  return (id) => {
    if (getModuleInfo(id).isEntry) return undefined;
    const name = inlinedPackage(id);
    if (name !== undefined) return name === '@exodus/bytes' ? 'legacy-tables' : 'css-select';
    return LOADERS.get(id) ?? inCore(id) ?? (full.has(id) ? 'legacy-encodings' : undefined);
  };
}

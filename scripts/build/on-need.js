// Two Rolldown plugins that let Node's build load a chunk only when it is used.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** Loading these chunks installs something, so they cannot wait. */
const INSTALLING = ['core', 'legacy-encodings'];

/**
 * Rolldown's CommonJS starts with `const part = require('./part.cjs')`, and reads `part.name` at
 * each use. This puts a stand-in into that variable, which the first read replaces with the chunk.
 */
export function requireOnNeed() {
  const REQUIRE = /^const ([\w$]+) = (require\("\.[^"]*\/([^"/]+)\.cjs"\));$/gm;
  return {
    name: 'require-on-need',
    renderChunk: (code) =>
      code.replace(REQUIRE, (statement, variable, load, chunk) =>
        INSTALLING.includes(chunk)
          ? statement
          : `let ${variable} = new Proxy({}, { get: (_, name) => (${variable} = ${load})[name] });`,
      ),
  };
}

/**
 * The given modules hand on functions as they load, which would load the chunks of those functions.
 * This gives them functions of the same names and lengths, which call the real ones. The modules from
 * which they take any other value, such as a class, are listed in `meta.neededAtLoad` instead.
 */
export function forwardFunctions(paths) {
  const ids = paths.map((path) => resolve(path));
  return {
    name: 'forward-functions',
    async transform(code, id) {
      if (!ids.includes(resolve(id))) return null;
      const neededAtLoad = [];
      const statements = this.parse(code, { lang: 'ts' }).body.map(async (node) => {
        const original = code.slice(node.start, node.end);
        const names = valuesTakenBy(node);
        if (names.length === 0) return original;
        const target = await this.resolve(node.source.value, id);
        const lengths = functionsIn(this.parse(readFileSync(target.id, 'utf8'), { lang: 'ts' }));
        if (names.every(({ theirs }) => lengths.has(theirs))) {
          return names.map((name) => forwarder(node, name, lengths.get(name.theirs))).join('\n');
        }
        neededAtLoad.push(target.id);
        return original;
      });
      return { code: (await Promise.all(statements)).join('\n'), meta: { neededAtLoad } };
    },
  };
}

/** The values that an `import` or an `export from` names, with their names there and here. */
function valuesTakenBy(node) {
  const isType = ({ importKind, exportKind }) => (importKind ?? exportKind) === 'type';
  if (!node.source || isType(node)) return [];
  return (node.specifiers ?? [])
    .filter((specifier) => !isType(specifier))
    .map(({ imported, local, exported }) =>
      exported
        ? { theirs: local.name, ours: exported.name }
        : { theirs: imported?.name, ours: local.name },
    );
}

/** The `length` of each function that a module declares and exports, by its name. */
function functionsIn({ body }) {
  const isOptional = ({ type }) => type === 'AssignmentPattern' || type === 'RestElement';
  return new Map(
    body
      .filter(({ declaration }) => declaration?.type === 'FunctionDeclaration')
      .map(({ declaration: { id, params } }) => [
        id.name,
        params.some(isOptional) ? params.findIndex(isOptional) : params.length,
      ]),
  );
}

function forwarder({ type, source }, { theirs, ours }, length) {
  const parameters = Array.from({ length }, (_, index) => `_${index}`).join(', ');
  return `import { ${theirs} as ${ours}$real } from '${source.value}';
    ${type === 'ImportDeclaration' ? '' : 'export'} function ${ours}(${parameters}) {
      return ${ours}$real.apply(this, arguments);
    }`;
}

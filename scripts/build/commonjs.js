// Turns Rollup's ES chunks into CommonJS. Rollup's own CommonJS loads every chunk at once, and reads
// each import from an object at every use. Here an import is a constant, as it is in the source, and
// a chunk can wait until it is needed.
import { posix } from 'node:path';

/**
 * A Rollup output plugin. `onNeed` says how one chunk waits for another:
 * - `mustWait(chunk, other)`: until it calls a function. To import anything else is an error.
 * - `mayWait(chunk, other)`: the same, if it imports only functions.
 * - `exportsWait(chunk, other)`: until a name that it exports from the other is read.
 *
 * The chunks named in `commands` stay ES modules, for their top-level `await`.
 */
export function commonJs({ onNeed, commands }) {
  return {
    name: 'commonjs',

    renderDynamicImport: () => ({ left: 'Promise.resolve(require(', right: '))' }),

    generateBundle(_, bundle) {
      const chunks = new Map(
        Object.values(bundle).map((chunk) => {
          const { name, fileName, code, isEntry, moduleIds } = chunk;
          const { body } = this.parse(code);
          return [fileName, { name, fileName, code, isEntry, moduleIds, body }];
        }),
      );
      for (const chunk of chunks.values()) {
        const find = (path) => chunks.get(posix.join(posix.dirname(chunk.fileName), path));
        const code = inAscii(convert(chunk, find, onNeed));
        bundle[chunk.fileName].code =
          chunk.isEntry && commands.includes(chunk.name)
            ? code.replace('\n', `\n${DEFINE_REQUIRE}\n`)
            : `'use strict';\n${code}`;
      }
    },
  };
}

const DEFINE_REQUIRE = `import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);`;

/** A getter that gives way to its value, so that later reads are plain and tests can spy on it. */
const EXPORT_ON_NEED = `function exportOnNeed(name, load) {
  const set = (value) => Object.defineProperty(exports, name, { value, writable: true })[name];
  const get = () => set(load());
  Object.defineProperty(exports, name, { get, set, enumerable: true, configurable: true });
}`;

/**
 * Writes `é` as `\u00e9`: Node loads a file that is all ASCII a tenth faster. After a backslash, or
 * in a raw template, the escape would mean something else, and the file is left as it is.
 */
function inAscii(code) {
  if (/\\[\u0080-\uffff]|\.raw ?`[^`]*[\u0080-\uffff]/.test(code)) return code;
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return code.replace(/[\u0080-\uffff]/g, escape);
}

function convert(chunk, find, onNeed) {
  const exported = [];
  function rewrite(node) {
    const path = node.source?.value;
    const other = path && find(path);
    const load = `require('${path}')`;
    if (node.type === 'ImportDeclaration') {
      const waits = other && importWaits(node, chunk, other, onNeed);
      return waits ? forwarders(node, load) : constants(node, load);
    }
    if (node.type !== 'ExportNamedDeclaration' || node.declaration) {
      throw new Error(`${chunk.fileName}: cannot convert ${node.type}`);
    }
    const waits = other && onNeed.exportsWait(chunk, other);
    const from = `from$${exported.length}`;
    for (const { local, exported: as } of node.specifiers) {
      if (!path) checkConstant(chunk, local.name);
      const line = waits
        ? `exportOnNeed('${as.name}', () => ${load}.${local.name});`
        : `exports.${as.name} = ${path ? `${from}.` : ''}${local.name};`;
      exported.push([as.name, line]);
    }
    return path && !waits ? `const ${from} = ${load};` : '';
  }

  let code = '';
  let position = 0;
  for (const node of chunk.body.filter(({ type }) => /^(?:Import|Export)/.test(type))) {
    code += chunk.code.slice(position, node.start) + rewrite(node);
    position = node.end;
  }
  // In the order of an ES module's keys.
  const exports = exported.sort(([a], [b]) => (a < b ? -1 : 1)).map(([, line]) => line);
  if (exports.some((line) => line.startsWith('exportOnNeed'))) exports.unshift(EXPORT_ON_NEED);
  return [(code + chunk.code.slice(position)).trim(), ...exports, ''].join('\n');
}

/** `import { a as b } from 'x'` becomes `const { a: b } = require('x')`. */
function constants({ specifiers }, load) {
  if (specifiers.length === 0) return `${load};`;
  const lines = [];
  const named = [];
  for (const { type, imported, local } of specifiers) {
    if (type === 'ImportSpecifier') {
      named.push(imported.name === local.name ? local.name : `${imported.name}: ${local.name}`);
    } else if (type === 'ImportDefaultSpecifier') {
      lines.push(`const ${local.name} = ${load}.default ?? ${load};`);
    } else {
      lines.push(`const ${local.name} = ${load};`);
    }
  }
  if (named.length > 0) lines.push(`const { ${named.join(', ')} } = ${load};`);
  return lines.join('\n');
}

function importWaits({ specifiers }, chunk, other, onNeed) {
  const value = specifiers.find(
    ({ imported }) =>
      declarationOf(other, localName(other, imported?.name))?.type !== 'FunctionDeclaration',
  );
  if (!onNeed.mustWait(chunk, other)) {
    return specifiers.length > 0 && value === undefined && onNeed.mayWait(chunk, other);
  }
  if (value === undefined) return true;
  throw new Error(
    `${chunk.fileName} loads ${other.fileName} on need, so it can import only function ` +
      `declarations from it, which ${value.local.name} is not. See scripts/build/chunks.js.`,
  );
}

/** `import { a } from 'x'` becomes a function `a` that loads `x` at its first call. */
function forwarders({ specifiers }, load) {
  const lines = specifiers.map(({ imported, local }) => {
    const loaded = `${local.name}$loaded`;
    const call = `(${loaded} ??= ${load}.${imported.name})(...args)`;
    return `let ${loaded};\nfunction ${local.name}(...args) { return ${call}; }`;
  });
  return lines.join('\n');
}

/** An importer gets a copy, which would miss a later assignment. */
function checkConstant(chunk, name) {
  const declaration = declarationOf(chunk, name);
  if (declaration?.kind !== 'let') return;
  // This is how Rollup keeps the name of a class that it renames.
  if (declaration.declarations[0].init?.type === 'ClassExpression') return;
  throw new Error(`${chunk.fileName} exports the variable ${name}: export a function instead`);
}

function localName({ body }, exportedName) {
  return body
    .flatMap((node) => (node.type === 'ExportNamedDeclaration' ? node.specifiers : []))
    .find(({ exported }) => exported.name === exportedName)?.local.name;
}

function declarationOf({ body }, name) {
  return body.find((node) =>
    (node.declarations ?? [node]).some(({ id }) => id && id.name === name),
  );
}

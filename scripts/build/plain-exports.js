const GETTER =
  /^Object\.defineProperty\(exports, "([\w$]+)", \{[^}]*return ([\w$]+);\s*\}\s*\}\);/gm;
const CONSTANT = /^(?:const|(?:async )?function\*?|var(?= [\w$]+ = class\b)) ([\w$]+)/gm;

/**
 * A Rolldown plugin. Between CommonJS chunks Rolldown exports through getters, which are slow to
 * define and to call. This exports constants, functions and classes as plain properties.
 */
export function plainExports() {
  return {
    name: 'plain-exports',
    renderChunk(code) {
      const constants = new Set(Array.from(code.matchAll(CONSTANT), ([, name]) => name));
      return code.replace(GETTER, (getter, name, local) =>
        constants.has(local) ? `exports.${name} = ${local};` : getter,
      );
    },
  };
}

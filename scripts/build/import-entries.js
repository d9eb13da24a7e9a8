/**
 * A Rolldown plugin that writes, for each named CommonJS entry, an ES module with the same values and
 * its types. So `import` and `require` give one set of classes.
 */
export function importEntries(names) {
  return {
    name: 'import-entries',
    generateBundle(_, bundle) {
      const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
      for (const name of names) {
        const { exports } = bundle[`cjs/${name}.cjs`];
        emit(
          `${name}.js`,
          `import entry from './cjs/${name}.cjs';\n\nexport const { ${exports.join(', ')} } = entry;\n`,
        );
        emit(`${name}.d.ts`, `export * from './types/entries/${name}.js';\n`);
      }
    },
  };
}

import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of lib/, lowest first. A folder imports only from those before it. */
const layers = (
  'errors syntax datatypes encoding dtd scanner nodes model parser edit query build visit copy serialize stream resources ' +
  'extract select xpath xslt object bind dom xmldom d validate io cli entries'
).split(' ');
const packages = {
  encoding: ['@exodus/bytes'],
  select: ['css-select', 'css-what'],
  xpath: ['fontoxpath'],
  dom: ['css-select', 'css-what'],
  object: ['fast-xml-parser', 'fast-xml-builder'],
  io: ['node:'],
  cli: ['node:', 'commander'],
};

/** `up` matches the way from the files to lib/ itself. */
function layerRule(files, up, higher, allowed) {
  const patterns = [
    {
      regex: `^(?!${['\\.', ...allowed].join('|')})`,
      message: `This layer may import only these packages: ${allowed.join(', ') || 'none'}.`,
    },
  ];
  if (higher.length > 0) {
    patterns.push({
      regex: `^${up}(${higher.join('|')})/`,
      message: 'Imports run one way: see docs/architecture.md.',
    });
  }
  const nodeGlobals = allowed.includes('node:') ? [] : ['Buffer', 'process', 'require', 'global'];
  return {
    files,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...nodeGlobals],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'build', 'coverage', 'spec/released'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['playground/page/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['playground/worker/*.js'], languageOptions: { globals: globals.worker } },
  {
    files: ['lib/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/consistent-type-exports': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^_$' }],
      '@typescript-eslint/no-deprecated': 'error',
      // Character codes are compared with the members of an enum throughout.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
      // Patterns that find the characters which XML forbids have to name them.
      'no-control-regex': 'off',
    },
  },
  {
    files: ['spec/**/*.ts'],
    extends: [tseslint.configs.recommended],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-explicit-any': 'off', 'no-control-regex': 'off' },
  },
  layers.flatMap((folder, index) =>
    [1, 2, 3].map((depth) =>
      layerRule(
        [`lib/${folder}/${'*/'.repeat(depth - 1)}*.ts`],
        `(\\.\\./){${depth}}`,
        layers.slice(index + 1),
        packages[folder] ?? [],
      ),
    ),
  ),
);

// The quick run of the specs, on the source. Those that start a process need `npm run build` first.

// Jest on Node 20 cannot `require` an ES module, so the dependencies that ship only as such are
// compiled along with lib/.
const esModules = [
  '@exodus/bytes',
  'boolbase',
  'css-select',
  'css-what',
  'dom-serializer',
  'domelementtype',
  'domhandler',
  'domutils',
  'entities',
  'nth-check',
  'parse5',
];

// In Jest's sandbox each read of a global goes through a proxy. Given to the modules as arguments
// instead, these halve the time of the suite. No module can then declare one at its top level.
const builtIns =
  'Array Infinity Int32Array JSON Map Math Number Object Reflect RegExp Set String Symbol ' +
  'Uint8Array Uint16Array Uint32Array WeakMap WeakSet';

export default {
  roots: ['<rootDir>/spec'],
  testMatch: ['**/*.spec.ts'],
  testPathIgnorePatterns: ['\\.long\\.spec\\.ts$'],
  testTimeout: 60_000,
  // Jest leaves one core free by default, and so would use only one of two.
  maxWorkers: '100%',
  sandboxInjectedGlobals: builtIns.split(' '),
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.[jt]s$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  transformIgnorePatterns: [`/node_modules/(?!(.*/node_modules/)?(${esModules.join('|')})/)`],
};

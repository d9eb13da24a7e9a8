// Generates the API reference in build/api/. It fails if an export or a public member has no doc
// comment, or if an example in a comment is wrong. It reads the published declarations, so a comment
// that does not reach them counts as missing.
// Usage: npm run docs
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Application, Converter, ReflectionKind, TSConfigReader } from 'typedoc';
import { examplesIn, lineAt } from './docs/examples.js';
import { failingSamples, reportFailures } from './docs/samples.js';
import { undocumentedIn } from './docs/undocumented.js';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entryPoints = Object.values(exports).flatMap(({ types }) => types?.require ?? []);

const typedoc = await Application.bootstrap(
  {
    tsconfig: 'scripts/docs/tsconfig.json',
    entryPoints,
    readme: 'none',
    includeVersion: true,
    disableSources: true,
    skipErrorChecking: true,
    // This leaves out what nodes inherit from Array and String.
    excludeExternals: true,
    excludeProtected: true,
    sortEntryPoints: false,
    // TypeDoc's own check for comments would ask for one on each setter, and would pass over the
    // members of a type that is returned but not exported. `undocumentedIn` takes its place.
    validation: { invalidLink: true, notDocumented: false, notExported: false },
  },
  [new TSConfigReader()],
);

// TypeDoc would name each entry after its file.
typedoc.converter.on(Converter.EVENT_CREATE_DECLARATION, (_, reflection) => {
  if (!reflection.kindOf(ReflectionKind.Module)) return;
  reflection.name = reflection.name === 'index' ? 'soxtree' : `soxtree/${reflection.name}`;
});

const entries = typedoc.getEntryPoints();
const project = typedoc.converter.convert(entries);
typedoc.validate(project);
await typedoc.generateDocs(project, 'build/api');
if (typedoc.logger.hasErrors() || typedoc.logger.hasWarnings()) process.exitCode = 1;

const [{ program }] = entries;
const undocumented = undocumentedIn(program, entryPoints).map((declaration) => ({
  path: declaration.getSourceFile().fileName,
  line: lineAt(declaration.getSourceFile(), declaration.getStart()),
  message: `${declaration.name?.getText() ?? 'this declaration'} needs a doc comment in lib/`,
}));
const { samples, failures } = examplesIn(program.getRootFileNames().map(program.getSourceFile));

reportFailures(
  [...undocumented, ...failures, ...(await failingSamples(samples, resolve('.')))],
  `${entryPoints.length} entries, ${samples.length} examples`,
);

// What the two programs, and their commands, have in common.
import { readFileSync } from 'node:fs';
import { Command, CommanderError, Option } from 'commander';
import { encodingArgument, limitArgument } from './arguments.js';
import { BAD_INPUT, BAD_USAGE, report, UsageError } from './failures.js';

const isVersionFlag = (word: string): boolean => word === '-V' || word === '--version';

/** A program whose subcommands, made after this, end through `run`. `bin` is its `import.meta.url`. */
export function createProgram(name: string, bin: string): Command {
  const manifest = readFileSync(new URL('../package.json', bin), 'utf8');
  const program = new Command(name);
  // A word such as `-Verbose` starts with `-V`, and must not end the program as if all were done.
  program.on('option:version', () => {
    if (process.argv.some(isVersionFlag)) return;
    const word = process.argv.find((one) => /^-V./.test(one));
    if (word !== undefined) program.error(`error: unknown option '${word}'`);
  });
  return program
    .version((JSON.parse(manifest) as { version: string }).version)
    .enablePositionalOptions()
    .showHelpAfterError('Use --help to see the options and an example.')
    .exitOverride();
}

/** Adds an example to a command's help. */
export function withExample(command: Command, example: string): Command {
  return command.addHelpText('after', `\nExample:\n  ${example}`);
}

/** Adds the files, as the last argument, and the options for reading them. */
export function readingDocuments(command: Command): Command {
  return command
    .argument('[files...]', 'the files to read; none, or -, for standard input')
    .option('--html', 'read HTML, as for a name that ends in .html or .htm')
    .addOption(new Option('--xml', 'read XML, whatever the name or the doctype').conflicts('html'))
    .option(
      '--encoding <name>',
      'the encoding of the input; by default it is detected',
      encodingArgument,
    )
    .option('--recover', 'read malformed XML as well as possible, and report every fault')
    .option('--html-entities', "accept HTML's entities, such as &nbsp;, in XML")
    .option('--no-namespaces', 'do not check the rules for namespaces')
    .option('--limit <name=n>', 'change a limit, such as depth or entityExpansion', limitArgument);
}

/**
 * `soxtree check a.xml -V` asks for the version. In `soxtree set v -V a.xml`, `-V` is meant as a
 * value.
 */
function asksVersion(program: Command, [name, ...words]: readonly string[]): boolean {
  const command = program.commands.find((one) => one.name() === name);
  if (command === undefined) return false;
  const takesValue = command.registeredArguments.filter(({ required }) => required).length > 1;
  const options = words.includes('--') ? words.slice(0, words.indexOf('--')) : words;
  return options.some(isVersionFlag) && (!takesValue || words.length === 1);
}

/** Runs a program: the exit code is 0 on success, 1 on bad input and 2 on bad usage. */
export async function run(program: Command): Promise<void> {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // Whoever reads the pipe has seen enough.
    if (error.code === 'EPIPE') process.exit();
    report(error, '<stdout>');
    process.exit(BAD_INPUT);
  });
  const words = process.argv.slice(2);
  try {
    await program.parseAsync(asksVersion(program, words) ? ['--version'] : words, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
      return;
    }
    report(error);
    process.exitCode = error instanceof UsageError ? BAD_USAGE : BAD_INPUT;
  }
}

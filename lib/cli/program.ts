import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { BAD_INPUT, BAD_USAGE, report, UsageError } from './failures.js';

/** A program whose subcommands, made after this, end through `run`. `bin` is its `import.meta.url`. */
export function createProgram(name: string, bin: string): Command {
  const manifest = readFileSync(new URL('../package.json', bin), 'utf8');
  return new Command(name)
    .version((JSON.parse(manifest) as { version: string }).version)
    .showHelpAfterError('Use --help to see the options and an example.')
    .exitOverride();
}

/** Adds an example to a command's help. */
export function withExample(command: Command, example: string): Command {
  return command.addHelpText('after', `\nExample:\n  ${example}`);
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
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
      return;
    }
    report(error);
    process.exitCode = error instanceof UsageError ? BAD_USAGE : BAD_INPUT;
  }
}

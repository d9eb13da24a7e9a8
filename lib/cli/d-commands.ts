import { InvalidArgumentError, type Command } from 'commander';
import type { DRecord } from '../d/record.js';
import { codecFor } from '../encoding/codec.js';
import type { ParseError } from '../errors/parse-error.js';
import { encodingArgument, fieldListArgument, nameArgument } from './arguments.js';
import { report, UsageError } from './failures.js';
import { inputsOf, parseOptionsFor, type ReadingFlags } from './input.js';
import { writeAll } from './output.js';
import { readingDocuments, withExample } from './program.js';

// The UTF settings of the D commands: `-D [i/o]datautf=8|16|32`, and the environment.

/** The bits of a code unit, for input (`i`), output (`o`) and both (`''`). */
export type DataUtf = Partial<Record<string, string>>;

export function dataUtfArgument(setting: string, earlier: DataUtf = {}): DataUtf {
  const match = /^([io]?)datautf=(8|16|32)$/.exec(setting);
  if (match) return { ...earlier, [match[1]]: match[2] };
  throw new InvalidArgumentError('Expected datautf, idatautf or odatautf, then =8, =16 or =32.');
}

/**
 * The encoding for one direction. An option takes precedence over a variable, and a setting for one
 * direction over a setting for both.
 */
export function dataEncoding(direction: 'i' | 'o', options: DataUtf = {}): string | undefined {
  const fromOptions = options[direction] ?? options[''];
  if (fromOptions !== undefined) return `utf-${fromOptions}`;
  const variable = [`D${direction}datautf`, 'Ddatautf'].find((name) => process.env[name]);
  if (variable === undefined) return undefined;
  const bits = process.env[variable]!;
  if (!/^(?:8|16|32)$/.test(bits))
    throw new UsageError(`${variable} must be 8, 16 or 32, not ${bits}`);
  return `utf-${bits}`;
}

const RAW_LIST = 'a comma list; a leading ^ means all but these';

interface FromDFlags {
  readonly root: string;
  readonly file: string;
  readonly record: string;
  readonly raw?: (name: string) => boolean;
  readonly D?: DataUtf;
  readonly encoding?: string;
  readonly filename?: boolean;
  readonly escapeNames?: boolean;
}

/** Makes a command into DtoXml. `called` is how it is typed. */
export function defineFromD(command: Command, called: string): Command {
  return withExample(command, `${called} -o library -r book -n abstract books.d > books.xml`)
    .description('convert D-records to XML')
    .argument('[files...]', 'the D-files to read; none, or -, for standard input')
    .option('-o, --root <name>', 'the name of the root element', nameArgument, 'root')
    .option('-f, --file <name>', 'the name of the element for a file', nameArgument, 'file')
    .option('-r, --record <name>', 'the name of the element for a record', nameArgument, 'record')
    .option('-n, --raw <fields>', `write these values as they are: ${RAW_LIST}`, fieldListArgument)
    .option(
      '-D <setting>',
      '[i/o]datautf=8|16|32: the UTF of the input, the output or both',
      dataUtfArgument,
    )
    .option(
      '--encoding <name>',
      'the encoding of input without a byte order mark, such as windows-1252',
      encodingArgument,
    )
    .option('--filename', 'give each file element a filename attribute')
    .option('--escape-names', 'write a name that XML forbids with _xHHHH_ escapes')
    .addHelpText('after', '\nEnvironment:\n  Ddatautf, Didatautf, Dodatautf: as -D, which wins')
    .action(fromD);
}

async function fromD(files: string[], flags: FromDFlags): Promise<void> {
  const { dToXmlStream } = await import('../d/import.js');
  const inputs = inputsOf(files);
  const codec = codecFor(dataEncoding('o', flags.D) ?? 'utf-8')!;
  const chunks = dToXmlStream(inputs, {
    ...flags,
    encoding: flags.encoding ?? dataEncoding('i', flags.D),
    names: inputs.map((input) => input.name),
    filenames: flags.filename ? inputs.map((input) => input.path) : undefined,
    onWarning: ({ message, reason }: ParseError) =>
      report(message.replace(reason, () => `warning: ${reason}`)),
  });
  let mark = codec.width > 1 ? '\ufeff' : '';
  await writeAll(chunks, (text) => {
    const bytes = codec.encode(mark + text);
    mark = '';
    return bytes;
  });
}

interface ToDFlags extends ReadingFlags {
  readonly record: string;
  readonly raw?: (name: string) => boolean;
  readonly escapeNames?: boolean;
}

export function addToD(program: Command): void {
  const command = program
    .command('to-d')
    .description('convert XML of any size to D-records')
    .option('-r, --record <pattern>', 'the records: a name, {uri}local or *', 'record')
    .option(
      '-n, --raw <fields>',
      `give the markup of these, not their text: ${RAW_LIST}`,
      fieldListArgument,
    )
    .option('--escape-names', 'read the escapes of from-d --escape-names back');
  withExample(readingDocuments(command), 'soxtree to-d --record item feed.xml').action(
    async (files: string[], flags: ToDFlags) => {
      const { stringifyDStream } = await import('../d/record.js');
      await writeAll(stringifyDStream(recordsIn(files, flags)));
    },
  );
}

async function* recordsIn(files: string[], flags: ToDFlags): AsyncGenerator<DRecord, void> {
  const { xmlToDStream } = await import('../d/export.js');
  const { record, raw, escapeNames } = flags;
  for (const input of inputsOf(files)) {
    // DtoXml writes a prefix whether or not a field declares it, and `to-d` must be able to read
    // such output.
    const options = {
      ...(await parseOptionsFor(input, flags)),
      namespaces: false,
      record,
      raw,
      escapeNames,
    };
    let found = false;
    let empty = 0;
    for await (const fields of xmlToDStream(input, options)) {
      found = true;
      if (fields.length === 0) empty++;
      yield fields;
    }
    if (!found)
      report(`${input.name}: warning: no element matches ${record}; name one with --record`);
    if (empty > 0) report(`${input.name}: warning: D cannot hold empty records; ${empty} left out`);
  }
}

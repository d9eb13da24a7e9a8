// The commands of `soxtree` for XML and HTML. A command's code is loaded only when the command is
// run.
import { Option, type Command } from 'commander';
import {
  attributeArgument,
  indentArgument,
  namespaceArgument,
  parameterArgument,
  urlArgument,
} from './arguments.js';
import type * as Editing from './editing.js';
import type * as Json from './json-commands.js';
import { readingDocuments, withExample } from './program.js';
import type * as Reading from './reading.js';

type Action = (...values: unknown[]) => Promise<void>;

function reading(name: keyof typeof Reading): Action {
  return async (...values) => ((await import('./reading.js'))[name] as Action)(...values);
}

function editing(name: keyof typeof Editing): Action {
  return async (...values) => ((await import('./editing.js'))[name] as Action)(...values);
}

function converting(name: keyof typeof Json): Action {
  return async (...values) => ((await import('./json-commands.js'))[name] as Action)(...values);
}

function finish(command: Command, example: string, action: Action): void {
  withExample(readingDocuments(command), `soxtree ${command.name()} ${example}`).action(action);
}

function querying(command: Command): Command {
  const version = new Option('--xpath-version <version>', 'the query is XPath of this version');
  return command
    .argument('<query>', 'a CSS selector, or with --xpath an XPath expression')
    .option('-x, --xpath', 'the query is XPath, by default 3.1')
    .addOption(version.choices(['1.0', '3.1']).implies({ xpath: true }))
    .option(
      '--namespace <prefix=uri>',
      'bind a prefix for XPath; =uri binds the default',
      namespaceArgument,
    );
}

function writing(command: Command): Command {
  return command
    .option('-i, --in-place', 'replace the files, atomically')
    .option('--diff', 'print what would change as a unified diff, and change no file');
}

function takingText(command: Command): Command {
  return command.showHelpAfterError(
    'Use --help to see the options and an example. A value that starts with - goes after --.',
  );
}

function extracting(command: Command): Command {
  return command.option(
    '--main',
    "only a page's main content, without menus, banners and the like",
  );
}

function withAddress(command: Command): Command {
  return command.option('--url <url>', "the page's address, to make links absolute", urlArgument);
}

export function addReadingCommands(program: Command): void {
  const check = program
    .command('check')
    .description('check that files of any size are well-formed; errors are file:line:column');
  finish(check, 'pom.xml src/*.svg', reading('check'));

  const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  const validate = program
    .command('validate')
    .description('check files against an XML Schema or their DTD; errors are file:line:column')
    .option('--schema <file>', 'an XSD 1.0 file or URL; several make one schema', repeatable)
    .option('--dtd', "check against each file's own DTD, and read the local files that it names")
    .option('--map <url=file>', 'read this file for a URL, a namespace or a public id', repeatable);
  finish(validate, '--schema invoice.xsd invoices/*.xml', async (...values) =>
    ((await import('./validating.js')).validate as Action)(...values),
  );

  const body = extracting(program.command('body')).description("print an HTML page's body");
  finish(body, 'page.html', reading('body'));

  const text = extracting(program.command('text')).description(
    'print the text: of HTML as a reader sees it, of XML exactly',
  );
  finish(text, '--main page.html', reading('text'));

  const markdown = withAddress(extracting(program.command('markdown'))).description(
    'print an HTML page as Markdown',
  );
  finish(markdown, '--main page.html', reading('markdown'));

  const readable = new Option('-r, --readable', 'print the text of each match as a reader sees it');
  const select = querying(program.command('select'))
    .description('print what a query matches')
    .option('-t, --text', 'print the text of each match, not its markup')
    .addOption(readable.conflicts('attribute'))
    .option('-a, --attribute <name>', 'print this attribute of each match that has it')
    .option('--standalone', 'give each element the namespace declarations that it needs');
  finish(select, "-t 'dependency > artifactId' pom.xml", reading('select'));

  const toJson = program
    .command('to-json')
    .description('print a document as JSON, with attributes as @_name and every value a string');
  finish(toJson, 'pom.xml', converting('toJson'));

  const fromJson = program
    .command('from-json')
    .description('print JSON in the shape of to-json as an XML document')
    .argument('[files...]', 'the files to read; none, or -, for standard input');
  withExample(fromJson, 'soxtree from-json pom.json').action(converting('fromJson'));
}

export function addEditingCommands(program: Command): void {
  const set = takingText(querying(program.command('set')))
    .argument('<value>', 'the new text, or the new value of the attribute')
    .description('set the text or an attribute of what matches; nothing else changes')
    .option('-a, --attribute <name>', 'set this attribute, not the text', attributeArgument)
    .option('--create', "add the query's last step, as in 'parent > child', where it is missing");
  finish(writing(set), "-i 'project > version' 2.0.0 pom.xml", editing('set'));

  const remove = querying(program.command('remove'))
    .description('remove what matches, with the lines that it has to itself')
    .option('-a, --attribute <name>', 'remove this attribute, not the element', attributeArgument);
  finish(writing(remove), "-i 'script, iframe' page.html", editing('remove'));

  const append = takingText(querying(program.command('append')))
    .argument('<markup>', 'what to add; it is indented like its new neighbours')
    .description('add markup at the end of each element that matches, or beside it')
    .addOption(new Option('--before', 'add it before each match').conflicts('after'))
    .option('--after', 'add it after each match');
  finish(writing(append), "-i modules '<module>api</module>' pom.xml", editing('append'));

  const move = querying(program.command('move'))
    .argument('<target>', 'a query for the one element that they go into')
    .description('move what matches, with its comments, to the end of the target or beside it')
    .addOption(new Option('--before', 'put it before the target').conflicts('after'))
    .option('--after', 'put it after the target');
  finish(writing(move), '-i --after licenses developers pom.xml', editing('move'));

  const rename = querying(program.command('rename'))
    .argument('<name>', 'the new name')
    .description('rename the elements or attributes that match')
    .option('-a, --attribute <name>', 'rename this attribute, not the element', attributeArgument);
  finish(writing(rename), '-i b strong page.html', editing('rename'));

  const format = program
    .command('format')
    .description('indent the markup; mixed content and preserved space stay as they are')
    .option('--indent <n>', 'a number of spaces, or "tab" (default: 2)', indentArgument)
    .option('--compact', 'take the indentation out instead');
  finish(writing(format), '--indent 4 -i layout.xml', editing('format'));
}

export function addXslt(program: Command): void {
  const command = program
    .command('xslt')
    .argument('<sheet>', 'the stylesheet')
    .description('transform files by a stylesheet of XSLT 1.0')
    .option('--param <name=value>', 'give a parameter this string', parameterArgument)
    .option('--keep-spelling', 'write what is copied exactly as the input has it');
  const action: Action = async (...values) =>
    ((await import('./xslt.js')).xslt as Action)(...values);
  finish(command, '--param title=Stock report.xsl stock.xml', action);
}

// `soxtree xslt`
import { ParseError } from '../errors/parse-error.js';
import { loadStylesheet } from '../io/load-stylesheet.js';
import { BAD_INPUT, report } from './failures.js';
import { forEachInput, readDocument, type ReadingFlags } from './input.js';
import { asLines, write } from './output.js';

interface XsltFlags extends ReadingFlags {
  readonly param?: Record<string, string>;
  readonly keepSpelling?: boolean;
}

export async function xslt(path: string, files: string[], flags: XsltFlags): Promise<void> {
  const sheet = await loadStylesheet(path).catch(reportSheet);
  if (sheet === undefined) return;
  const options = { parameters: flags.param, keepSpelling: flags.keepSpelling, onMessage: report };
  await forEachInput(files, async (input) => {
    const result = sheet.rendering(await readDocument(input, flags), options);
    const isExact = result.mode === undefined || flags.keepSpelling;
    await write(sheet.encode(isExact ? result : { ...result, text: asLines(result.text) }));
  });
}

/** Flags such as `--recover` are for the files, so an error in the stylesheet must not suggest them. */
function reportSheet(error: unknown): undefined {
  if (!(error instanceof ParseError)) throw error;
  report(error.messageWith(() => undefined));
  process.exitCode = BAD_INPUT;
  return undefined;
}

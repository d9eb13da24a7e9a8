// Runs the page's jobs away from its thread, so that the page can end one that never finishes.
import { parse, ParseError, parseHTML } from 'soxtree';
import { jobs } from './jobs.js';
import { positionInVisitor } from './visitor.js';

/** A browser is slow to lay out more text than this. */
const MOST_CHARACTERS = 100_000;

self.onmessage = ({ data: request }) => {
  let log = '';
  const outcome = run(request, (message) => {
    if (log.length <= MOST_CHARACTERS) log += `${message}\n`;
  });
  const { text, diff, matches } = outcome;
  for (const match of matches ?? []) {
    match.text = shortened(match.text, Math.floor(MOST_CHARACTERS / matches.length));
  }
  self.postMessage({
    ...outcome,
    text: shortened(text),
    diff: shortened(diff),
    log: shortened(log),
  });
};

function run(request, log) {
  let document;
  try {
    document = (request.mode === 'html' ? parseHTML : parse)(request.source);
    return jobs[request.job](document, request, log);
  } catch (error) {
    const input = document === undefined ? 'source' : 'program';
    const text = error instanceof ParseError ? error.message : String(error);
    const { line, column } = positionOf(error, input === 'program' && request.job) ?? {};
    return {
      summary: input === 'source' ? 'The document cannot be read.' : 'There is an error.',
      errors: [{ input, text, line, column }],
    };
  }
}

/** Where an error is in the program of a job or, without a job, in the document. */
function positionOf(error, job) {
  // If a visitor calls the parser, the line of a ParseError is not a line of the visitor.
  if (job === 'visitor') return positionInVisitor(error);
  if (error instanceof ParseError) return error;
  // A syntax error of XPath 3.1 has its position only in its message.
  const [, line, column] = (job === 'xpath' && /at <>:(\d+):(\d+)/.exec(error.message)) || [];
  return line && { line: Number(line), column: Number(column) };
}

function shortened(text, length = MOST_CHARACTERS) {
  if (text === undefined || text.length <= length) return text;
  return `${text.slice(0, length)}\n… (cut after ${length} characters)`;
}

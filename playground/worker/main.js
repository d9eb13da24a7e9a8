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
    const isParseError = error instanceof ParseError;
    // If a visitor calls the parser, the line of a ParseError is not a line of the visitor.
    const isInVisitor = input === 'program' && request.job === 'visitor';
    const { line, column } = (isInVisitor ? positionInVisitor(error) : isParseError && error) || {};
    return {
      summary: input === 'source' ? 'The document cannot be read.' : 'There is an error.',
      errors: [{ input, text: isParseError ? error.message : String(error), line, column }],
    };
  }
}

function shortened(text, length = MOST_CHARACTERS) {
  if (text === undefined || text.length <= length) return text;
  return `${text.slice(0, length)}\n… (cut after ${length} characters)`;
}

import { kindOf, optionsOf } from '../../errors/kind-of.js';
import { Document } from '../../nodes/document.js';
import { locateRange } from '../../query/locate.js';
import type { ValidationError } from '../errors.js';
import { Findings, type Whereabouts } from '../instance/findings.js';
import { checkSingleRoot, TreeFeed } from '../instance/tree-feed.js';
import { DEFAULT_MAX_ERRORS, maxErrorsOf, type ValidateOptions } from '../options.js';
import { DtdRules } from './dtd-rules.js';
import { DtdValidator, READ_HINT } from './dtd-validator.js';
import { readDtd } from './read-dtd.js';

/**
 * Returns the errors of a document against its own DTD, in document order. The list is empty if it
 * is valid. An external DTD is read through the `resolveEntity` that the document was parsed with.
 * @example
 * ```ts
 * import { parse } from 'soxtree';
 * import { validateDTD } from 'soxtree/validate';
 *
 * const [error] = validateDTD(parse('<!DOCTYPE a [<!ELEMENT a EMPTY>]><a>x</a>'));
 * error.code; // => 'vc-element-valid'
 * ```
 */
export function validateDTD(document: Document, options?: ValidateOptions): ValidationError[] {
  if (!(document instanceof Document))
    throw new TypeError(`validateDTD takes a Document, not ${kindOf(document)}`);
  checkSingleRoot(document);
  const feed = new TreeFeed(document);
  const findings = new Findings(
    feed,
    maxErrorsOf(optionsOf(options, 'validateDTD'), DEFAULT_MAX_ERRORS),
  );
  const doctype = document.children().find((node) => node.isDoctype());
  const inDoctype = (offset = 0): Whereabouts => ({
    site: () => feed.spots.at(locateRange(doctype ?? document.root!).start.offset + offset),
    node: undefined,
    path: '/',
    attribute: undefined,
  });
  if (doctype === undefined) {
    findings.add(
      inDoctype(),
      'missing-doctype',
      'the document has no doctype, and so no DTD to be valid against',
    );
    return findings.take();
  }
  const { parseOptions = {}, root } = document;
  const { context } = root!.startTag;
  const dtd = readDtd(
    doctype.markup,
    parseOptions,
    context.mode === 'xml' && context.dtd?.standalone === true,
  );
  if (dtd.unread !== undefined) {
    findings.add(
      inDoctype(),
      'unread-entity',
      `${dtd.unread} was not read, so the DTD is not known`,
      READ_HINT,
    );
    return findings.take();
  }
  for (const { code, reason, offset } of dtd.faults) findings.add(inDoctype(offset), code, reason);
  const rules = new DtdRules(dtd, parseOptions.namespaces ?? true, (declaration, code, reason) =>
    findings.add(inDoctype(dtd.sources.get(declaration)!.offset), code, reason),
  );
  feed.run(new DtdValidator(rules, dtd.name, findings));
  return findings.take();
}

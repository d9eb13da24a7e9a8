import type { Report } from '../errors/fault.js';
import { Locator } from '../errors/locator.js';
import type { DoctypeData } from './declarations.js';
import { DoctypeParser } from './doctype-parser.js';
import { Dtd } from './dtd.js';
import { Entities } from './entities.js';

/** What a doctype that stands alone says, as far as it can be read. */
export function readDoctype(markup: string): DoctypeData {
  const report: Report = (fault) => {
    if (fault.kind === 'limit') throw new Locator(markup).error(fault);
  };
  const entities = new Entities(new Dtd(), {}, report);
  const options = { offset: 0, base: undefined, namespaces: false, entities, report };
  return new DoctypeParser(markup.replace(/^<!doctype/i, '<!DOCTYPE'), options).parse();
}

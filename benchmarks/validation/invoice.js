import { loadSuite } from '../../scripts/corpus/xsd-suites.js';

export const SCHEMA = 'ubl/ubl/schemas/maindoc/UBL-Invoice-2.1.xsd';

/** The suite that has UBL, and its sample invoice as the parts before, of and after its lines. */
export function loadInvoice(dir) {
  const suite = loadSuite(dir, 'real');
  const sample = suite.read('ubl/ubl/samples/UBL-Invoice-2.1-Example.xml');
  if (sample === undefined) return undefined;
  const [, head, lines, tail] = /^([^]*?)(<cac:InvoiceLine>[^]*<\/cac:InvoiceLine>\s*)([^]*)$/.exec(
    sample,
  );
  return { suite, head, lines, tail };
}

/** The CPU time of some work, in milliseconds. */
export async function cpuTime(work) {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return { milliseconds: (user + system) / 1000 };
}

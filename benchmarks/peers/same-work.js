import { parse } from 'soxtree';
import { read } from './libraries/soxtree.js';
import { Reading } from './reading.js';

/** HTML parsers rightly differ a little: one adds the `tbody` that another leaves out. */
const ELEMENT_TOLERANCE = { xml: 0, html: 0.05 };
/** Few peers apply a DTD, and libxml2 does not count `xmlns` among the attributes. */
const CHARACTER_TOLERANCE = 0.02;

function countsOf(evidence, mode) {
  if (evidence.output === undefined) return evidence;
  const reading = new Reading(true);
  read(parse(evidence.output, { mode, recover: true }), reading);
  return { elements: reading.elements };
}

/**
 * Compares each peer's evidence for one file with soxtree's, and returns `{ peer, leftOut, reason }`
 * for those that differ. A peer that read less than soxtree stays in, to soxtree's cost.
 * @throws if soxtree failed, or no peer bears out what it did.
 */
export function differences({ soxtree, ...peers }, format, file) {
  if (soxtree.error) throw new Error(`soxtree failed on ${file}: ${soxtree.error}`);
  const ours = countsOf(soxtree, format);
  const found = Object.entries(peers).flatMap(([peer, evidence]) => {
    if (evidence.error) return { peer, leftOut: true, reason: `fails: ${evidence.error}` };
    const { elements, characters } = countsOf(evidence, format);
    if (Math.abs(elements / ours.elements - 1) > ELEMENT_TOLERANCE[format]) {
      return { peer, leftOut: true, reason: `${elements} elements, not ${ours.elements}` };
    }
    if (Math.abs(characters / ours.characters - 1) > CHARACTER_TOLERANCE) {
      const reason = `${characters} characters, not ${ours.characters}`;
      return { peer, leftOut: characters > ours.characters, reason };
    }
    return [];
  });
  if (Object.keys(peers).every((name) => name === 'floor' || isLeftOut(name, found))) {
    const reasons = found.map(({ peer, reason }) => `${peer}: ${reason}`).join('; ');
    throw new Error(`No peer did the same work as soxtree on ${file} (${reasons})`);
  }
  return found;
}

export function isLeftOut(name, found) {
  return found.some(({ peer, leftOut }) => leftOut && peer === name);
}

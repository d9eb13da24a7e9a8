import { isDeepStrictEqual } from 'node:util';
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
 * A job's `differ` for evidence that is `{ elements, characters? }` or `{ output }`. A peer that read
 * less than soxtree stays in, to soxtree's cost.
 */
export function comparable(format) {
  return (ourEvidence, theirEvidence) => {
    const ours = countsOf(ourEvidence, format);
    const { elements, characters } = countsOf(theirEvidence, format);
    if (Math.abs(elements / ours.elements - 1) > ELEMENT_TOLERANCE[format]) {
      return { leftOut: true, reason: `${elements} elements, not ${ours.elements}` };
    }
    if (Math.abs(characters / ours.characters - 1) > CHARACTER_TOLERANCE) {
      const reason = `${characters} characters, not ${ours.characters}`;
      return { leftOut: characters > ours.characters, reason };
    }
    return undefined;
  };
}

function unequal(ours, theirs) {
  if (isDeepStrictEqual(ours, theirs)) return undefined;
  const [wanted, found] = [ours, theirs].map((value) => JSON.stringify(value)?.slice(0, 60));
  return { leftOut: true, reason: `${found}, not ${wanted}` };
}

/**
 * Compares each peer's `{ evidence }` or `{ error }` for one input with soxtree's, and returns
 * `{ peer, leftOut, reason }` for those that differ.
 * @throws if soxtree failed, or no rival bears out what it did.
 */
export function differences({ soxtree, ...peers }, { rows, differ = unequal }, input) {
  if (soxtree.error) throw new Error(`soxtree failed on ${input}: ${soxtree.error}`);
  if (soxtree.evidence === undefined) throw new Error(`soxtree gave no evidence on ${input}`);
  const found = Object.entries(peers).flatMap(([peer, { error, evidence }]) => {
    if (error) return { peer, leftOut: true, reason: `fails: ${error}` };
    const difference = differ(soxtree.evidence, evidence);
    return difference ? { peer, ...difference } : [];
  });
  const rivals = rows.filter(({ rival }) => rival !== false).flatMap((row) => row.peers);
  if (rivals.every((name) => isLeftOut(name, found))) {
    const reasons = found.map(({ peer, reason }) => `${peer}: ${reason}`).join('; ');
    throw new Error(`No peer did the same work as soxtree on ${input} (${reasons})`);
  }
  return found;
}

export function isLeftOut(name, found) {
  return found.some(({ peer, leftOut }) => leftOut && peer === name);
}

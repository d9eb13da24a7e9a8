import type { Fault } from '../errors/parse-error.js';

/** Bounds on what a document may demand. Going past one throws a `LimitError`, even under `recover`. */
export interface Limits {
  /** How deep elements may nest. Default 100,000 in XML; HTML has no limit unless one is given. */
  readonly depth?: number;
  /** How deep entities may nest. Default 64. */
  readonly entityDepth?: number;
  /**
   * How many characters entities and attribute defaults may add in all. The default is the larger
   * of 8 Mi and 20 times the input so far, so that a large file may use many small entities.
   * Under `expandEntities`, they may also add one tag, comment or the like for each 32 of these
   * characters, and 262,144 in any case.
   */
  readonly entityExpansion?: number;
  /** How long one tag, text or comment in a stream may be. Default 256 Mi characters. */
  readonly pieceLength?: number;
}

export const DEFAULT_DEPTH = 100_000;
export const DEFAULT_ENTITY_DEPTH = 64;
export const DEFAULT_PIECE_LENGTH = 256 * 1024 * 1024;

export function defaultEntityExpansion(inputLength: number): number {
  return Math.max(8 * 1024 * 1024, 20 * inputLength);
}

/** How many tags and the like entities may add to a tree, given the limit on their characters. */
export function entityMarkupLimit(entityExpansion: number): number {
  return Math.floor(Math.max(entityExpansion, defaultEntityExpansion(0)) / 32);
}

const BREACHES: Readonly<Record<keyof Limits, [code: string, reason: string]>> = {
  depth: ['depth-limit', 'elements nest more than # deep'],
  entityDepth: ['entity-depth-limit', 'entities nest more than # deep'],
  entityExpansion: [
    'entity-expansion-limit',
    'entities and attribute defaults expand to more than # characters',
  ],
  pieceLength: ['piece-length-limit', 'one piece of the stream is longer than # characters'],
};

/** The fault for going past a limit. */
export function limitFault(limit: keyof Limits, value: number, offset: number): Fault {
  const [code, breach] = BREACHES[limit];
  const name = `limits.${limit}`;
  const hint = { name, text: `raise ${name} if you trust the input` };
  return { code, reason: breach.replace('#', String(value)), hint, offset, kind: 'limit' };
}

/** The fault for going past `entityMarkupLimit`. */
export function entityMarkupFault(value: number, offset: number): Fault {
  const reason = `entities expand to more than ${value} tags and other markup`;
  return { ...limitFault('entityExpansion', value, offset), reason };
}

import { plainElement, type Particle } from '../components.js';
import type { ComponentNames } from '../names.js';
import { ANY_SIMPLE_TYPE } from '../types/simple-type.js';

/** How deep groups may nest, and definitions may build on each other. */
export const MOST_LEVELS = 400;

/**
 * The particle for a well-formed model in a DTD's notation, such as `(a,(b|c)*)`. Its names are in
 * no namespace. It is `undefined` if the groups nest too deep.
 */
export function readModel(model: string, names: ComponentNames): Particle | undefined {
  const open = [{ kind: 'sequence' as 'sequence' | 'choice', particles: [] as Particle[] }];
  for (const [, token, sign] of model.matchAll(/([(),|]|[^(),|?*+]+)([?*+]?)/g)) {
    if (token === '(') {
      if (open.push({ kind: 'sequence', particles: [] }) > MOST_LEVELS) return undefined;
    } else if (token === '|') {
      open.at(-1)!.kind = 'choice';
    } else if (token !== ',' && token !== '#PCDATA') {
      const term =
        token === ')' ? open.pop()! : plainElement(names.intern('', token), ANY_SIMPLE_TYPE);
      const min = sign === '?' || sign === '*' ? 0 : 1;
      open.at(-1)!.particles.push({ min, max: sign === '*' || sign === '+' ? Infinity : 1, term });
    }
  }
  return { min: 1, max: 1, term: open[0] };
}

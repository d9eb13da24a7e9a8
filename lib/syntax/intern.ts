import { detach } from './detach.js';

/**
 * V8's one copy of a text, as it keeps them for property names and literals. Two such strings are
 * compared by their addresses alone. Like a detached one, it holds on to nothing else.
 */
export function intern(text: string): string {
  const holder = Object.create(null) as Record<string, boolean>;
  holder[detach(text)] = true;
  return Object.keys(holder)[0];
}

// The source of a well-formed tag. The commonest tags share one string, which saves time and memory.
import { Char } from '../syntax/characters.js';
import type { Name } from './name.js';

export function startTagSource(source: string, start: number, end: number, name: Name): string {
  return end - start === name.length + 2 ? name.startTag : source.slice(start, end);
}

export function endTagSource(source: string, start: number, end: number, name: Name): string {
  const extra = end - start - name.length - 3;
  if (extra === 0) return name.endTag;
  const endsLine = extra === 1 && source.charCodeAt(end - 1) === Char.LineFeed;
  return endsLine ? name.endTagLine : source.slice(start, end);
}

// The names of the authors, from the text of a page.
import type { ArticleOutline, Box } from '../main/outline.js';
import { classOf, glanceAt } from '../parts/glance.js';
import { readableText } from '../readable-text.js';
import type { Heading } from './heading.js';
import { clean } from './statements.js';

const AUTHOR_NAME = /author(?!i[tz])|byline|\bautor|auteur|\bwriter|\bbyl\b/i;
const NOT_A_NAME =
  /bio\b|desc|avatar|image|photo|follow|social|twitter|date|time|job|role|label|position/i;
/** What comes before the names, in the commonest languages of the web. */
const BY =
  /^(?:(?:(?:written|authored|posted|published|story|words|text|reporting) )?by\b:?|(?:von|par|por|door|av)(?:\s|$)|(?:authors?|autor(?:in)?|auteur|作者|文|著者|記者) ?[:：／/])\s*/i;
/** What comes after them: a date, a handle, an address, or anything behind a separator. */
const AFTER_NAMES =
  /\s*(?:[|｜•·⋅/／]|\(?@|\s[-–—](?:\s|$)|\bhttps?:|\b(?:on|am|le|in|for|last)\s|updated|published|posted|(?:\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.? )?\d).*/i;
const LONGEST = 120;

/** Joins stated names. Where a name belongs, a page may give the address of a profile, or a dot. */
export function joinNames(values: readonly unknown[]): string | undefined {
  const names = values
    .map((value) => clean(value)?.replace(/^by:? | [-|–] https?:.*/gi, ''))
    .filter((name) => name && /\p{L}/u.test(name) && !/^(?:https?:)?\/\/|\{\{/.test(name));
  return [...new Set(names)].join(', ') || undefined;
}

/** The names in what is called the author or the byline, or in a line that starts with "By". */
export function shownByline({ boxes }: ArticleOutline, heading: Heading): string | undefined {
  const marked = boxes.filter(
    (box) => box.names !== '' && AUTHOR_NAME.test(box.names) && heading.isOwn(box),
  );
  const near = marked.filter((box) => heading.isNear(box));
  return firstNames(near) ?? namesAfterBy(heading) ?? firstNames(marked);
}

/** The names in the first box that has any, and in those like it on the same line. */
function firstNames(boxes: readonly Box[]): string | undefined {
  for (const box of boxes) {
    if (namesIn(box).length === 0) continue;
    const twins = boxes.filter(
      ({ names, position }) => names === box.names && position === box.position,
    );
    return joinNames(twins.flatMap(namesIn));
  }
  return undefined;
}

function namesIn({ element, names, first, end }: Box): string[] {
  const glance = end - first > 3 || NOT_A_NAME.test(names) ? undefined : glanceAt(element!);
  if (glance === undefined || glance.text === '') return [];
  const inner = glance.elements.slice(1);
  const named = inner.filter(
    (one) => one.getAttribute('itemprop') === 'name' || /name|\bfn\b/i.test(classOf(one)),
  );
  const linked = inner.filter(
    (one) => one.localName === 'a' && AUTHOR_NAME.test(one.startTag.markup),
  );
  for (const elements of [named, linked, [element!]]) {
    const found = elements.flatMap((one) => nameIn(readableText(one)) ?? []);
    if (found.length > 0) return found;
  }
  return [];
}

function namesAfterBy(heading: Heading): string | undefined {
  for (const { text } of heading.blocks) {
    const line = text.length > LONGEST ? '' : text.replace(/^.*?\d.*? (?=by )/i, '');
    const name = BY.test(line) && !/[a-z]{3}[.!?]$/.test(line) ? nameIn(line) : undefined;
    if (name !== undefined && !/^\p{Ll}+ /u.test(name)) return name;
  }
  return undefined;
}

function nameIn(text: string): string | undefined {
  const line = text
    .trim()
    .replace(BY, '')
    .split('\n')[0]
    .slice(0, 2 * LONGEST);
  const name = line.replace(AFTER_NAMES, '').replace(/[\s,;:–—-]+$/, '');
  const isLabel = /^(?:about|authors?|follow|view|more|posts?|share|full bio|by)\b/i.test(name);
  // A name has at most two small words in a row, as "van der" is.
  if (/(?:(?:^| )\p{Ll}+(?= |$)){3}|[$:]/u.test(name)) return undefined;
  return !isLabel && name.length < LONGEST && /\p{L}.*\p{L}/u.test(name) ? name : undefined;
}

// The date of an article, from the text of a page or from its address.
import { In, type ArticleOutline, type Box } from '../main/outline.js';
import { glanceAt } from '../parts/glance.js';
import type { Heading } from './heading.js';
import { tidy } from './statements.js';

const YEAR = String.raw`(?<year>(?:19|20)\d\d)(?!\d)`;
const DAY = String.raw`(?<!\d)(?<day>\d\d?)(?:st|nd|rd|th|er)?`;
const MONTH = String.raw`(?<month>[A-Za-z\xc0-\u052f]{3,12})\.?`;
const FORMS = [
  String.raw`(?<!\d)${YEAR} ?[-/.年년] ?(?<month>\d\d?) ?[-/.月월] ?${DAY}(?!\d)`,
  String.raw`${MONTH} ${DAY},? ${YEAR}`,
  String.raw`${DAY}\.?[ -](?:of |de )?${MONTH},?[ -](?:de )?${YEAR}`,
  String.raw`${DAY}(?<sign>[./-]) ?(?<month>\d\d?)[./-] ?${YEAR}`,
].map((source) => new RegExp(source));
const ENGLISH_MONTHS =
  'january february march april may june july august september october november december';
const DATE_NAME = /(?<!up|candi|vali)date|publish|posted|timestamp|datum/i;
const CHANGED = /updat|modif|aktualis|更新/i;
/** A longer line is a sentence, whose date is that of some event. */
const LONGEST = 120;

/** The date near the headline, or failing that in what is marked as a date anywhere in the article. */
export function shownDate(
  { boxes }: ArticleOutline,
  heading: Heading,
  language: string | undefined,
): string | undefined {
  const read = (text: string): string | undefined =>
    text.length > LONGEST ? undefined : dateIn(text, language);
  const dateOf = ({ element }: Box): string | undefined => {
    const stated = tidy(element!.getAttribute('datetime'));
    if (stated !== undefined && /\d{4}/.test(stated)) return stated;
    return read(tidy(glanceAt(element!)?.text) ?? '') ?? read(element!.getAttribute('title') ?? '');
  };
  const marked = boxes.filter(
    (box) =>
      (box.is & In.Time || (box.names !== '' && DATE_NAME.test(box.names))) && heading.isOwn(box),
  );
  const isChange = (text: string): boolean => CHANGED.test(text) && !/publish|posted/i.test(text);
  const near = marked.filter((box) => heading.isNear(box));
  const far = marked.filter(
    ({ within, names, element }) =>
      within & In.Article || names.includes('publish') || element!.hasAttribute('pubdate'),
  );
  const lines = heading.blocks.filter(
    ({ box, text }) => !(box.within & In.Figure) && !/[a-z]{3}\.$/.test(text),
  );
  return (
    firstOf(near, (box) => (isChange(box.names) ? undefined : dateOf(box))) ??
    firstOf(lines, ({ text }) => (isChange(text) ? undefined : read(text))) ??
    firstOf(near, dateOf) ??
    firstOf(lines, ({ text }) => read(text)) ??
    firstOf(far, dateOf)
  );
}

/** The date in an address such as `https://a.org/2024/05/01/pier`. */
export function dateInAddress(address = ''): string | undefined {
  const [, year, month, day] = /\/((?:19|20)\d\d)[/-](\d\d)[/-](\d\d)[/-]/.exec(address) ?? [];
  return isoDate(year, Number(month), Number(day));
}

function firstOf<Item>(items: readonly Item[], read: (item: Item) => string | undefined) {
  return items.reduce<string | undefined>((found, item) => found ?? read(item), undefined);
}

/** The first date in a line, in ISO 8601. One that could be read in two ways stays as it is written. */
function dateIn(text: string, language: string | undefined): string | undefined {
  if (!/\d{4}/.test(text)) return undefined;
  const matches = FORMS.flatMap((form) => [form.exec(text)].filter((match) => match !== null));
  return firstOf(
    matches.sort((one, other) => one.index - other.index),
    (match) => {
      const { year, month: name, day: digits, sign } = match.groups!;
      const [month, day] = [Number(name) || monthCalled(name, language), Number(digits)];
      const [dayFirst, monthFirst] = [isoDate(year, month, day), isoDate(year, day, month)];
      if (sign === undefined) return dayFirst;
      if (!dayFirst || !monthFirst || day === month) return dayFirst ?? monthFirst;
      if (/^en-us$/i.test(language ?? '')) return monthFirst;
      return sign === '.' || !/^(?:en|en-ca|)$/i.test(language ?? '') ? dayFirst : match[0];
    },
  );
}

/** From 1 to 12, or 0 for a word that is no month in English or in the page's language. */
function monthCalled(word: string, language: string | undefined): number {
  const among = (names: string[]): number =>
    names.findIndex((name) => name.toLowerCase().startsWith(word.toLowerCase())) + 1;
  return among(ENGLISH_MONTHS.split(' ')) || among(monthsIn(language));
}

/** The names as they stand in a date, where some languages inflect them. */
function monthsIn(language = ''): string[] {
  const code = /^[a-z]{2,3}(?![a-z])/i.exec(language)?.[0];
  if (code === undefined || code === 'en') return [];
  const format = new Intl.DateTimeFormat(code, {
    day: 'numeric',
    month: 'long',
    calendar: 'gregory',
  });
  return Array.from({ length: 12 }, (_, month) => {
    const parts = format.formatToParts(Date.UTC(2000, month, 15));
    return parts.find(({ type }) => type === 'month')?.value ?? '';
  });
}

function isoDate(year: string | undefined, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(Number(year), month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

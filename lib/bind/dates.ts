// Dates as ISO 8601 and as RFC 822 write them. `Date.parse` will not do: it guesses at any text,
// takes 30 February for March, and reads a time without a zone by the clock of the machine.

/** What a text says, and how it says it. */
interface WrittenDate {
  readonly time: number;
  readonly form: 'day' | 'iso' | 'rfc822';
  /** As it is written, or `''`. */
  readonly zone: string;
}

const ISO_EXTENDED =
  /^(\d{4}|[+-]\d{6})(?:-(\d\d)(?:-(\d\d)(?:[T ](\d\d)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?)?$/i;
const ISO_BASIC =
  /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d)(?:(\d\d)(?:[.,](\d+))?)?(Z|[+-]\d\d(?:\d\d)?)?)?$/i;
/** https://www.rfc-editor.org/rfc/rfc2822#section-3.3, with the obsolete forms that feeds still have. */
const RFC_822 =
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\s*,\s*)?(\d\d?)\s+([a-z]{3,9})\s+(\d\d|\d{4})\s+(\d\d?):(\d\d)(?::(\d\d))?\s*([a-z]+|[+-]\d\d:?\d\d)(?:\s*\([^()]*\))?$/i;

const MONTHS =
  'january february march april may june july august september october november december';
const ZONE_HOURS: Readonly<Record<string, number>> = {
  ...{ '': 0, Z: 0, UT: 0, UTC: 0, GMT: 0 },
  ...{ EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7 },
};
const MINUTE = 60_000;

const DAY = '(?:0[1-9]|[12][0-9]|30)';
const TIME = '(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]';
/** The commonest forms, with days that every year has. Of these, all engines' `Date.parse` is right. */
const USUAL_DATE = new RegExp(
  String.raw`^(?:[12]\d{3}-(?!02-29|02-30)(?:0[1-9]|1[0-2])-${DAY}T${TIME}(?:\.\d{3})?(?:Z|[+-][01]\d:[03]0)|` +
    String.raw`(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun), (?!(?:29|30) Feb)${DAY} (?:Jan|Feb|Ma[ry]|Apr|Ju[nl]|Aug|Sep|Oct|Nov|Dec) [12]\d{3} ${TIME} (?:GMT|[+-][01]\d[03]0))$`,
);

/** Reads a date, or gives `undefined` for a text that is none. A time without a zone is in UTC. */
export function readDate(text: string): Date | undefined {
  const time = USUAL_DATE.test(text) ? Date.parse(text) : parseDate(text)?.time;
  return time === undefined ? undefined : new Date(time);
}

function parseDate(text: string): WrittenDate | undefined {
  const iso = ISO_EXTENDED.exec(text) ?? ISO_BASIC.exec(text);
  if (iso !== null) {
    const [, year, month = 1, day = 1, hour, minute = 0, second = 0, fraction = '', zone = ''] =
      iso;
    const millisecond = fraction.padEnd(3, '0').slice(0, 3);
    const parts = [year, month, day, hour ?? 0, minute, second, millisecond];
    return dateOf(parts, zone, hour === undefined ? 'day' : 'iso');
  }
  const rfc = RFC_822.exec(text);
  if (rfc === null) return undefined;
  const [, day, name, digits, hour, minute, second = 0, zone] = rfc;
  const month = MONTHS.split(' ').findIndex((each) => each.startsWith(name.toLowerCase())) + 1;
  const century = digits.length === 4 ? 0 : Number(digits) < 50 ? 2000 : 1900;
  return dateOf([century + Number(digits), month, day, hour, minute, second, 0], zone, 'rfc822');
}

function dateOf(
  parts: (string | number)[],
  zone: string,
  form: WrittenDate['form'],
): WrittenDate | undefined {
  const [year, month, day, hour, minute, second, millisecond] = parts.map(Number);
  const midnight = new Date(0);
  midnight.setUTCFullYear(year, month - 1, day);
  if (midnight.getUTCMonth() !== month - 1 || midnight.getUTCDate() !== day) return undefined;
  // 24:00:00 ends a day, and 60 is a leap second.
  if (hour > (minute + second + millisecond === 0 ? 24 : 23) || minute > 59 || second > 60)
    return undefined;
  const sinceMidnight =
    (hour * 60 + minute - offsetOf(zone)) * MINUTE + second * 1000 + millisecond;
  const time = new Date(midnight.getTime() + sinceMidnight).getTime();
  return Number.isNaN(time) ? undefined : { time, form, zone };
}

/** The minutes by which a zone is ahead of UTC, or `NaN` for one that the standards do not have. */
function offsetOf(zone: string): number {
  const [, sign, hours, minutes = 0] = /^([+-])([01]\d|2[0-3]):?([0-5]\d)?$/.exec(zone) ?? [];
  if (sign === undefined) return ZONE_HOURS[zone.toUpperCase()] * 60;
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/** Writes a date in the form and the zone of another text, if those can hold it, and else in ISO 8601. */
export function formatDate(date: Date, like: string): string {
  const { form, zone } = parseDate(like) ?? { form: 'iso', zone: 'Z' };
  const local = new Date(date.getTime() + offsetOf(zone) * MINUTE);
  if (Number.isNaN(local.getTime())) return isoOf(date, 'Z');
  let text = isoOf(local, zone);
  if (form === 'day') text = text.replace('T00:00:00', '');
  if (form === 'rfc822') text = local.toUTCString().replace('GMT', zone);
  // A bare day has no zone to follow, and a time that is added to it should name one.
  const lacksZone = form === 'day' && zone === '' && text.includes('T');
  return !lacksZone && parseDate(text)?.time === date.getTime() ? text : isoOf(date, 'Z');
}

function isoOf(date: Date, zone: string): string {
  return date.toISOString().replace(/(?:\.000)?Z$/, zone);
}

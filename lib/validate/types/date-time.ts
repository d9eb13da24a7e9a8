// Dates, times and durations, exactly. https://www.w3.org/TR/xmlschema-2/#dateTime
import { orderOf, withoutTrailingZeros } from './decimal.js';
import type { Primitive } from './simple-type.js';

const PARTS: Readonly<Record<string, string>> = {
  Y: '(?<year>-?(?:[1-9]\\d{4,}|(?!0000)\\d{4}))',
  M: '(?<month>0[1-9]|1[0-2])',
  D: '(?<day>0[1-9]|[12]\\d|3[01])',
  t: '(?<time>(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?|24:00:00(?:\\.0+)?)',
};
const ZONE = '(?<zone>Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))?';
const WIDEST_ZONE = 14n * 3600n;
const DAY = 86_400n;

interface Moment {
  readonly seconds: bigint;
  /** The digits after the point, without trailing zeros. */
  readonly fraction: string;
  readonly hasZone: boolean;
}

/** A type whose `form` has Y, M and D for the parts of a date, and t for a time. */
export function calendarPrimitive(name: string, form: string, words: string): Primitive {
  const source = `^${form.replace(/[YMDt]/g, (part) => PARTS[part])}${ZONE}$`;
  const withParts = new RegExp(source);
  const plain = new RegExp(source.replace(/\?<\w+>/g, '?:'));
  const partsOf = (text: string): Partial<Record<string, string>> => withParts.exec(text)!.groups!;

  function hasItsDay(text: string): boolean {
    if (!/-(?:02-(?:29|3)|(?:0[469]|11)-31)/.test(text)) return true;
    const { year = '1972', month, day } = partsOf(text);
    if (month === undefined || day === undefined) return true;
    // Leap years repeat every 400 years, so the last four digits decide.
    const cycle = Number(year.slice(-4));
    const isLeap = cycle % 4 === 0 && (cycle % 100 !== 0 || cycle % 400 === 0);
    return month === '02' && day === '29' && isLeap;
  }

  function momentOf(text: string): Moment {
    const { year = '1972', month = '01', day = '01', time = '00:00:00', zone } = partsOf(text);
    const hours = form === 't' && time.startsWith('24') ? '00:00:00' : time;
    const offset = zone === undefined || zone === 'Z' ? 0 : secondsOf(zone.slice(1));
    const clock = secondsOf(hours) + (zone?.[0] === '-' ? offset : -offset);
    const days = daysBefore(BigInt(year) * 12n + BigInt(month) - 1n) + BigInt(day);
    // There is no year 0, so the years before it move up by its length.
    const seconds = (year[0] === '-' ? days + 366n : days) * DAY + BigInt(clock);
    return { seconds, fraction: withoutTrailingZeros(time.slice(9)), hasZone: zone !== undefined };
  }

  return {
    name,
    words,
    test: (text) => plain.test(text) && hasItsDay(text),
    canonical(text) {
      const { seconds, fraction, hasZone } = momentOf(text);
      return `${seconds.toString(16)}.${fraction}${hasZone ? 'Z' : ''}`;
    },
    compare: (a, b) => compareMoments(momentOf(a), momentOf(b)),
  };
}

/** A moment without a zone can be up to 14 hours either way, which may leave the order open. */
function compareMoments(a: Moment, b: Moment): number {
  const order = (shift: bigint): number =>
    orderOf(a.seconds + shift, b.seconds) || orderOf(a.fraction, b.fraction);
  if (a.hasZone === b.hasZone) return order(0n);
  return order(WIDEST_ZONE) === order(-WIDEST_ZONE) ? order(0n) : NaN;
}

function secondsOf(clock: string): number {
  return (
    Number(clock.slice(0, 2)) * 3600 + Number(clock.slice(3, 5)) * 60 + Number(clock.slice(6, 8))
  );
}

/** The number of days before a month, which is counted from January of year 0. */
function daysBefore(months: bigint): bigint {
  // With years that start in March, the leap day is the last of its year.
  const year = floorDivide(months - 2n, 12n);
  const month = months - 2n - year * 12n;
  const leapDays = floorDivide(year, 4n) - floorDivide(year, 100n) + floorDivide(year, 400n);
  return year * 365n + leapDays + (153n * month + 2n) / 5n;
}

function floorDivide(a: bigint, b: bigint): bigint {
  return (a < 0n ? a - b + 1n : a) / b;
}

const DURATION_FORM =
  /^(-?)P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)(?:\.(\d+))?S)?)?$/;
/** The months from which durations are compared. https://www.w3.org/TR/xmlschema-2/#duration-order */
const STARTS = [1696n * 12n + 8n, 1697n * 12n + 1n, 1903n * 12n + 2n, 1903n * 12n + 6n];

interface Duration {
  readonly sign: bigint;
  readonly months: bigint;
  readonly seconds: bigint;
  readonly fraction: string;
}

function durationOf(text: string): Duration {
  const parts = DURATION_FORM.exec(text)!;
  const [years, months, days, hours, minutes, seconds] = parts
    .slice(2, 8)
    .map((part) => BigInt(part ?? 0));
  return {
    sign: !/[1-9]/.test(text) || parts[1] === '' ? 1n : -1n,
    months: years * 12n + months,
    seconds: days * DAY + hours * 3600n + minutes * 60n + seconds,
    fraction: withoutTrailingZeros(parts[8] ?? ''),
  };
}

export const DURATION: Primitive = {
  name: 'duration',
  words: 'a duration such as P1DT12H',
  test: (text) => DURATION_FORM.test(text),
  canonical(text) {
    const { sign, months, seconds, fraction } = durationOf(text);
    return `${sign}:${months.toString(16)}:${seconds.toString(16)}.${fraction}`;
  },
  compare(a, b) {
    const [x, y] = [durationOf(a), durationOf(b)];
    if (x.sign !== y.sign) return Number(x.sign);
    const endOf = ({ sign, months, seconds }: Duration, start: bigint): bigint =>
      daysBefore(start + sign * months) * DAY + sign * seconds;
    const [first, ...others] = STARTS.map(
      (start) =>
        orderOf(endOf(x, start), endOf(y, start)) ||
        Number(x.sign) * orderOf(x.fraction, y.fraction),
    );
    return others.every((order) => order === first) ? first : NaN;
  },
};

import { codedError } from '../../datatypes/errors.js';

const DATE_TIME = /^(-?\d+)-(\d\d)-(\d\d)T(\d\d):(\d\d):([\d.]+)(.*)$/;

/** An `xs:dateTime` some seconds later, in its own time zone. Both are spelled as XML Schema spells them. */
export function shiftDate(dateTime: string, seconds: number): string {
  const [, year, month, day, hour, minute, second, zone] = DATE_TIME.exec(dateTime)!;
  // A Date has only milliseconds, so the fraction of a second is added separately.
  const microseconds = Math.round(((Number(second) % 1) + (seconds % 1)) * 1e6);
  const carry = Math.floor(microseconds / 1e6);
  const date = new Date(0);
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  date.setUTCHours(Number(hour), Number(minute), parseInt(second) + Math.trunc(seconds) + carry);
  if (Number.isNaN(date.getTime())) throw codedError('FODT0001', 'The date is out of range');
  const whole = date.toISOString().replace(/^(?:\+|(-))0{0,2}|\.000Z$/g, '$1');
  return `${whole}.${String(microseconds - carry * 1e6).padStart(6, '0')}${zone}`;
}

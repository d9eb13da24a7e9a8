// The UTF settings of the D commands: `-D [i/o]datautf=8|16|32`, and the environment.
import { InvalidArgumentError } from 'commander';
import { UsageError } from './failures.js';

/** The bits of a code unit, for input (`i`), output (`o`) and both (`''`). */
export type DataUtf = Partial<Record<string, string>>;

export function dataUtfArgument(setting: string, earlier: DataUtf = {}): DataUtf {
  const match = /^([io]?)datautf=(8|16|32)$/.exec(setting);
  if (match) return { ...earlier, [match[1]]: match[2] };
  throw new InvalidArgumentError('Expected datautf, idatautf or odatautf, then =8, =16 or =32.');
}

/** The encoding for one direction. An option beats a variable; one for a direction, one for both. */
export function dataEncoding(direction: 'i' | 'o', options: DataUtf = {}): string | undefined {
  const fromOptions = options[direction] ?? options[''];
  if (fromOptions !== undefined) return `utf-${fromOptions}`;
  const variable = [`D${direction}datautf`, 'Ddatautf'].find((name) => process.env[name]);
  if (variable === undefined) return undefined;
  const bits = process.env[variable]!;
  if (!/^(?:8|16|32)$/.test(bits))
    throw new UsageError(`${variable} must be 8, 16 or 32, not ${bits}`);
  return `utf-${bits}`;
}

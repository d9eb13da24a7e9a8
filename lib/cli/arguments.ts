// Reads the values of options. Each function throws commander's own error for a bad value.
import { InvalidArgumentError } from 'commander';
import { codecFor } from '../encoding/codec.js';
import type { Limits } from '../syntax/limits.js';
import { hasQualifiedForm, isName } from '../syntax/names.js';

export function encodingArgument(label: string): string {
  if (codecFor(label) === undefined) throw new InvalidArgumentError('That encoding is not known.');
  return label;
}

export function nameArgument(name: string): string {
  if (isName(name) && hasQualifiedForm(name)) return name;
  throw new InvalidArgumentError('XML does not allow that name.');
}

/** Refuses only what neither XML nor HTML allows, as the mode depends on each file. */
export function attributeArgument(name: string): string {
  if (/^[^\t\n\f\r "'>/=]+$/.test(name)) return name;
  throw new InvalidArgumentError('An attribute cannot have that name.');
}

/** A comma list of names, where a leading `^` means all but these. Several lists add up. */
export function fieldListArgument(
  list: string,
  earlier?: (name: string) => boolean,
): (name: string) => boolean {
  const excludes = list.startsWith('^');
  const names = new Set(list.slice(excludes ? 1 : 0).split(','));
  return (name) => names.has(name) !== excludes || (earlier?.(name) ?? false);
}

export function limitArgument(setting: string, earlier: Limits = {}): Limits {
  const match = /^(depth|entityDepth|entityExpansion|pieceLength)=(\d+)$/.exec(setting);
  if (match) return { ...earlier, [match[1]]: Number(match[2]) };
  throw new InvalidArgumentError(
    'Expected depth, entityDepth, entityExpansion or pieceLength, then "=" and a number.',
  );
}

export function namespaceArgument(
  binding: string,
  earlier: Record<string, string> = {},
): Record<string, string> {
  const equals = binding.indexOf('=');
  if (equals === -1)
    throw new InvalidArgumentError('Expected prefix=uri, or =uri for the default.');
  return { ...earlier, [binding.slice(0, equals)]: binding.slice(equals + 1) };
}

/** The name may be `{uri}local`, and the URI may hold a `=`. */
export function parameterArgument(
  setting: string,
  earlier: Record<string, string> = {},
): Record<string, string> {
  const match = /^((?:\{[^}]*\})?[^=]+)=(.*)$/s.exec(setting);
  if (match === null) throw new InvalidArgumentError('Expected name=value.');
  return { ...earlier, [match[1]]: match[2] };
}

export function urlArgument(url: string): string {
  if (URL.canParse(url)) return url;
  throw new InvalidArgumentError('Expected an absolute URL, such as https://example.org/news/.');
}

export function indentArgument(indent: string): string {
  if (indent === 'tab') return '\t';
  if (/^\d{1,2}$/.test(indent)) return ' '.repeat(Number(indent));
  throw new InvalidArgumentError('Expected a number of spaces, or "tab".');
}

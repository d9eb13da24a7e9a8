// `resolve-uri`, by RFC 3986. The URL class would also escape characters, change the case of hosts and
// drop default ports, which XPath must not. https://www.rfc-editor.org/rfc/rfc3986#section-5.2
import { codedError } from '../../datatypes/errors.js';

/** The scheme, the authority, the path, the query and the fragment, each with its delimiter. */
const PARTS = /^([^:/?#]*:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(#.*)?$/s;

function partsOf(uri: string): string[] {
  const parts = Array.from(PARTS.exec(uri)!, (part: string | undefined) => part ?? '').slice(1);
  if (!/^(?:[a-z][a-z\d+.-]*:)?$/i.test(parts[0]) || /%(?![\da-f]{2})/i.test(uri))
    throw codedError('FORG0002', `"${uri}" is not a valid URI`);
  return parts;
}

export function resolveUri(relative?: string, base?: string): string | undefined {
  if (relative === undefined) return undefined;
  const [ownScheme, ownAuthority, ownPath, ownQuery, fragment] = partsOf(relative);
  if (ownScheme !== '') return relative;
  if (base === undefined)
    throw codedError('FONS0005', `There is no static base URI, so give a base for "${relative}"`);
  const [scheme, authority, path, query, baseFragment] = partsOf(base);
  if (scheme === '' || baseFragment !== '' || (authority === '' && !path.startsWith('/')))
    throw codedError(
      'FORG0002',
      `The base "${base}" must be an absolute URI with a path and no fragment`,
    );
  if (ownAuthority === '' && ownPath === '')
    return scheme + authority + path + (ownQuery || query) + fragment;
  const isRooted = ownAuthority !== '' || ownPath.startsWith('/');
  const folder = isRooted ? '' : path.slice(0, path.lastIndexOf('/') + 1) || '/';
  return scheme + (ownAuthority || authority) + withoutDots(folder + ownPath) + ownQuery + fragment;
}

/** Resolves the `.` and `..` segments of a path that is empty or starts with `/`. */
function withoutDots(path: string): string {
  const kept: string[] = [];
  const segments = path.split('/').slice(1);
  for (const [index, segment] of segments.entries()) {
    if (segment === '..') kept.pop();
    if (segment !== '.' && segment !== '..') kept.push(`/${segment}`);
    else if (index === segments.length - 1) kept.push('/');
  }
  return kept.join('');
}

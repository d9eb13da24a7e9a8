// The addresses in links and images.

/** An absolute address, as a string or a `URL`. */
export type Address =
  | string
  | {
      /** The whole address as a string. */
      readonly href: string;
    };

/** Every link would repeat a longer `base`, so that a small page could fill the memory. */
const LONGEST_BASE = 2000;

/**
 * What relative addresses are resolved against: the page's own, as its `base` element changes it.
 * @throws TypeError if `url` is given and not absolute.
 */
export function baseOf(url: Address | undefined, baseHref: string | undefined): string | undefined {
  const own = typeof url === 'object' ? url?.href : url;
  if (url !== undefined && url !== null && !URL.canParse(own!)) {
    const given = JSON.stringify(own ?? url);
    throw new TypeError(`url must be absolute, such as "https://example.org/a", but is ${given}`);
  }
  if (baseHref !== undefined && baseHref.length > LONGEST_BASE) return undefined;
  return baseHref !== undefined && URL.canParse(baseHref, own) ? new URL(baseHref, own).href : own;
}

/** An address that cannot be resolved stays as it is. */
export function resolve(address: string, base: string | undefined): string {
  if (base === undefined) return address;
  try {
    return new URL(address, base).href;
  } catch {
    return address;
  }
}

/** Resolves each candidate in a `srcset`, such as `a.png 1x, b,c.png 2x`. */
export function resolveSourceSet(candidates: string, base: string | undefined): string {
  let isAddress = true;
  return candidates.replace(/\S+/g, (word) => {
    // A comma inside an address is part of it. After a descriptor, it starts the next candidate.
    const start = isAddress ? 0 : word.indexOf(',') + 1;
    if (!isAddress && start === 0) return word;
    const address = word.slice(start).replace(/,$/, '');
    isAddress = word.endsWith(',');
    if (address === '') return word;
    return word.slice(0, start) + resolve(address, base) + (isAddress ? ',' : '');
  });
}

/** Whether following an address runs a script. A browser passes over tabs and line ends in it. */
export function isScript(address: string): boolean {
  return /^[\0-\x20\s]*(?:java|vb)script:/i.test(address.replace(/[\t\n\r]/g, ''));
}

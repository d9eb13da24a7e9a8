/** One letter before a colon is a drive. */
const SCHEME = /^[a-z][a-z0-9+.-]+:/i;
const ROOT = /^(?:[a-z]:)?[/\\]/i;

/**
 * A reference, resolved against a base that is a URL or a path. Against a path the result is a path,
 * so `../a%20b.xsd` against `schemas/v1/main.xsd` is `schemas/a b.xsd`.
 */
export function resolveUrl(reference: string, base: string | undefined): string {
  if (SCHEME.test(reference)) return reference;
  if (base === undefined) return withoutDots(reference);
  if (SCHEME.test(base) && URL.canParse(reference, base)) return new URL(reference, base).href;
  if (reference === '') return base;
  const folder = ROOT.test(reference) ? '' : base.replace(/[^/\\]*$/, '');
  return withoutDots(folder + unescaped(reference));
}

function unescaped(reference: string): string {
  try {
    return decodeURIComponent(reference);
  } catch {
    // A percent sign that starts no escape is part of the name.
    return reference;
  }
}

/** The path without `.` and `..`, so that two ways to one file give one string. */
function withoutDots(path: string): string {
  const root = ROOT.exec(path)?.[0] ?? '';
  const steps: string[] = [];
  for (const step of path.slice(root.length).split(/(?<=[/\\])/)) {
    if (/^\.[/\\]$/.test(step)) continue;
    const climbs =
      /^\.\.[/\\]$/.test(step) && steps.length > 0 && !/^\.\.[/\\]$/.test(steps.at(-1)!);
    if (climbs) steps.pop();
    else steps.push(step);
  }
  return root + steps.join('');
}

import { fileURLToPath } from 'node:url';
import type { Mode } from '../syntax/mode.js';

/** The path for a path or a `file:` URL. `file:name` is relative to the working directory. */
export function pathOf(location: string | URL): string {
  if (typeof location !== 'string') return fileURLToPath(location);
  if (!/^file:/i.test(location)) return location;
  if (/^file:[/\\]/i.test(location)) return fileURLToPath(location);
  return decodeURIComponent(location.slice('file:'.length));
}

/** HTML for a name that ends in `.html` or `.htm`; else XML. */
export function modeOfName(name: string): Mode {
  return /\.html?$/i.test(name) ? 'html' : 'xml';
}

/** The mode that a media type such as `text/html` or `image/svg+xml` calls for, if it names one. */
export function modeOfType(essence: string | undefined): Mode | undefined {
  if (essence === 'text/html') return 'html';
  return essence !== undefined && /[/+]xml$/.test(essence) ? 'xml' : undefined;
}

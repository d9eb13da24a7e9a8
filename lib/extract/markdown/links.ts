// Where links, images and players lead.
import type { Element } from '../../nodes/element.js';
import { embeddedSource, imageSource, isBlankImage } from '../parts/pictures.js';
import { isScript, resolve } from '../urls.js';
import { destination, escapeText } from './escape.js';
import type { InlineWriter, Mark } from './inline-writer.js';

/** `undefined` for a link that leads nowhere, or runs a script. */
export function linkTo(
  address: string | undefined,
  title: string | undefined,
  base: string | undefined,
): (Mark & { name: 'a' }) | undefined {
  const href = address && resolve(address, base);
  return href === undefined || isScript(href) ? undefined : { name: 'a', href, title };
}

export function writeImage(image: Element, inline: InlineWriter, base: string | undefined): void {
  const source = imageSource(image);
  const link = linkTo(source, image.getAttribute('title'), base);
  const alt = (image.getAttribute('alt') ?? '').replace(/[\t\n\f\r ]+/g, ' ');
  if (link === undefined) return inline.text(alt);
  if (alt === '' && source !== '' && isBlankImage(image)) return;
  const label = escapeText(alt, true).replace(/^\^/, '\\^');
  inline.add('markdown', `![${label}]${destination(link.href, link.title)}`);
}

/** A video or an embedded page leaves a link, which shows its title or else its address. */
export function writePlayer(player: Element, inline: InlineWriter, base: string | undefined): void {
  const link = linkTo(embeddedSource(player), undefined, base);
  if (link === undefined || inline.isInLink) return;
  const title = player.getAttribute('title') ?? player.getAttribute('aria-label');
  inline.text(' ');
  inline.open(link);
  inline.text(title?.trim() || link.href);
  inline.close();
  inline.text(' ');
}

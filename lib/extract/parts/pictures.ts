// The picture that a reader gets to see once scripts have run, and the address of a player.
import type { Element } from '../../nodes/element.js';
import { elementRightAfter, glanceAt } from './glance.js';

/** Where scripts that load images late keep the real address, and the real `srcset`. */
export const LATE_SOURCES = [
  ...['data-src', 'data-lazy-src', 'data-original', 'data-lazy', 'data-original-src'],
  ...['data-actualsrc', 'data-echo', 'data-hi-res-src'],
];
export const LATE_SOURCE_SETS = ['data-srcset', 'data-lazy-srcset'];

const CANDIDATE = /([^\s,]\S*)(?:(?<!,)\s+([\d.]*)[^,]*)?/g;
const PLACEHOLDER = /^data:|(?:^|\/)(?:blank|spacer|pixel|transparent|1x1)\.(?:gif|png)$/i;
/** An image in a `data:` address that is shorter than this is a blank or a blur. */
const SMALLEST_DATA = 2000;
/** A preview stands at most so many wrappers deeper than its `noscript`. */
const WRAPPERS = 2;
const LONG_LIST = 32;

/** The address of the image that a reader gets to see, once scripts have run. */
export function imageSource(image: Element): string | undefined {
  const late = lateSource(image);
  if (late !== undefined) return late;
  const source = image.getAttribute('src');
  if (source && !PLACEHOLDER.test(source)) return source;
  const { parentNode } = image;
  const offered =
    parentNode?.isElement('picture') && parentNode.length <= LONG_LIST
      ? parentNode.child('source')
      : undefined;
  return (
    largestIn(image.getAttribute('srcset')) ??
    (offered && largestIn(lateSourceSet(offered) ?? offered.getAttribute('srcset'))) ??
    source
  );
}

/** The `srcset` that a script would give an `img` or a `source`. */
export function lateSourceSet(image: Element): string | undefined {
  return LATE_SOURCE_SETS.map((name) => image.getAttribute(name)).find(Boolean);
}

function lateSource(image: Element): string | undefined {
  if (!/data-/i.test(image.startTag.markup)) return undefined;
  for (const name of LATE_SOURCES) {
    const late = image.getAttribute(name)?.trim();
    if (late && /^[^\s{]*[./]/.test(late) && !late.startsWith('data:')) return late;
  }
  return largestIn(lateSourceSet(image));
}

function largestIn(candidates = ''): string | undefined {
  let [largest, most]: [string | undefined, number] = [undefined, 0];
  for (const [, address, descriptor] of candidates.matchAll(CANDIDATE)) {
    const size = Number(descriptor) || 1;
    if (size > most && !address.startsWith('data:'))
      [largest, most] = [address.replace(/,$/, ''), size];
  }
  return largest;
}

/** Whether an image shows nothing: it has no address, holds a place, or counts visits. */
export function isBlankImage(image: Element): boolean {
  const source = imageSource(image);
  if (!source || (source.length < SMALLEST_DATA && PLACEHOLDER.test(source))) return true;
  if (lateSource(image) !== undefined) return false;
  // Some pages write a height of 0 for one that is unknown.
  const [width, height] = [sideOf(image, 'width'), sideOf(image, 'height')];
  return (width ?? height ?? 2) <= 1 || height === 1;
}

/** The `width` or `height` in pixels, where an attribute gives it. */
export function sideOf(element: Element, side: 'width' | 'height'): number | undefined {
  const pixels = /^\s*(\d+)(?:px)?\s*$/.exec(element.getAttribute(side) ?? '')?.[1];
  return pixels === undefined ? undefined : Number(pixels);
}

/**
 * Where a `noscript` repeats the image before it, the one of the two that is not needed: the
 * `noscript` if the image names its real address, and otherwise the image, which is only a preview.
 */
export function repetitionOf(image: Element): Element | undefined {
  if (!isNearNoscript(image)) return undefined;
  let outer = image;
  let next = elementRightAfter(outer);
  for (let level = 0; next === undefined && level < WRAPPERS; level++) {
    const { parentNode } = outer;
    if (!parentNode?.isElement() || outer.nextSibling?.isText()) return undefined;
    next = elementRightAfter((outer = parentNode));
  }
  // The image that a script will fill may stand between the preview and the `noscript`.
  if (next?.localName === 'img' && isBlankImage(next)) next = elementRightAfter(next);
  const repeated = next?.localName === 'noscript' ? onlyImageIn(next) : undefined;
  if (repeated === undefined || isBlankImage(repeated) || onlyImageIn(outer) !== image) return;
  return lateSource(image) === undefined ? image : next;
}

/** A quick test that nearly all images fail. It does not search a long list. */
function isNearNoscript(image: Element): boolean {
  let outer = image.parentNode;
  for (let level = 0; outer !== undefined && level <= WRAPPERS; level++, outer = outer.parentNode) {
    if (outer.length > LONG_LIST) return true;
    for (const item of outer) if (Array.isArray(item) && item.localName === 'noscript') return true;
  }
  return false;
}

function onlyImageIn(element: Element): Element | undefined {
  const glance = glanceAt(element);
  const images = glance?.elements.filter(({ localName }) => localName === 'img');
  return glance?.text === '' && images?.length === 1 ? images[0] : undefined;
}

/** The address of what a `video`, an `audio` or an `iframe` shows. */
export function embeddedSource(element: Element): string | undefined {
  if ((sideOf(element, 'width') ?? 2) <= 1 || (sideOf(element, 'height') ?? 2) <= 1) return;
  return [element, ...element.children('source')]
    .flatMap((one) => [one.getAttribute('data-src'), one.getAttribute('src')])
    .find((address) => address?.trim() && !/^\s*(?:about|blob|data):/i.test(address));
}

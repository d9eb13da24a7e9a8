// Half of a usual page is menus. They are known at a glance, at a tenth of the cost of scoring them.
import type { Element } from '../../nodes/element.js';
import { sourceOf } from '../../nodes/leaf.js';
import { Text } from '../../nodes/text.js';
import { checkNoCycle } from '../../nodes/walker.js';
import { setOf } from '../../syntax/html/elements.js';
import { In, type Box } from './outline.js';

const MENU_NAME = /nav|menu|footer|sidebar|share|social|breadcrumb|dropdown|related|popular/i;
/** Inside `main` or `article`, a menu may be a restaurant's, and what is popular may be for sale. */
const INNER_MENU_NAME = /share|social|breadcrumb/i;
/** A menu has none of these: they are content, or tell of it. */
const TELLING = setOf('article h1 main meta pre template th time');
const UNREAD = setOf('script select style svg');
/** Text outside links that is longer than this may be content. */
const SENTENCE = 100;
const LEAST_LINKS = 3;

/** Whether its element or its name says that a box is a menu, a footer or the like. */
export function isCalledMenu({ is, within, names, isBlock }: Box): boolean {
  if (!isBlock || is & (In.Paragraph | In.Heading)) return false;
  if (is & (In.Navigation | In.Aside | In.Footer)) return !/foot-?note|endnote/i.test(names);
  if (within & (In.Main | In.Article)) return INNER_MENU_NAME.test(names);
  return (is & In.Header) !== 0 || MENU_NAME.test(names);
}

/** Whether an element holds several links and little else. */
export function holdsOnlyLinks(root: Element): boolean {
  let links = 0;
  /** How much more text is inside links than outside. */
  let surplus = 0;
  const parents = [root];
  const indexes = [1];
  /** The depth of the outermost link that is open. */
  let linkDepth = Infinity;
  while (parents.length > 0) {
    const top = parents.length - 1;
    if (indexes[top] >= parents[top].length) {
      parents.pop();
      indexes.pop();
      if (top === linkDepth) linkDepth = Infinity;
      continue;
    }
    const item: unknown = parents[top][indexes[top]++];
    if (Array.isArray(item)) {
      const element = item as Element;
      const name = element.nodeName;
      if (TELLING.has(name)) return false;
      if (name === 'script' && sourceOf(element.startTag).includes('ld+json')) return false;
      if (UNREAD.has(name)) continue;
      if (name === 'a') {
        links++;
        linkDepth = Math.min(linkDepth, top + 1);
      }
      parents.push(element);
      indexes.push(0);
      checkNoCycle(parents);
    } else if (item instanceof Text || typeof item === 'string') {
      const { length } = (typeof item === 'string' ? item : sourceOf(item)).trim();
      if (top < linkDepth && length > SENTENCE) return false;
      surplus += top < linkDepth ? -length : length;
    }
  }
  return links >= LEAST_LINKS && surplus >= 0;
}

// Lists of HTML's elements for every purpose except parsing: how they are shown, laid out and
// recognised. https://html.spec.whatwg.org/multipage/rendering.html
import { HEADINGS, ROW_GROUPS, SECTIONS, setOf, TABLE_PARTS } from './elements.js';

/** The elements that a browser's own style sheet puts on lines of their own. */
export const BLOCKS = /* @__PURE__ */ setOf(
  `${SECTIONS} ${HEADINGS} ${ROW_GROUPS} caption dd dialog dt form hr legend li optgroup option p ` +
    'plaintext table tr xmp',
);

/** The elements whose whitespace a browser shows as it is written. */
export const PREFORMATTED = /* @__PURE__ */ setOf('listing plaintext pre xmp');

/** Never shown, or shown as something other than the text inside, as `video` is. */
export const UNSEEN = /* @__PURE__ */ setOf(
  'audio datalist head iframe meter noembed noframes progress rp script style template textarea ' +
    'title video',
);

export const UNSEEN_IN_SVG = /* @__PURE__ */ setOf('desc metadata script style title');

/** The elements whose text is a program or a style sheet. */
export const CODE_ELEMENTS = /* @__PURE__ */ setOf('script style');

/**
 * The elements between which an edit may put a line break, because the break is not displayed. `li`
 * is such an element, and `b` is not.
 */
export const LAYOUT_BLOCKS = /* @__PURE__ */ setOf(
  `${HEADINGS} ${TABLE_PARTS} address article aside base blockquote body col dd details dialog div ` +
    'dl dt fieldset figcaption figure footer form head header hgroup hr html legend li link main ' +
    'menu meta nav ol optgroup option p pre script search section source style summary table title ' +
    'track ul',
);

/**
 * The elements of XHTML inside which an edit changes no whitespace. `code`, `samp` and `kbd` are
 * here because they often stand in a `pre`.
 */
export const SPACE_PRESERVING = /* @__PURE__ */ setOf(
  'code kbd listing plaintext pre samp script style textarea title xmp',
);

/**
 * HTML's container elements, except those whose names are common in other vocabularies, such as
 * `title`.
 */
export const HTML_CONTAINERS = /* @__PURE__ */ setOf(
  `${HEADINGS} ${TABLE_PARTS} a abbr article aside b bdi bdo blockquote body button cite code dd ` +
    'del details dfn dialog div dl dt em fieldset figcaption figure footer form head header hgroup ' +
    'html i ins kbd label legend li main mark menu nav noscript ol optgroup option p picture pre q s ' +
    'samp section select small span strong sub sup table template time u ul var video',
);

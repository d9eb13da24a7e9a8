import type { Content } from '../nodes/content.js';
import type { Element } from '../nodes/element.js';
import { element } from './element.js';
import type { Attributes } from './start-tag.js';

/** `element` with its name filled in. */
export type TagBuilder = (attributes?: Attributes | Content, ...children: Content[]) => Element;

type Words<Text, Found = never> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Found | Word>
  : Found | Text;

/** The names that editors offer, and that are typed exactly whatever the compiler's options. */
type KnownName = Words<
  // HTML
  | 'a abbr address area article aside audio b base bdi bdo blockquote body br button canvas caption'
  | 'cite code col colgroup data datalist dd del details dfn dialog div dl dt em embed fieldset'
  | 'figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe img input'
  | 'ins kbd label legend li link main map mark menu meta meter nav noscript object ol optgroup'
  | 'option output p param picture pre progress q rp rt ruby s samp script search section select'
  | 'slot small source span strong style sub summary sup table tbody td template textarea tfoot th'
  | 'thead time title tr track u ul var video wbr'
  // SVG and MathML
  | 'circle clipPath defs desc ellipse filter foreignObject g image line linearGradient marker mask'
  | 'path pattern polygon polyline radialGradient rect stop svg symbol text tspan use'
  | 'math mfrac mi mn mo mrow msqrt msub msup mtext'
  // Feeds and sitemaps
  | 'author category channel content description enclosure entry feed guid id item lastmod loc'
  | 'pubDate published rss updated url urlset'
  // Maven and property lists
  | 'artifactId configuration dependencies dependency groupId plugin plugins project properties scope'
  | 'version array date dict false integer key plist real string true'
  // Any data
  | 'child doc items list name note record root row type value'
>;

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only its type is asked for
declare const probe: Record<string, true>;

/**
 * Under `noUncheckedIndexedAccess`, TypeScript adds `undefined` to whatever an index signature gives,
 * and `any` is the one type that can then still be called. The probe tells whether that option is on.
 */
type OtherBuilder = undefined extends true
  ? TagBuilder
  : undefined extends typeof probe.name
    ? any // eslint-disable-line @typescript-eslint/no-explicit-any
    : TagBuilder;

type Tags = { readonly [Name in KnownName]: TagBuilder } & {
  readonly [name: string]: OtherBuilder;
};

/** The properties that `await`, `JSON.stringify` and test runners look up on any object. */
const PROBES = /* @__PURE__ */ new Set([
  'then',
  'toJSON',
  'asymmetricMatch',
  '$$typeof',
  '__esModule',
]);

/**
 * This object has a builder for every element name. For the names that JavaScript itself looks up
 * on objects, such as `then` and `toString`, use `element`.
 * @example
 * ```ts
 * import { tags } from 'soxtree';
 *
 * const list = tags.ul({ id: 'news' }, tags.li('Q&A'));
 * String(list); // => '<ul id="news"><li>Q&amp;A</li></ul>'
 * ```
 */
export const tags = /* @__PURE__ */ new Proxy(/* @__PURE__ */ Object.freeze({}), {
  get(target, name): unknown {
    if (typeof name === 'symbol' || name in target) return Reflect.get(target, name);
    if (PROBES.has(name)) return undefined;
    const builder: TagBuilder = (attributes, ...children) => element(name, attributes, ...children);
    return builder;
  },
}) as Tags;

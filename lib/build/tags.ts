import type { Content } from '../nodes/content.js';
import type { Element } from '../nodes/element.js';
import { element } from './element.js';
import type { Attributes } from './start-tag.js';

/** `element` with its name filled in. */
export type TagBuilder = (attributes?: Attributes | Content, ...children: Content[]) => Element;

/** What `await`, `JSON.stringify` and test runners ask any object for. */
const PROBES = /* @__PURE__ */ new Set([
  'then',
  'toJSON',
  'asymmetricMatch',
  '$$typeof',
  '__esModule',
]);

/**
 * A builder for every name: `tags.ul(tags.li('a'))`, `tags['dc:title']('b')`. The names by which
 * JavaScript itself treats objects, such as `then` and `toString`, need `element`.
 */
export const tags: { readonly [name: string]: TagBuilder } = /* @__PURE__ */ new Proxy(
  /* @__PURE__ */ Object.freeze({}),
  {
    get(target, name): unknown {
      if (typeof name === 'symbol' || name in target) return Reflect.get(target, name);
      if (PROBES.has(name)) return undefined;
      const builder: TagBuilder = (attributes, ...children) =>
        element(name, attributes, ...children);
      return builder;
    },
  },
);

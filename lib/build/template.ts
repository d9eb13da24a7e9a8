import type { Content } from '../nodes/content.js';
import type { DocumentFragment } from '../nodes/document-fragment.js';
import type { Element } from '../nodes/element.js';
import type { Mode } from '../syntax/mode.js';
import { Blueprint } from './blueprint.js';
import { fillIn } from './fill-in.js';

/**
 * A template tag. One root element gives that Element, and anything else a DocumentFragment. Types
 * cannot see into a template, so say when you expect the latter: xml<DocumentFragment>`<a/><b/>`.
 */
export type Template = <Result extends Element | DocumentFragment = Element>(
  strings: TemplateStringsArray,
  ...values: Content[]
) => NoInfer<Result>;

function templateTag(mode: Mode): Template {
  const blueprints = new WeakMap<TemplateStringsArray, Blueprint>();
  return (strings, ...values) => {
    if (!Array.isArray(strings) || !('raw' in strings)) {
      throw new TypeError(`${mode} is a template tag: ${mode}\`<a/>\`. For a string, use parse`);
    }
    let blueprint = blueprints.get(strings);
    if (blueprint === undefined)
      blueprints.set(strings, (blueprint = new Blueprint(strings, mode)));
    return fillIn(blueprint, values) as never;
  };
}

/**
 * Makes nodes from XML. An interpolation is text, or in content also nodes; it is never markup.
 * @throws SyntaxError for an interpolation where text cannot stand, such as in a name.
 */
export const xml: Template = /* @__PURE__ */ templateTag('xml');

/** As `xml`, by HTML's rules. Nothing can be interpolated in `script` or `style`. */
export const html: Template = /* @__PURE__ */ templateTag('html');

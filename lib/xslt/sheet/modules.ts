// Reads a stylesheet with all that it imports and includes. https://www.w3.org/TR/xslt-10/#import
import type { Element } from '../../nodes/element.js';
import { resolveUrl } from '../../resources/resolve-url.js';
import { requestResource, type Resource, type ResourceResolver } from '../../resources/resource.js';
import { isBlank } from '../../syntax/characters.js';
import { withExternalEntities } from './entities.js';
import { SheetElement } from './sheet-element.js';
import { DECLARATIONS, XSLT_NAMESPACE } from './vocabulary.js';

/** An element at the top of a module, or the literal element that is a whole simplified stylesheet. */
export interface TopElement {
  readonly at: SheetElement;
  /** The import precedence. The higher one wins. */
  readonly precedence: number;
  /** The lowest precedence among the modules that this element's module imports. */
  readonly lowestImported: number;
  readonly isSimplified: boolean;
}

export interface SheetModules {
  /** The outermost element of the principal module. */
  readonly root: SheetElement;
  /** From the lowest precedence to the highest, and then in the order in which they are written. */
  readonly elements: readonly TopElement[];
}

/** Modules that import each other twice over would otherwise be read for ever. */
const MOST_MODULES = 10_000;

export function readModules(principal: Resource, resolve?: ResourceResolver): SheetModules {
  const elements: TopElement[] = [];
  const roots = new Map<string, SheetElement>();
  let precedence = 0;
  let count = 0;

  function rootOf(resource: Resource, id?: string): SheetElement {
    const module = withExternalEntities(resource, resolve);
    const element = id === undefined ? module.document.root : embedded(module, id);
    if (element === undefined) {
      const what = id === undefined ? 'no element' : `no stylesheet with the id "${id}"`;
      throw new RangeError(`${module.base ?? 'The stylesheet'} has ${what}`);
    }
    const root = new SheetElement(element, module);
    if (root.isStylesheet) root.required('version');
    else if (root.name !== undefined || root.xsltAttribute('version') === undefined) {
      throw root.error(
        `<${element.nodeName}> is no xsl:stylesheet of the namespace ${XSLT_NAMESPACE}`,
      );
    }
    return root;
  }

  /** The module that an `xsl:import` or `xsl:include` names, after those that led to it. */
  function follow(at: SheetElement, chain: readonly SheetElement[]): SheetElement[] {
    const [href, id] = at.required('href').trim().split('#') as [string, string?];
    const url = resolveUrl(href, at.module.base);
    const key = `${url}#${id ?? ''}`;
    if (++count > MOST_MODULES) {
      throw at.error(`the stylesheet has more than ${MOST_MODULES} modules`, 'module-limit');
    }
    if (!roots.has(key)) {
      const module =
        href === '' ? at.module : requestResource(resolve, { url, namespace: undefined });
      if (module === undefined) {
        const why = resolve ? 'was not found' : 'cannot be read without the resolve option';
        throw at.error(`${url} ${why}`, 'unresolved-document');
      }
      roots.set(key, rootOf(module, id));
    }
    const root = roots.get(key)!;
    if (chain.includes(root)) throw at.error(`${url} includes or imports itself`);
    return [...chain, root];
  }

  /** Reads what the last module of the chain imports, and gives its elements and those it includes. */
  function include(chain: readonly SheetElement[]): SheetElement[] {
    const root = chain.at(-1)!;
    if (!root.isStylesheet) return [root];
    const own: SheetElement[] = [];
    let mayImport = true;
    for (const child of root.children) {
      if (typeof child === 'string') {
        if (!isBlank(child)) throw root.error(`the text "${child.trim()}" is outside any template`);
        continue;
      }
      checkTopLevel(child, mayImport);
      if (child.name === 'import') importModule(follow(child, chain));
      else own.push(...(child.name === 'include' ? include(follow(child, chain)) : [child]));
      mayImport = child.name === 'import';
    }
    return own;
  }

  function importModule(chain: readonly SheetElement[]): void {
    const lowestImported = precedence;
    const own = include(chain);
    const simplified = new Set([chain.at(-1), ...roots.values()]);
    for (const at of own) {
      elements.push({ at, precedence, lowestImported, isSimplified: simplified.has(at) });
    }
    precedence++;
  }

  const root = rootOf(principal);
  importModule([root]);
  return { root, elements };
}

function checkTopLevel(at: SheetElement, mayImport: boolean): void {
  const { nodeName, namespaceURI } = at.element;
  if (at.laterVersion !== undefined) return;
  if (at.name === undefined ? namespaceURI === undefined : !DECLARATIONS.has(at.name)) {
    throw at.error(`${nodeName} cannot stand at the top level of a stylesheet`);
  }
  if (at.name === 'import' && !mayImport) throw at.error(`${nodeName} must come before all else`);
}

/** https://www.w3.org/TR/xslt-10/#section-Embedding-Stylesheets */
function embedded({ document }: Resource, id: string): Element | undefined {
  return document
    .descendants(`{${XSLT_NAMESPACE}}*`)
    .find((each) => each.getAttribute('id') === id);
}

import type { Element } from '../../nodes/element.js';
import { sourceOf } from '../../nodes/leaf.js';
import { Tag } from '../../nodes/tag.js';
import { Walker } from '../../nodes/walker.js';
import { XmlTagContext } from '../../nodes/xml-tag-context.js';
import type { NamespaceScope } from '../../syntax/namespace-scope.js';

/**
 * Gives the elements inside `root` the scope that its Tag now has, as a parser would. It goes no
 * deeper than where the scopes already agree.
 */
export function rescopeDescendants(root: Element): void {
  const { context } = root.startTag;
  if (context.mode !== 'xml') return;
  const scopes: NamespaceScope[] = [context.scope];
  const walker = new Walker(root);
  walker.next();
  while (walker.next()) {
    const { node, entering, ancestors } = walker;
    if (!entering) continue;
    let scope = scopes[ancestors.length - 1];
    if (node.isElement()) {
      const tag = node.startTag;
      if (tag.context.mode !== 'xml' || tag.context.inherited === scope) {
        walker.skip();
        continue;
      }
      const rescoped = XmlTagContext.of(sourceOf(tag), tag.context.origin, scope);
      node.startTag = new Tag(sourceOf(tag), rescoped);
      scope = rescoped.scope;
    }
    scopes[ancestors.length] = scope;
  }
}

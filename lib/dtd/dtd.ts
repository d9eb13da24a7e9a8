import type { EntityValues } from '../syntax/references.js';
import type { AttributeList } from './attribute-list.js';

/** The characters that a reference to an entity stands for. */
export interface EntityValue {
  readonly text: string;
  /** As `text`, with literal whitespace turned into spaces. */
  readonly attribute: string;
}

/** What the nodes of one document need from its DTD in order to decode themselves. */
export class Dtd implements EntityValues {
  /** The entities that the document refers to, filled in as the parser meets them. */
  readonly values = new Map<string, EntityValue>();
  readonly attributeLists = new Map<string, AttributeList>();
  /** Whether the source is a fragment, whose elements take on the namespaces of a new place. */
  fragment = false;
  /** The root's name, and what its children are indented by: an empty element cannot see either. */
  layout: { readonly root: string; readonly unit: string | undefined } | undefined;

  attributeListOf(element: string): AttributeList | undefined {
    return this.attributeLists.size === 0 ? undefined : this.attributeLists.get(element);
  }

  inText(name: string): string | undefined {
    return this.values.get(name)?.text;
  }

  inAttribute(name: string): string | undefined {
    return this.values.get(name)?.attribute;
  }
}

import type { Place } from '../../model/place.js';
import type { NamespaceScope } from '../../syntax/namespace-scope.js';

/**
 * Takes the nodes of a result in document order. A name is qualified, and `''` is no namespace.
 * `source` is the node that is being copied, if there is one.
 */
export interface ResultOutput {
  startElement(name: string, uri: string, namespaces: NamespaceScope, source?: Place): void;
  /** An attribute or a namespace is left out unless it comes before the content of an element. */
  attribute(name: string, uri: string, value: string, source?: Place): void;
  namespace(prefix: string, uri: string): void;
  endElement(): void;
  text(value: string, source?: Place): void;
  /** Text for which output escaping is disabled. */
  unescaped(value: string): void;
  comment(value: string, source?: Place): void;
  instruction(target: string, data: string, source?: Place): void;
}

/** The output method `text`. */
export class TextOutput implements ResultOutput {
  value = '';

  text(value: string): void {
    this.value += value;
  }

  unescaped(value: string): void {
    this.value += value;
  }

  startElement(): void {}
  attribute(): void {}
  namespace(): void {}
  endElement(): void {}
  comment(): void {}
  instruction(): void {}
}

// Compiled, not run: programs that extend the classes, and switch over every case of a union.
import { StreamListener, Visitor, parse, parseStream } from 'soxtree';
import type { Ancestors, Attribute, Declaration, Element, Mode, Node, StreamEvent } from 'soxtree';

class Depths extends Visitor {
  depths: number[] = [];
  override visitElement(_: Element, ancestors: Ancestors): void {
    this.depths.push(ancestors.length);
  }
}
parse('<a/>').accept(new Depths());

class Names extends StreamListener {
  names: string[] = [];
  override tagStart(name: string, attributes: Attribute[]): void {
    this.names.push(name, ...attributes.flat());
  }
}
await parseStream('<a/>', new Names());

export const modes: Record<Mode, true> = { xml: true, html: true };

declare const node: Node;
node.nodeType satisfies -2 | -1 | 1 | 3 | 4 | 7 | 8 | 9 | 10 | 11;

declare const event: Exclude<StreamEvent, Declaration>;
event.type satisfies
  | 'xmlDecl'
  | 'startDoctype'
  | 'endDoctype'
  | 'startElement'
  | 'endElement'
  | 'text'
  | 'cdata'
  | 'endDocument';

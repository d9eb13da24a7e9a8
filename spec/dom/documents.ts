import { DOMParser, type Document, type Node } from '../../lib/entries/dom.js';

export const xml = (source: string): Document => new DOMParser().parseFromString(source);

export const html = (source: string): Document =>
  new DOMParser().parseFromString(source, 'text/html');

/** The children of a node: an element by its name, anything else by its value. */
export function childrenOf(node: Node | null): string[] {
  return [...node!.childNodes].map((child) => child.nodeValue ?? `<${child.nodeName}>`);
}

/** The name of what a call throws. */
export function thrownBy(call: () => unknown): string | undefined {
  try {
    call();
    return undefined;
  } catch (error) {
    return (error as Error).name;
  }
}

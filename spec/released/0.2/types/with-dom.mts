// Compiled, not run: the DOM's streams are sources, and its classes of the same names are not ours.
import { twigs } from 'soxtree';
import { DOMParser } from 'soxtree/dom';

for await (const twig of twigs(new Blob(['<a/>']).stream(), 'a')) {
  // @ts-expect-error A twig is no element of the DOM.
  document.body.append(twig);
}

const page = new DOMParser().parseFromString('<a/>');
export const element: Pick<
  Element,
  | 'tagName'
  | 'localName'
  | 'namespaceURI'
  | 'getAttribute'
  | 'setAttributeNS'
  | 'textContent'
  | 'nodeType'
  | 'ELEMENT_NODE'
  | 'innerHTML'
  | 'remove'
  | 'id'
> = page.documentElement!;
export const text: Pick<Text, 'data' | 'length' | 'replaceData' | 'wholeText'> =
  page.createTextNode('');
export const list: ArrayLike<Pick<Node, 'nodeName'>> = page.childNodes;
// @ts-expect-error It has no events.
export const whole: Element = page.documentElement!;

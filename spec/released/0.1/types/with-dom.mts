// Compiled, not run: the DOM's streams are sources, and its classes of the same names are not ours.
import { twigs } from 'soxtree';

for await (const twig of twigs(new Blob(['<a/>']).stream(), 'a')) {
  // @ts-expect-error A twig is no element of the DOM.
  document.body.append(twig);
}

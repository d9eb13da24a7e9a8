// The only import of fontoxpath. For Node, the build replaces this module with one that loads the
// package at the first call, since that takes longer than loading all of soxtree.
import fontoxpath from 'fontoxpath';

export function loadFontoxpath(): typeof fontoxpath {
  return fontoxpath;
}

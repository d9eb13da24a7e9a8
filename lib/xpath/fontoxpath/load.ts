// The only import of fontoxpath. For Node, the build loads this module only at the first call, since
// the package takes longer to load than all of soxtree.
import fontoxpath from 'fontoxpath';

export function loadFontoxpath(): typeof fontoxpath {
  return fontoxpath;
}

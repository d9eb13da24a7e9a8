const VOID_ELEMENTS = new Set([
  // https://html.spec.whatwg.org/multipage/syntax.html#void-elements
  ...'area base br col embed hr img input link meta source track wbr'.split(' '),
  // Obsolete, but never written with content.
  ...'basefont bgsound frame image isindex keygen param spacer'.split(' '),
]);

/** Whether an HTML element of this lower-case name never has content or an end tag. */
export function isVoidElement(name: string): boolean {
  return VOID_ELEMENTS.has(name);
}

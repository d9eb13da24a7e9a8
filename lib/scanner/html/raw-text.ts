const END_TAGS = new Map<string, RegExp>();
const SCRIPT_MARK = /<(?:\/?script[\t\n\f\r />]|!--)/gi;
const ESCAPED_SCRIPT_MARK = /<\/?script[\t\n\f\r />]|-->/gi;

/** The `<` of the end tag of an element that holds only text, or -1 if it runs to the end. */
export function rawTextEnd(source: string, index: number, element: string): number {
  if (element === 'plaintext') return -1;
  if (element === 'script') return scriptEnd(source, index);
  const pattern = END_TAGS.get(element) ?? new RegExp(`</${element}[\\t\\n\\f\\r />]`, 'gi');
  END_TAGS.set(element, pattern);
  pattern.lastIndex = index;
  return pattern.exec(source)?.index ?? -1;
}

/**
 * Between `<!--` and `-->`, a `<script>` hides the next `</script>`.
 * https://html.spec.whatwg.org/multipage/parsing.html#script-data-escaped-state
 */
function scriptEnd(source: string, index: number): number {
  let escapes = 0;
  for (;;) {
    const pattern = escapes === 0 ? SCRIPT_MARK : ESCAPED_SCRIPT_MARK;
    pattern.lastIndex = index;
    const match = pattern.exec(source);
    if (match === null) return -1;
    const kind = match[0][1];
    if (kind === '/' && escapes < 2) return match.index;
    if (kind === '-') escapes = 0;
    else if (kind === '/' || kind === '!') escapes = 1;
    else if (escapes === 1) escapes = 2;
    index = match.index + 2;
  }
}

// What the HTML standard's tree construction says of each element name.
// https://html.spec.whatwg.org/multipage/parsing.html#the-stack-of-open-elements

/** The words of a text, as a set. A list of names is shorter to read this way. */
export function setOf(words: string): ReadonlySet<string> {
  return new Set(words.split(' '));
}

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

export const XHTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
export const MATHML_NAMESPACE = 'http://www.w3.org/1998/Math/MathML';

/** The groups that an element can belong to, as bits. */
export const enum Is {
  Special = 1 << 0,
  /**
   * The element ends the standard's default scope, and therefore also the scopes for list items and
   * buttons.
   */
  Scope = 1 << 1,
  /**
   * The element is special, and is not `address`, `div` or `p`. A new list item does not look past
   * such an element.
   */
  ItemBarrier = 1 << 2,
  /** Decides what a table's tags mean: a part of a table, or `template`. */
  Tabular = 1 << 3,
  Heading = 1 << 4,
  Void = 1 << 5,
  ClosesParagraph = 1 << 6,
  /** The element's end tag closes the element whenever it is in scope. */
  Block = 1 << 7,
  Formatting = 1 << 8,
  EndTagOptional = 1 << 9,
  /** Its start tag ends SVG and MathML. */
  Breakout = 1 << 10,
  HeadContent = 1 << 11,
  /** After this element, a `frameset` can no longer replace the body. */
  BodyContent = 1 << 12,
  /** Holds text in which nothing is a reference. */
  RawText = 1 << 13,
  /** Holds text with references. */
  EscapableText = 1 << 14,
  /** Drops a line break after its start tag. */
  Preformatted = 1 << 15,
  /** Has a rule of its own for its start tag. */
  Particular = 1 << 16,
  Foreign = 1 << 17,
  /** A foreign element in which start tags and text are HTML's. */
  IntegrationPoint = 1 << 18,
  /** One of the elements that a page is divided into. */
  Structural = 1 << 19,
  /**
   * The element is tabular but can hold any content. A cell is such an element, and a row is not.
   */
  CellLike = 1 << 20,
  /**
   * The element belongs in the head, but not in a `noscript` there. A browser ends the `noscript`
   * first.
   */
  EndsHeadNoscript = 1 << 21,
}

export const HEADINGS = 'h1 h2 h3 h4 h5 h6';
export const ROW_GROUPS = 'tbody tfoot thead';
export const TABLE_PARTS = `${ROW_GROUPS} caption colgroup td th tr`;
export const SECTIONS =
  'address article aside blockquote center details dir div dl fieldset figcaption figure footer ' +
  'header hgroup listing main menu nav ol pre search section summary ul';
const HEAD_CONTENT = 'base basefont bgsound link meta noframes script style template title';

// `body` is not special here. A browser's body lies below all content on the stack, so in
// `<b><body></b>` the end tag must still reach the `b`.
const GROUPS: [Is, string][] = [
  [
    Is.Special,
    `${SECTIONS} ${HEADINGS} ${TABLE_PARTS} ${HEAD_CONTENT} applet button dd dt form frameset ` +
      'head html iframe li marquee noembed noscript object p plaintext select table textarea xmp',
  ],
  [Is.Scope, 'applet caption html marquee object select table td template th'],
  [Is.Tabular, `${TABLE_PARTS} table template`],
  [Is.CellLike, 'caption td template th'],
  [Is.Heading, HEADINGS],
  [Is.Structural, 'body frameset head html'],
  [Is.ClosesParagraph, `${SECTIONS} ${HEADINGS} dialog hr p plaintext xmp`],
  [Is.Block, `${SECTIONS} applet button dd dialog dt marquee object select`],
  [Is.Formatting, 'a b big code em font i nobr s small strike strong tt u'],
  [Is.EndTagOptional, 'dd dt li optgroup option p rb rp rt rtc'],
  [
    Is.Breakout,
    `${HEADINGS} b big blockquote body br center code dd div dl dt em embed head hr i img li listing ` +
      'menu meta nobr ol p pre ruby s small span strike strong sub sup table tt u ul var',
  ],
  [Is.HeadContent, HEAD_CONTENT],
  [Is.EndsHeadNoscript, 'base script template title'],
  [
    Is.BodyContent,
    'applet area br button dd dt embed hr iframe image img keygen li listing marquee object pre ' +
      'select table template textarea wbr xmp',
  ],
  [Is.RawText, 'iframe noembed noframes plaintext script style xmp'],
  [Is.EscapableText, 'textarea title'],
  [Is.Preformatted, 'listing pre textarea'],
  [
    Is.Particular,
    `${TABLE_PARTS} a body button col dd dt form frame frameset head hr html input li nobr optgroup ` +
      'option rb rp rt rtc select table textarea',
  ],
];

const GROUPS_BY_NAME = new Map<string, Is>();
for (const [group, names] of GROUPS) {
  for (const name of names.split(' ')) {
    GROUPS_BY_NAME.set(name, (GROUPS_BY_NAME.get(name) ?? 0) | group);
  }
}

/** The groups of an element, by its lower-case name. */
export function groupsOf(name: string, namespace: string): Is {
  if (namespace === XHTML_NAMESPACE) {
    const groups = (GROUPS_BY_NAME.get(name) ?? 0) | (isVoidElement(name) ? Is.Void : 0);
    return groups & Is.Special && !/^(?:address|div|p)$/.test(name)
      ? groups | Is.ItemBarrier
      : groups;
  }
  const boundary = Is.Foreign | Is.Special | Is.Scope | Is.ItemBarrier;
  const points =
    namespace === SVG_NAMESPACE ? /^(?:foreignobject|desc|title)$/ : /^m(?:[inos]|text)$/;
  if (points.test(name)) return boundary | Is.IntegrationPoint;
  return namespace === MATHML_NAMESPACE && name === 'annotation-xml' ? boundary : Is.Foreign;
}

/** Whether an HTML element of this lower-case name holds text and no markup, as `title` does. */
export function isTextOnlyElement(name: string): boolean {
  return Boolean(groupsOf(name, XHTML_NAMESPACE) & (Is.RawText | Is.EscapableText));
}

/** For elements whose end tag may be left out, the siblings that end them: `dd` ends a `dt`. */
export const ENDED_BY: ReadonlyMap<string, readonly string[]> = new Map(
  ['li', 'dt dd', 'p', 'option', 'rt rp', 'tr', 'td th', ROW_GROUPS].flatMap((group) =>
    group.split(' ').map((name) => [name, group.split(' ')] as const),
  ),
);

/** The parts of a table that can start a fragment for a context: a `tr` takes only cells. */
export const TABLE_PARTS_IN: ReadonlyMap<string, readonly string[]> = /* @__PURE__ */ new Map([
  ['table', `${TABLE_PARTS} col`.split(' ')],
  ...ROW_GROUPS.split(' ').map((name) => [name, ['tr', 'td', 'th']] as [string, string[]]),
  ['tr', ['td', 'th']],
  ['colgroup', ['col']],
]);

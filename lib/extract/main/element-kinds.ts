// What an element's name and role say of it.
import type { Element } from '../../nodes/element.js';
import { HEADINGS, MATHML_NAMESPACE, setOf, SVG_NAMESPACE } from '../../syntax/html/elements.js';
import { PART_NAMES } from '../parts/plain-parts.js';
import { isBlock, isPreformatted, isUnseen } from '../rendering.js';
import { In } from './outline.js';

const MEANINGS: [In, elements: string, roles?: string][] = [
  [In.Main, 'main', 'main'],
  [In.Article, 'article', 'article'],
  [In.Navigation, 'nav menu search', 'navigation menu menubar search tablist toolbar'],
  [In.Aside, 'aside', 'complementary'],
  [In.Header, 'header', 'banner'],
  [In.Footer, 'footer', 'contentinfo'],
  [In.Form, 'form fieldset', 'form'],
  [In.Control, 'button label', 'button tab option'],
  [In.Dialog, 'dialog', 'dialog alertdialog tooltip'],
  [In.Figure, 'figure figcaption'],
  [In.Quote, 'blockquote'],
  [In.ListItem, 'li dt dd', 'listitem'],
  [In.Table, 'table', 'table'],
  [In.Heading, HEADINGS, 'heading'],
  [In.Paragraph, 'p'],
  [In.Details, 'details', 'tabpanel'],
  [In.Noscript, 'noscript'],
  [In.Bold, 'b strong th'],
  [In.Italic, 'i em cite small'],
  [In.Time, 'time'],
];
const [BY_NAME, BY_ROLE] = ([1, 2] as const).map(
  (column) =>
    new Map(MEANINGS.flatMap((row) => row[column]?.split(' ').map((key) => [key, row[0]]) ?? [])),
);

const DESCRIBING = setOf('base meta script title');
const CONTROLS = setOf('input select textarea');
/** These are copied, though the text in them does not show. */
const EMBEDDED = setOf('audio iframe rp video');

/** What all elements of one name have in common. */
export interface ElementKind {
  readonly name: string;
  readonly is: In;
  /** Whether it parts the text before, in and after it. */
  readonly isBlock: boolean;
  /** Whether `PlainParts` has to see it, whatever its class. */
  readonly mayBePart: boolean;
  /** A `description` goes to the metadata. Of an `opaque` one, the content is not read. */
  readonly treatment: 'box' | 'opaque' | 'control' | 'description' | 'none';
}

export function kindOf(element: Element): ElementKind {
  const { localName: name, namespaceURI } = element;
  const isForeign = namespaceURI === SVG_NAMESPACE || namespaceURI === MATHML_NAMESPACE;
  return {
    name,
    is: isForeign
      ? In.Foreign | (name === 'math' ? In.Formula : 0)
      : isPreformatted(name)
        ? In.Preformatted
        : (BY_NAME.get(name) ?? (0 as In)),
    isBlock: isBlock(element) || name === 'td' || name === 'th' || name === 'button',
    mayBePart: PART_NAMES.has(name),
    treatment: treatmentOf(element, name, isForeign),
  };
}

function treatmentOf(element: Element, name: string, isForeign: boolean): ElementKind['treatment'] {
  if (name === 'svg' || EMBEDDED.has(name)) return 'opaque';
  if (isForeign) return isUnseen(element) ? 'opaque' : 'box';
  if (DESCRIBING.has(name)) return 'description';
  if (CONTROLS.has(name)) return 'control';
  // The head is read for its descriptions.
  return name === 'link' || (name !== 'head' && isUnseen(element)) ? 'none' : 'box';
}

export function meaningOfRole(role: string): In {
  return BY_ROLE.get(role) ?? (0 as In);
}

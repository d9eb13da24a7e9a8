// The types of the properties that only some of HTML's elements have.
import type { DocumentFragment } from '../document.js';
import type { HTMLElement } from '../html-element.js';
import type { HTMLCollection } from '../lists.js';

type Texts =
  | 'abbr'
  | 'accept'
  | 'action'
  | 'alt'
  | 'charset'
  | 'cite'
  | 'data'
  | 'dateTime'
  | 'defaultValue'
  | 'download'
  | 'enctype'
  | 'hash'
  | 'headers'
  | 'host'
  | 'hostname'
  | 'href'
  | 'hreflang'
  | 'htmlFor'
  | 'httpEquiv'
  | 'label'
  | 'max'
  | 'media'
  | 'method'
  | 'min'
  | 'name'
  | 'origin'
  | 'password'
  | 'pathname'
  | 'pattern'
  | 'placeholder'
  | 'port'
  | 'poster'
  | 'protocol'
  | 'rel'
  | 'scope'
  | 'search'
  | 'sizes'
  | 'src'
  | 'srcdoc'
  | 'srcset'
  | 'step'
  | 'target'
  | 'text'
  | 'type'
  | 'username';

type Flags =
  | 'autoplay'
  | 'checked'
  | 'controls'
  | 'defaultChecked'
  | 'defaultSelected'
  | 'defer'
  | 'disabled'
  | 'loop'
  | 'multiple'
  | 'noValidate'
  | 'open'
  | 'readOnly'
  | 'required'
  | 'reversed'
  | 'selected';

type Numbers =
  | 'cellIndex'
  | 'cols'
  | 'colSpan'
  | 'index'
  | 'maxLength'
  | 'minLength'
  | 'rowIndex'
  | 'rowSpan'
  | 'sectionRowIndex'
  | 'selectedIndex'
  | 'span'
  | 'start';

type Lists = 'cells' | 'elements' | 'options' | 'rows' | 'selectedOptions' | 'tBodies';

/** Each is as in a browser, and is `undefined` on an element that does not have it. URLs are absolute. */
export interface ElementProperties
  extends
    Record<Texts, string | undefined>,
    Record<Flags, boolean | undefined>,
    Record<Numbers, number | undefined>,
    Readonly<Record<Lists, HTMLCollection<HTMLElement> | undefined>>,
    Readonly<Record<'caption' | 'form' | 'tFoot' | 'tHead', HTMLElement | null | undefined>> {
  /** The value of the `title` attribute, or `''`. */
  title: string;
  /** The value of the element's own `lang` attribute, or `''`. */
  lang: string;
  /** The direction of the text, as the `dir` attribute gives it, or `''`. */
  dir: string;
  /** The value of the `accesskey` attribute, or `''`. */
  accessKey: string;
  /** Whether the element has the `hidden` attribute. */
  hidden: boolean;
  /** What a control holds; to set it changes no markup. That of an `li` is a number. */
  value: string | number | undefined;
  /** The width is a number for an image or a video, and a string for a frame. */
  width: number | string | undefined;
  /** The height is a number for an image or a video, and a string for a frame. */
  height: number | string | undefined;
  /** What a `template` holds. For the string that a `meta` has, use the type `HTMLMetaElement`. */
  readonly content: DocumentFragment | undefined;
}

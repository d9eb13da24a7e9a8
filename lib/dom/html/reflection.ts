// The properties that show an attribute.
// https://html.spec.whatwg.org/multipage/common-dom-interfaces.html#reflecting-content-attributes-in-idl-attributes
import { asciiLowerCase } from '../../syntax/characters.js';
import { setOf } from '../../syntax/html/elements.js';
import type { Element } from '../element.js';
import { resolveUrl } from '../view/lookups.js';
import type { Property, PropertyRow } from './property.js';

type Reflection = (attribute: string) => Property;

function reflecting(
  read: (value: string | null, element: Element) => unknown,
  write: (value: never) => string = String,
): Reflection {
  return (attribute) => ({
    get: (element) => read(element.getAttribute(attribute), element),
    set: (element, value) => element.setAttribute(attribute, write(value)),
  });
}

const text = reflecting((value) => value ?? '');

const flag: Reflection = (attribute) => ({
  get: (element) => element.hasAttribute(attribute),
  set: (element, value: unknown) => void element.toggleAttribute(attribute, Boolean(value)),
});

/** A URL in an attribute, made absolute where it can be. */
function absoluteUrl(url: string | null, element: Element): string {
  if (url === null) return '';
  const base = element.localName === 'base' ? element.ownerDocument.documentURI : element.baseURI;
  return resolveUrl(url, base) ?? url;
}

const url = reflecting(absoluteUrl);

/** One of some words, in lower case. Anything else reads as the fallback. */
function keyword(words: string, fallback: string): Reflection {
  const known = setOf(words);
  return reflecting((value) =>
    known.has(asciiLowerCase(value ?? '')) ? asciiLowerCase(value!) : fallback,
  );
}

/** A whole number. One below the least reads as the fallback. */
function integer(fallback: number, least = 0, most = 2 ** 31 - 1): Reflection {
  return reflecting(
    (value) => {
      const number = Number(/^[\t\n\f\r ]*([-+]?\d+)/.exec(value ?? '')?.[1]);
      return number >= least ? Math.min(number, most) + 0 : fallback;
    },
    (value: number) => String(value | 0),
  );
}

/** Rows for properties whose attribute has the same name in lower case, unless one is given after it. */
function rows(reflect: Reflection, table: Record<string, string>): PropertyRow[] {
  return Object.entries(table).flatMap(([names, elements]) =>
    names.split(' ').map((each): PropertyRow => {
      const [name, attribute = name.toLowerCase()] = each.split('=');
      return [name, elements, reflect(attribute)];
    }),
  );
}

type UrlPart = Exclude<keyof URL, 'searchParams' | 'toJSON' | 'toString'>;

/** `hostname` and the other parts of a link's URL. */
function partOfUrl(part: UrlPart): PropertyRow {
  const parsed = (element: Element): URL | undefined => {
    const href = absoluteUrl(element.getAttribute('href'), element);
    return URL.canParse(href) ? new URL(href) : undefined;
  };
  const property: Property = {
    get: (element) => parsed(element)?.[part] ?? (part === 'protocol' ? ':' : ''),
    set(element, value: string) {
      const whole = parsed(element);
      if (whole && Reflect.set(whole, part, value)) element.setAttribute('href', whole.href);
    },
  };
  return [part, 'a area', property];
}

const URL_PARTS = 'origin protocol username password host hostname port pathname search hash';
const INPUT_TYPES =
  'button checkbox color date datetime-local email file hidden image month number password radio ' +
  'range reset search submit tel text time url week';
const ENCODINGS = 'application/x-www-form-urlencoded multipart/form-data text/plain';

export const REFLECTED: readonly PropertyRow[] = [
  ...rows(text, {
    'title lang accessKey': '*',
    alt: 'area img input',
    name: 'a button details embed fieldset form frame iframe img input map meta object output param select slot textarea',
    type: 'a embed li link object ol param script source style ul',
    value: 'button data param',
    'content httpEquiv=http-equiv': 'meta',
    rel: 'a area link',
    target: 'a area base form link',
    download: 'a area',
    hreflang: 'a link',
    media: 'link meta source style',
    'srcset sizes': 'img source',
    'width height': 'embed iframe object',
    srcdoc: 'iframe',
    dateTime: 'del ins time',
    'htmlFor=for': 'label',
    label: 'optgroup track',
    placeholder: 'input textarea',
    'accept max min pattern step defaultValue=value': 'input',
    'abbr headers': 'td th',
    charset: 'a link script',
  }),
  ...rows(url, {
    href: 'a area base link',
    src: 'audio embed frame iframe img input script source track video',
    cite: 'blockquote del ins q',
    poster: 'video',
    data: 'object',
  }),
  ...rows(flag, {
    hidden: '*',
    disabled: 'button fieldset input optgroup option select textarea',
    required: 'input select textarea',
    readOnly: 'input textarea',
    multiple: 'input select',
    'defaultChecked=checked': 'input',
    'defaultSelected=selected': 'option',
    open: 'details dialog',
    reversed: 'ol',
    defer: 'script',
    'autoplay controls loop': 'audio video',
    noValidate: 'form',
  }),
  ...rows(keyword('ltr rtl auto', ''), { dir: '*' }),
  ...rows(keyword(INPUT_TYPES, 'text'), { type: 'input' }),
  ...rows(keyword('button reset submit', 'submit'), { type: 'button' }),
  ...rows(keyword('get post dialog', 'get'), { method: 'form' }),
  ...rows(keyword(ENCODINGS, 'application/x-www-form-urlencoded'), { enctype: 'form' }),
  ...rows(keyword('row col rowgroup colgroup', ''), { scope: 'td th' }),
  ...rows(integer(0), { 'width height': 'img video' }),
  ...rows(integer(1, 1, 1000), { colSpan: 'td th', span: 'col colgroup' }),
  ...rows(integer(1, 0, 65534), { rowSpan: 'td th' }),
  ...rows(integer(1, -Infinity), { start: 'ol' }),
  ...rows(integer(0, -Infinity), { value: 'li' }),
  ...rows(integer(-1), { 'maxLength minLength': 'input textarea' }),
  ...rows(integer(2, 1), { rows: 'textarea' }),
  ...rows(integer(20, 1), { cols: 'textarea' }),
  ...rows(
    reflecting((value, form) => (value ? absoluteUrl(value, form) : form.ownerDocument.URL)),
    { action: 'form' },
  ),
  ...URL_PARTS.split(' ').map((part) => partOfUrl(part as UrlPart)),
];

// Makes the names of elements and attributes, both from tags and from the arguments that a program
// passes.
import { namespaceOfAttribute } from '../../nodes/expanded-names.js';
import type { Tag } from '../../nodes/tag.js';
import type { TagContext } from '../../nodes/tag-context.js';
import { XHTML_NAMESPACE } from '../../syntax/html/elements.js';
import { hasQualifiedForm, isName, localPartOf, prefixOf } from '../../syntax/names.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../../syntax/namespace-scope.js';
import { detach } from '../../syntax/strings.js';
import { DOMException } from '../exception.js';
import type { NodeName } from './view.js';

/** Tags of one name in one scope share their context, and so their elements share a name. */
const elementNames = new WeakMap<TagContext, NodeName>();

/** HTML's parser reads `<image>` as `<img>`. */
const IMG = plainName('img', XHTML_NAMESPACE);

/** A name that has no prefix, even if it has a colon. */
export function plainName(localName: string, namespace: string | null = null): NodeName {
  return { namespace, prefix: null, localName, qualified: localName };
}

/**
 * The number of attribute names without a namespace that are cached for all documents. Sharing the
 * names of attributes and elements saves 8% of the memory that a walked document takes.
 */
const KEPT_NAMES = 512;
const attributeNames = new Map<string, NodeName>();

function sharedName(written: string): NodeName {
  let name = attributeNames.get(written);
  if (name !== undefined) return name;
  if (written.length > 64) return plainName(written);
  if (attributeNames.size >= KEPT_NAMES) attributeNames.clear();
  name = plainName(detach(written));
  attributeNames.set(name.qualified, name);
  return name;
}

function splitName(qualified: string, namespace: string | null | undefined): NodeName {
  if (namespace === undefined || namespace === null) return plainName(qualified);
  const prefix = prefixOf(qualified) ?? null;
  return { namespace, prefix, localName: localPartOf(qualified), qualified };
}

export function elementNameOf({ context }: Tag): NodeName {
  let name = elementNames.get(context);
  if (name !== undefined) return name;
  if (context.mode === 'xml') name = splitName(context.name, context.namespaceURI);
  else if (context.name === 'image' && context.namespaceURI === XHTML_NAMESPACE) name = IMG;
  else name = plainName(context.localName, context.namespaceURI);
  elementNames.set(context, name);
  return name;
}

export function attributeNameOf({ context }: Tag, written: string): NodeName {
  const namespace = namespaceOfAttribute(context, written);
  return namespace === undefined ? sharedName(written) : splitName(written, namespace);
}

/** A namespace as the DOM's methods take it: `''` and `undefined` mean none. */
export function namespaceArgument(namespace: string | null | undefined): string | null {
  return namespace === undefined || namespace === null ? null : String(namespace) || null;
}

/** @throws DOMException unless the text is a `Name` of XML. */
export function validName(name: string): string {
  const text = String(name);
  if (isName(text)) return text;
  throw new DOMException(`${JSON.stringify(text)} is not a valid name`, 'InvalidCharacterError');
}

/** @throws DOMException unless the text is a `QName`. */
export function validQualifiedName(name: string): string {
  const text = validName(name);
  if (hasQualifiedForm(text)) return text;
  throw new DOMException(`"${text}" is not a valid qualified name`, 'InvalidCharacterError');
}

/** https://dom.spec.whatwg.org/#validate-and-extract */
export function validateAndExtract(
  uri: string | null | undefined,
  qualifiedName: string,
): NodeName {
  const namespace = namespaceArgument(uri);
  const qualified = validQualifiedName(qualifiedName);
  const prefix = prefixOf(qualified);
  let problem: string;
  if (prefix !== undefined && namespace === null) {
    problem = 'a name with a prefix needs a namespace';
  } else if (prefix === 'xml' && namespace !== XML_NAMESPACE) {
    problem = `the prefix xml belongs to ${XML_NAMESPACE}`;
  } else if (((prefix ?? qualified) === 'xmlns') !== (namespace === XMLNS_NAMESPACE)) {
    problem = `xmlns and ${XMLNS_NAMESPACE} belong only to each other`;
  } else {
    return splitName(qualified, namespace);
  }
  const place = namespace ?? 'no namespace';
  throw new DOMException(`${qualified} cannot be in ${place}: ${problem}`, 'NamespaceError');
}

// What belongs to XML Schema 1.1, and the attributes by which one document serves both versions.
import { localPartOf } from '../../syntax/names.js';
import { XSD_NAMESPACE } from '../names.js';
import { BUILT_IN_TYPES } from '../types/built-in.js';
import { namespaceOfQName } from '../types/primitives.js';
import type { SchemaNode } from './schema-node.js';

const VERSIONING = '{http://www.w3.org/2007/XMLSchema-versioning}';

export const LATER_ELEMENTS =
  /^(?:assert|assertion|alternative|openContent|defaultOpenContent|override|explicitTimezone)$/;
export const LATER_ATTRIBUTES =
  /^(?:notNamespace|notQName|inheritable|defaultAttributes|defaultAttributesApply|xpathDefaultNamespace|targetNamespace)$/;
export const LATER_TYPES =
  /^(?:anyAtomicType|dateTimeStamp|dayTimeDuration|yearMonthDuration|error)$/;
const FACETS =
  /^(?:(?:min|max)(?:Inclusive|Exclusive|Length)|length|totalDigits|fractionDigits|whiteSpace|enumeration|pattern)$/;

export function refuseLaterVersion(node: SchemaNode, what: string, attribute?: string): never {
  node.fail('unsupported-xsd-1.1', `${what} is XSD 1.1, and only XSD 1.0 is supported`, attribute);
}

/** Whether an element is meant for a processor of version 1.0. https://www.w3.org/TR/xmlschema11-1/#cip */
export function isForThisVersion({ element, scope }: SchemaNode): boolean {
  if (!element.attributes.some(([name]) => name.includes(':'))) return true;
  const read = (name: string): string | undefined => element.getAttribute(VERSIONING + name);
  if (Number(read('minVersion')) > 1 || Number(read('maxVersion')) <= 1) return false;
  const areKnown = (
    names: string | undefined,
    isKnown: (local: string) => boolean,
  ): boolean | undefined =>
    names
      ?.split(' ')
      .every(
        (name) =>
          name === '' ||
          (namespaceOfQName(name, scope) === XSD_NAMESPACE && isKnown(localPartOf(name))),
      );
  const isType = (local: string): boolean => BUILT_IN_TYPES.has(local) || local === 'anyType';
  const isFacet = (local: string): boolean => FACETS.test(local);
  return (
    areKnown(read('typeAvailable'), isType) !== false &&
    areKnown(read('typeUnavailable'), isType) !== true &&
    areKnown(read('facetAvailable'), isFacet) !== false &&
    areKnown(read('facetUnavailable'), isFacet) !== true
  );
}

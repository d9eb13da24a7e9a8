// The elements of XSLT 1.0. https://www.w3.org/TR/xslt-10/#element-syntax-summary
import { setOf } from '../../syntax/html/elements.js';

export const XSLT_NAMESPACE = 'http://www.w3.org/1999/XSL/Transform';
export const EXSLT_FUNCTIONS = 'http://exslt.org/functions';

const OF_STYLESHEET = 'version id extension-element-prefixes exclude-result-prefixes';

/** The attributes that each element may have. */
export const ATTRIBUTES: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    'apply-imports': '',
    'apply-templates': 'select mode',
    attribute: 'name namespace',
    'attribute-set': 'name use-attribute-sets',
    'call-template': 'name',
    choose: '',
    comment: '',
    copy: 'use-attribute-sets',
    'copy-of': 'select',
    'decimal-format':
      'name decimal-separator grouping-separator infinity minus-sign NaN percent per-mille ' +
      'zero-digit digit pattern-separator',
    element: 'name namespace use-attribute-sets',
    fallback: '',
    'for-each': 'select',
    if: 'test',
    import: 'href',
    include: 'href',
    key: 'name match use',
    message: 'terminate',
    'namespace-alias': 'stylesheet-prefix result-prefix',
    number: 'level count from value format lang letter-value grouping-separator grouping-size',
    otherwise: '',
    output:
      'method version encoding omit-xml-declaration standalone doctype-public doctype-system ' +
      'cdata-section-elements indent media-type',
    param: 'name select',
    'preserve-space': 'elements',
    'processing-instruction': 'name',
    sort: 'select lang data-type order case-order',
    'strip-space': 'elements',
    stylesheet: OF_STYLESHEET,
    template: 'match name priority mode',
    text: 'disable-output-escaping',
    transform: OF_STYLESHEET,
    'value-of': 'select disable-output-escaping',
    variable: 'name select',
    when: 'test',
    'with-param': 'name select',
  }).map(([name, attributes]) => [name, setOf(attributes)]),
);

/** The elements that can stand in a template. */
export const INSTRUCTIONS = setOf(
  'apply-imports apply-templates attribute call-template choose comment copy copy-of element ' +
    'fallback for-each if message number processing-instruction text value-of variable',
);

/** The elements that can stand in `xsl:stylesheet`. */
export const DECLARATIONS = setOf(
  'attribute-set decimal-format import include key namespace-alias output param preserve-space ' +
    'strip-space template variable',
);

/** A name as the key of a map, and as the caller writes it: `local`, or `{uri}local`. */
export function nameKey(uri: string, local: string): string {
  return uri === '' ? local : `{${uri}}${local}`;
}

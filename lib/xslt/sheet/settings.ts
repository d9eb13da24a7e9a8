// The declarations that hold no expression: output, whitespace and decimal formats.
import { DEFAULT_DECIMAL_FORMAT, type DecimalFormat } from '../../datatypes/format-number.js';
import type { Element } from '../../nodes/element.js';
import { scopeOf } from '../../nodes/tag.js';
import { localPartOf } from '../../syntax/names.js';
import { NameTest } from '../../xpath/tree/names.js';
import { wordsOf } from '../../xpath/functions/strings.js';
import type { TopElement } from './modules.js';
import type { SheetElement } from './sheet-element.js';

/** What all the `xsl:output` elements say. https://www.w3.org/TR/xslt-10/#output */
export interface OutputSettings {
  readonly method?: 'xml' | 'html' | 'text';
  readonly encoding?: string;
  readonly omitsDeclaration?: boolean;
  readonly standalone?: string;
  readonly publicId?: string;
  readonly systemId?: string;
  readonly indents?: boolean;
  readonly mediaType?: string;
  readonly cdataElements?: ReadonlySet<string>;
}

function named(elements: readonly TopElement[], name: string): SheetElement[] {
  return elements.filter(({ at }) => at.name === name).map(({ at }) => at);
}

export function outputSettingsOf(elements: readonly TopElement[]): OutputSettings {
  const outputs = named(elements, 'output');
  const lastWith = (attribute: string): SheetElement | undefined =>
    outputs.findLast((at) => at.optional(attribute) !== undefined);
  const text = (attribute: string): string | undefined => lastWith(attribute)?.optional(attribute);
  const cdataElements = outputs.flatMap((at) =>
    wordsOf(at.optional('cdata-section-elements')).map((name) => at.expand(name, true)),
  );
  return {
    // A method with a prefix is another processor's own.
    method: text('method')?.includes(':')
      ? 'xml'
      : lastWith('method')?.choice('method', 'xml', 'html', 'text'),
    encoding: text('encoding')?.trim(),
    omitsDeclaration: lastWith('omit-xml-declaration')?.isYes('omit-xml-declaration'),
    standalone: lastWith('standalone')?.choice('standalone', 'yes', 'no'),
    publicId: text('doctype-public'),
    systemId: text('doctype-system'),
    indents: lastWith('indent')?.isYes('indent'),
    mediaType: text('media-type'),
    cdataElements: cdataElements.length === 0 ? undefined : new Set(cdataElements),
  };
}

/** Which elements of a source lose their whitespace. https://www.w3.org/TR/xslt-10/#strip */
export function spaceStrippingOf(
  elements: readonly TopElement[],
): ((element: Element) => boolean) | undefined {
  const rules = elements.flatMap(({ at, precedence }) => {
    const strips = at.name === 'strip-space';
    if (!strips && at.name !== 'preserve-space') return [];
    return wordsOf(at.required('elements')).map((name) => {
      const local = localPartOf(name) === '*' ? undefined : localPartOf(at.checkName(name));
      const uri = name === '*' ? undefined : at.namespaceOf(name);
      const priority = Number(local !== undefined) + Number(uri !== undefined);
      return { test: new NameTest(local, uri, true), strips, precedence, priority };
    });
  });
  if (!rules.some(({ strips }) => strips)) return undefined;
  rules.reverse().sort((a, b) => b.precedence - a.precedence || b.priority - a.priority);
  return (element) => {
    for (const { test, strips } of rules) {
      if (test.matches(element)) return strips && !scopeOf(element.startTag).preservesSpace;
    }
    return false;
  };
}

/** The formats by name; the default one has `''`. https://www.w3.org/TR/xslt-10/#format-number */
export function decimalFormatsOf(elements: readonly TopElement[]): Map<string, DecimalFormat> {
  const formats = new Map<string, DecimalFormat>();
  for (const at of named(elements, 'decimal-format')) {
    const written = at.optional('name');
    const name = written === undefined ? '' : at.expand(written);
    const format = { ...DEFAULT_DECIMAL_FORMAT };
    for (const key of Object.keys(format) as (keyof DecimalFormat)[]) {
      const attribute = key === 'NaN' ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();
      format[key] = at.optional(attribute) ?? format[key];
      if (key === 'NaN' || key === 'infinity' || [...format[key]].length === 1) continue;
      throw at.error(`${attribute} must be one character`);
    }
    if (JSON.stringify(formats.get(name) ?? format) !== JSON.stringify(format)) {
      throw at.error(`the decimal format ${written ?? 'without a name'} is declared in two ways`);
    }
    formats.set(name, format);
  }
  return formats.set('', formats.get('') ?? DEFAULT_DECIMAL_FORMAT);
}

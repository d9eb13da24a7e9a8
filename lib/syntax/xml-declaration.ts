import type { Fault } from '../errors/parse-error.js';
import { skipSpace } from './characters.js';

/** What `<?xml ...?>` says. */
export interface XmlDeclaration {
  /** The version of XML that is declared, such as `1.0`. */
  readonly version: string | undefined;
  /** The name of the encoding, as it is written, if one is declared. */
  readonly encoding: string | undefined;
  /** The value of `standalone`, if it is declared. */
  readonly standalone: 'yes' | 'no' | undefined;
}

const FIELD = /[ \t\r\n]+([a-z]+)[ \t\r\n]*=[ \t\r\n]*(?:"([^"]*)"|'([^']*)')/y;
const FIELDS = [
  ['version', /^1\.[0-9]+$/, '1.0'],
  ['encoding', /^[A-Za-z][\w.-]*$/, 'UTF-8'],
  ['standalone', /^(?:yes|no)$/, 'yes'],
] as const;

/** Matches the form in which nearly every declaration is written, so that one search is enough. */
const USUAL =
  /^<\?xml version="1\.0"(?: encoding="([A-Za-z][\w.-]*)")?(?: standalone="(yes|no)")? ?\?>$/;

/** Whether an instruction at the index has the target `xml`. */
export function startsXmlDeclaration(source: string, index: number): boolean {
  return source.startsWith('<?xml', index) && /[ \t\r\n?]/.test(source.charAt(index + 5));
}

/**
 * `XMLDecl ::= '<?xml' VersionInfo EncodingDecl? SDDecl? S? '?>'`, or for an external entity
 * `TextDecl ::= '<?xml' VersionInfo? EncodingDecl S? '?>'`. https://www.w3.org/TR/xml/#NT-XMLDecl
 */
export function readXmlDeclaration(
  markup: string,
  of: 'document' | 'entity',
): XmlDeclaration & { readonly fault: Fault | undefined } {
  const usual = of === 'document' ? USUAL.exec(markup) : null;
  if (usual !== null) {
    const standalone = usual[2] as XmlDeclaration['standalone'];
    return { version: '1.0', encoding: usual[1], standalone, fault: undefined };
  }
  const values: Partial<Record<string, string>> = {};
  let fault: Fault | undefined;
  const fail = (reason: string, offset: number): void => {
    fault ??= { code: 'invalid-xml-declaration', reason, offset };
  };
  const required = of === 'document' ? 'version' : 'encoding';
  let index = '<?xml'.length;
  for (const [name, form, example] of of === 'document' ? FIELDS : FIELDS.slice(0, 2)) {
    FIELD.lastIndex = index;
    const match = FIELD.exec(markup);
    if (match?.[1] === name) {
      const value = match[2] ?? match[3];
      index = FIELD.lastIndex;
      if (form.test(value)) values[name] = value;
      else fail(`"${value}" is no value for ${name}, as "${example}" is`, index - value.length - 1);
    } else if (name === required) {
      fail(`expected ${name}="${example}" in the XML declaration`, skipSpace(markup, index));
    }
  }
  index = skipSpace(markup, index);
  if (markup.slice(index) !== '?>') {
    const allowed = of === 'document' ? 'version, encoding and standalone' : 'version and encoding';
    fail(`the XML declaration takes only ${allowed}, in that order, spaced and quoted`, index);
  }
  const { version, encoding, standalone } = values;
  return { version, encoding, standalone: standalone as 'yes' | 'no' | undefined, fault };
}

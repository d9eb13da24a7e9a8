import { parse } from '../../lib/entries/index.js';
import { compileSchema, type Schema, type ValidationError } from '../../lib/entries/validate.js';

export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

/** A schema document around some definitions, which use the prefix `xs`. */
export function xsd(definitions: string, attributes = ''): string {
  return `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${definitions}</xs:schema>`;
}

/** A schema whose root `r` has a complex type with this content. */
export function rootWith(content: string, others = ''): Schema {
  return compileSchema(
    xsd(`<xs:element name="r"><xs:complexType>${content}</xs:complexType></xs:element>${others}`),
  );
}

export function codes(schema: Schema, xml: string): string[] {
  return schema.validate(parse(xml)).map(({ code }) => code);
}

export async function collect(errors: AsyncIterable<ValidationError>): Promise<ValidationError[]> {
  const all = [];
  for await (const error of errors) all.push(error);
  return all;
}

export function summary({ line, column, path, attribute, code, reason }: ValidationError): string {
  return `${line}:${column} ${path} ${attribute} ${code} ${reason}`;
}

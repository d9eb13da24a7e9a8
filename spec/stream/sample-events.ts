// A document with every kind of event, and ways to read it.
import { events } from '../../lib/entries/index.js';

export const DOCUMENT = `<?xml version="1.0" standalone="no"?>\r
<!DOCTYPE a [<!ENTITY % p "<!ELEMENT a ANY>">%p;<!ENTITY e "x<b/>y">
<!ATTLIST a d CDATA "v"><!NOTATION n SYSTEM "s">]>
<a k="&lt;😀">\r
  1&e;2<![CDATA[&]]><!--c--><?t d?></a>
`;
export const EVENTS = [
  { type: 'xmlDecl', version: '1.0', standalone: 'no' },
  { type: 'startDoctype', name: 'a' },
  { type: 'entityDecl', name: 'p', parameter: true, value: '<!ELEMENT a ANY>' },
  { type: 'parameterEntity', name: 'p' },
  { type: 'elementDecl', name: 'a', model: 'ANY' },
  { type: 'entityDecl', name: 'e', parameter: false, value: 'x<b/>y' },
  { type: 'attlistDecl', name: 'a', attributes: [{ name: 'd', type: 'CDATA', value: 'v' }] },
  { type: 'notationDecl', name: 'n', systemId: 's' },
  { type: 'endDoctype' },
  {
    type: 'startElement',
    name: 'a',
    attributes: [
      ['k', '<😀'],
      ['d', 'v'],
    ],
  },
  { type: 'text', text: '\n  1x' },
  { type: 'startElement', name: 'b', attributes: [] },
  { type: 'endElement', name: 'b' },
  { type: 'text', text: 'y2' },
  { type: 'cdata', text: '&' },
  { type: 'comment', text: 'c' },
  { type: 'instruction', target: 't', data: 'd' },
  { type: 'endElement', name: 'a' },
  { type: 'endDocument' },
];

export const cut = (whole: any, size: number) =>
  Array.from({ length: Math.ceil(whole.length / size) }, (_, i) =>
    whole.slice(i * size, (i + 1) * size),
  );

export async function collect(source: any, options?: object) {
  const seen: any[] = [];
  try {
    for await (const event of events(source, options)) seen.push(event);
  } catch (error) {
    seen.push(error);
  }
  return seen;
}
export const brief = (seen: any[]) => seen.map((event) => event.name ?? event.text ?? event.type);

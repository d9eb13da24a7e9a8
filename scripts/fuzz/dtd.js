import { mutate, pick, withInput } from './mutate.js';
import { checkXml } from './xml-checks.js';

const FILES = {
  document: `<!DOCTYPE r SYSTEM "subset" [
  <!ELEMENT r (#PCDATA|i)*><!ELEMENT i (a,(b|c)+)?><!-- note --><?pi data?>
  <!ENTITY t 'te&#38;#38;xt&#13;'>
  <!ATTLIST i d NMTOKENS " x  y " e (a|b) #IMPLIED xmlns:p CDATA #FIXED "urn:&t;">
  <!ENTITY % decl "<!ENTITY m '<b k=&#34;&t;&#34;>&t;<![CDATA[]]></b>'>">%decl;
  <!NOTATION n PUBLIC "id"><!ENTITY u SYSTEM "u" NDATA n><!ENTITY c SYSTEM "chapter">
]>
<r>&m;]]<i k="&t;">&c;&x;</i>
  &t;</r>`,
  subset: `<?xml encoding="UTF-8"?><!ENTITY % on "INCLUDE"><!ENTITY % type "CDATA">
<![%on;[ <!ATTLIST r k %type; "v"> <![IGNORE[ <![ ]]> ]]> <!ENTITY x "%type;&t;"> ]]>`,
  chapter: '<?xml version="1.0" encoding="UTF-8"?>\r\n<c>&t;<!-- &no; --></c>\r\n',
};
const TOKENS = [
  ...'< > & ; " \' % ( ) | [ ] ]]> <![ <!-- --> <? <b> </b> </r> &t; &m; &c; &u;'.split(' '),
  ...[' ', '\r', '\0', '%decl;', '%on;', '&#37;', '&#60;', '&#38;', '<!ENTITY t "&m;">'],
];

export async function fuzzOnce(random) {
  const name = pick(random, ['document', 'document', 'subset', 'chapter']);
  const files = { ...FILES, [name]: mutate(random, FILES[name], TOKENS) };
  const resolves = name !== 'document' || random() < 0.5;
  const resolveEntity = resolves ? ({ systemId }) => files[systemId] : undefined;
  await withInput({ resolves, [name]: files[name] }, () => {
    checkXml(random, files.document, { resolveEntity });
  });
}

import fc from 'fast-check';
import { parse, ParseError } from '../../lib/entries/index.js';
import { seeded } from '../run-size.js';

const SEED_DOCUMENT = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE r [
  <!ELEMENT r (#PCDATA|p:i)*>
  <!ATTLIST p:i d NMTOKEN " x " xmlns:p CDATA #FIXED "urn:p">
  <!ENTITY % decl "<!ENTITY t 'text'>">
  %decl;
  <!ENTITY m "<b k='&t;'>&t;</b>">
]>
<r xmlns="urn:r">\r
  <!-- note --><?pi data?>
  <p:i k="a &amp; &t;" j='&#x1F600;'>é &m; <![CDATA[<&]]></p:i>
  <e/>
</r>
`;
const TOKENS = '< > & ; " \' / = ] ]]> <!-- --> <? ?> <![CDATA[ <a> </a> </r> &m; % : \0 \ud800 \r';

const mutation = fc.record({
  at: fc.nat(SEED_DOCUMENT.length),
  remove: fc.oneof(fc.nat(3), fc.nat(40)),
  insert: fc.oneof(fc.constant(''), fc.constantFrom(...TOKENS.split(' ')), fc.string()),
});
const mutated = fc
  .array(mutation, { minLength: 1, maxLength: 3 })
  .map((mutations) =>
    mutations.reduce(
      (text, { at, remove, insert }) => text.slice(0, at) + insert + text.slice(at + remove),
      SEED_DOCUMENT,
    ),
  );
const settings = seeded(20, 2000);

test('a mutated document gives itself back, or a ParseError that recover reports first', () => {
  fc.assert(
    fc.property(mutated, (source) => {
      const faults: ParseError[] = [];
      const document = parse(source, { recover: true, onError: (error) => faults.push(error) });
      expect(String(document)).toBe(source);
      if (faults.length === 0) return expect(String(parse(source))).toBe(source);
      const { code, offset } = faults[0];
      expect(() => parse(source)).toThrow(ParseError);
      expect(() => parse(source)).toThrow(expect.objectContaining({ code, offset }));
    }),
    settings,
  );
});

test('a mutated document that is well-formed has the same text with its entities expanded', () => {
  fc.assert(
    fc.property(mutated, (source) => {
      let wellFormed = true;
      const { root } = parse(source, { recover: true, onError: () => (wellFormed = false) });
      const expanded = parse(source, { recover: true, expandEntities: true });
      if (wellFormed) expect(parse(String(expanded)).root!.text).toBe(root!.text);
    }),
    settings,
  );
});

import { mutate, pick, withInput } from './mutate.js';
import { checkXml, compareWithLibxml2 } from './xml-checks.js';

const BODY = `<r xmlns="urn:r" xmlns:p='urn:p'>\r
  <!-- note --> <?pi data?>
  <p:item p:k="a &amp; b" xml:lang='&#x1F600;'>é &lt; <![CDATA[<&]]> ]] </p:item>\r
\t<e/><名前 値 = "日本" >😀</名前 >
</r>
`;
const PROLOGS = ['', '\ufeff', '<?xml version="1.0" standalone="yes"?>\n', '<!-- first -->\n  '];
const TOKENS = [
  ...'< > & ; " \' / = : ] ]]> <!-- --> -- <? ?> <![CDATA[ <a> </a> </r> <a/> &#0; &#10; &e;'.split(
    ' ',
  ),
  ...[
    ' ',
    '\n',
    '\r',
    '\0',
    '\ud800',
    '\ufffe',
    '\ufeff',
    '😀',
    ' a="1"',
    ' xmlns:q="urn:p"',
    'q:',
  ],
];

export async function fuzzOnce(random) {
  const body = mutate(random, BODY, TOKENS);
  const prolog = pick(random, PROLOGS);
  const damaged = random() < 0.2;
  const source = (damaged ? mutate(random, prolog, TOKENS) : prolog) + body;
  await withInput(source, () => {
    const tree = checkXml(random, source, {});
    // libxml2 is lenient about the declaration, stops at a NUL, and never sees a lone surrogate.
    if (!damaged && source.isWellFormed() && !source.includes('\0')) {
      compareWithLibxml2(source, tree);
    }
  });
}

import Docxtemplater from 'docxtemplater';
import mammoth from 'mammoth';
import PizZip from 'pizzip';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const WORD = `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml';

const run = (text, properties = '') =>
  `<w:r>${properties}<w:t xml:space="preserve">${text}</w:t></w:r>`;
const relationships = (content) =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${content}</Relationships>`;

const PARTS = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
  <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
  <Default Extension="xml" ContentType="application/xml"/>
  <Override PartName="/word/document.xml" ContentType="${TYPE}.document.main+xml"/>
  <Override PartName="/word/styles.xml" ContentType="${TYPE}.styles+xml"/>
</Types>`,
  '_rels/.rels': relationships(
    `<Relationship Id="r1" Type="${RELATIONS}/officeDocument" Target="word/document.xml"/>`,
  ),
  'word/_rels/document.xml.rels': relationships(
    `<Relationship Id="r1" Type="${RELATIONS}/styles" Target="styles.xml"/>` +
      `<Relationship Id="r2" Type="${RELATIONS}/hyperlink" Target="https://example.com/?a=1&amp;b=2" TargetMode="External"/>`,
  ),
  'word/styles.xml': `<w:styles ${WORD}>
  <w:style w:type="paragraph" w:styleId="Heading1"><w:name w:val="Heading 1"/></w:style>
</w:styles>`,
  'word/document.xml': `<w:document ${WORD} xmlns:r="${RELATIONS}"><w:body>
  <w:p><w:pPr><w:pStyle w:val="Heading1"/></w:pPr>${run('Dear {na')}${run('me},')}</w:p>
  <w:p>${run('{#items}{title} &amp; ', '<w:rPr><w:b/></w:rPr>')}${run('{/items}')}</w:p>
  <w:tbl><w:tr><w:tc><w:p><w:hyperlink r:id="r2">${run('More')}</w:hyperlink></w:p></w:tc></w:tr></w:tbl>
</w:body></w:document>`,
};

function wordFile() {
  const zip = new PizZip();
  for (const [name, xml] of Object.entries(PARTS)) zip.file(name, DECLARATION + xml);
  return zip;
}

export const officeClients = {
  docxtemplater() {
    const document = new Docxtemplater(wordFile(), { paragraphLoop: true, linebreaks: true });
    document.render({ name: 'Ann <Lee>', items: [{ title: 'Tea' }, { title: 'Cake\nslice' }] });
    return Object.keys(PARTS).map((name) => document.getZip().file(name).asText());
  },
  mammoth: () => mammoth.convertToHtml({ buffer: wordFile().generate({ type: 'nodebuffer' }) }),
};

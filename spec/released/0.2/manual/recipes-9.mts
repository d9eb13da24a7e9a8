import assert from 'node:assert/strict';
import { parse, replaceText } from 'soxtree';

const runs = '<w:r><w:t>Dear {na</w:t></w:r><w:r><w:t>me},</w:t></w:r>';
const document = parse(`<w:body xmlns:w="urn:w"><w:p>${runs}</w:p></w:body>`);
for (const paragraph of document.descendants('w:p')) replaceText(paragraph, '{name}', () => 'A & B');
assert.match(String(document), /<w:t>Dear A &amp; B<\/w:t>.*<w:t>,<\/w:t>/);

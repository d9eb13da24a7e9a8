import assert from 'node:assert/strict';
import { doctype, tags, xmlDocument } from 'soxtree';

const { plist, array, string } = tags;
const type = doctype('plist', '-//Apple//DTD PLIST 1.0//EN', 'PropertyList-1.0.dtd');
const document = xmlDocument(plist({ version: '1.0' }, array(string('R&D'))), { doctype: type, indent: '\t' });
assert.equal(
  String(document),
  `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "PropertyList-1.0.dtd">
<plist version="1.0">
\t<array>
\t\t<string>R&amp;D</string>
\t</array>
</plist>
`,
);

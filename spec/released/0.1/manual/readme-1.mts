import assert from 'node:assert/strict';
import { parse, tags } from 'soxtree';

const source = `<?xml version='1.0'?>
<project>
  <!-- bumped by the release script -->
  <version>1.0</version>
</project>
`;
const document = parse(source);
assert.equal(String(document), source);

const project = document.root!;
project.setChildText('version', '1.1');
project.append(tags.name('R&D'));

assert.equal(
  String(document),
  `<?xml version='1.0'?>
<project>
  <!-- bumped by the release script -->
  <version>1.1</version>
  <name>R&amp;D</name>
</project>
`,
);

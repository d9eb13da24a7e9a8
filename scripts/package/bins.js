import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { command } from './command.js';

const wrapped = (record) => `<root>\n<file>\n${record}\n</record>\n\n</file>\n\n</root>\n`;
const bin = (project, name) => join(project, 'node_modules/.bin', name);

export function checkDtoXml(project) {
  writeFileSync(join(project, 'book.d'), '@shelf:4\ntitle:Emma\n@lang:en\nauthor:Austen\n');
  assert.equal(
    command(project, [bin(project, 'DtoXml'), 'book.d']),
    wrapped('<record shelf="4">\n<title lang="en">Emma</title>\n<author>Austen</author>'),
  );
  const input = 'note:see <i>this</i>\ncode:not <i>that</i>\n';
  assert.equal(
    command(project, [bin(project, 'DtoXml'), '-n', 'note'], { input }),
    wrapped('<record>\n<note>see <i>this</i></note>\n<code>not &lt;i&gt;that&lt;/i&gt;</code>'),
  );
}

export function checkSoxtree(project, version) {
  assert.equal(command(project, [bin(project, 'soxtree'), '--version']).trim(), version);
}

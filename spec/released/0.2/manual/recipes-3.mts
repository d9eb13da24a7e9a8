import assert from 'node:assert/strict';
import { allOf, parse, tags } from 'soxtree';

const dict = parse('<dict>\n\t<key>Version</key>\n\t<string>1.0</string>\n</dict>').root!;
const version = dict.child(allOf('key', /^Version$/))!.nextElementSibling!;
assert.equal(version.text, '1.0');

dict.append(tags.key('Beta'), tags.true());
assert.match(String(dict), /\n\t<key>Beta<\/key>\n\t<true\/>\n<\/dict>/);

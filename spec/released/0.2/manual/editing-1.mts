import assert from 'node:assert/strict';
import { parse, tags } from 'soxtree';

const project = parse('<project>\r\n\t<items>\r\n\t\t<old/>\r\n\t</items>\r\n</project>').root!;
const items = project.child('items')!;
items.append(tags.item(tags.name('new')));
items.child('old')!.remove();
assert.equal(
  String(items),
  '\t<items>\r\n\t\t<item>\r\n\t\t\t<name>new</name>\r\n\t\t</item>\r\n\t</items>\r\n',
);

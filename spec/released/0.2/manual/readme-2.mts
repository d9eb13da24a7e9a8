import assert from 'node:assert/strict';
import { tags } from 'soxtree';

const { feed, entry } = tags;
const built = feed(['Q&A', '<news>'].map((title, id) => entry({ id }, title)));
assert.equal(String(built), '<feed><entry id="0">Q&amp;A</entry><entry id="1">&lt;news&gt;</entry></feed>');

import assert from 'node:assert/strict';
import { parse, tags } from 'soxtree';

const list = parse('<list>\n  <done/>\n  <task/>\n</list>').root!;
const task = list.child('task')!;

list.child('done')!.append(task.remove());
task.wrap(tags.week()).rename('job');
assert.equal(String(list), '<list>\n  <done>\n    <week>\n      <job/>\n    </week>\n  </done>\n</list>');

task.closest('done')!.unwrap();
assert.equal(String(list), '<list>\n  <week>\n    <job/>\n  </week>\n</list>');

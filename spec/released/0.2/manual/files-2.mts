import assert from 'node:assert/strict';
import { parse } from 'soxtree';
import { save } from 'soxtree/node';

const manifest = parse('<manifest/>');
manifest.root!.setAttribute('tools:replace', 'label');
await assert.rejects(save('manifest.xml', manifest), /manifest.xml:1:11: the prefix of tools:replace/);

manifest.root!.setAttribute('xmlns:tools', 'http://schemas.android.com/tools');
await save('manifest.xml', manifest);

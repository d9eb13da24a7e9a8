import assert from 'node:assert/strict';
import { parseHTML } from 'soxtree';

const source = '<head><noscript><img src=p.gif></noscript></head>';

assert.equal(parseHTML(source).descendant('img')!.parentElement!.nodeName, 'noscript');
assert.equal(parseHTML(source, { scripting: true }).descendant('noscript')!.text, '<img src=p.gif>');

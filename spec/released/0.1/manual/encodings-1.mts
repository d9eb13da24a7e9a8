import assert from 'node:assert/strict';
import { parse, toBytes } from 'soxtree';

const file = Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><price>café</price>', 'latin1');
const document = parse(file);
document.root!.text += ' 2 €';

assert.ok(Buffer.from(toBytes(document)).toString('latin1').endsWith('café 2 &#x20AC;</price>'));

import assert from 'node:assert/strict';
import { DOMParser, XMLSerializer } from 'soxtree/dom';

const source = "<?xml version='1.0'?>\r\n<app  name='Tea &amp; cake' version='1'/>\r\n";
const document = new DOMParser().parseFromString(source, 'text/xml');
document.documentElement!.setAttribute('version', '2');

assert.equal(new XMLSerializer().serializeToString(document), source.replace("'1'/", "'2'/"));

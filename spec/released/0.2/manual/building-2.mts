import assert from 'node:assert/strict';
import { doctype, element, xmlDocument } from 'soxtree';

const root = element('note', element('to', 'Ann'));
assert.equal(
  String(xmlDocument(root, { doctype: doctype('note', '', 'note.dtd'), indent: 2 })),
  '<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE note SYSTEM "note.dtd">\n' +
    '<note>\n  <to>Ann</to>\n</note>\n',
);

// `toObject` beside fast-xml-parser, on real files.
import { isDeepStrictEqual } from 'node:util';
import { XMLParser } from 'fast-xml-parser';
import { parse } from 'soxtree';
import { toObject } from 'soxtree/object';
import { filesIn, tally } from './tally.js';

const SETTINGS = [
  {},
  { ignoreAttributes: false, parseAttributeValue: true, removeNSPrefix: true },
  { ignoreAttributes: false, preserveOrder: true, trimValues: false, commentPropName: '#comment' },
];

export function checkObjects(dir) {
  const check = ({ bytes }) => {
    const document = parse(bytes);
    const source = String(document);
    const differing = SETTINGS.find((options) => {
      // The empty table makes it decode character references, as `toObject` does.
      const theirs = new XMLParser({ ...options, htmlEntities: {} }).parse(source);
      return !isDeepStrictEqual(toObject(document, options), theirs);
    });
    return differing && `differs with ${JSON.stringify(differing)}`;
  };
  return [tally("toObject gives fast-xml-parser's result", filesIn(dir, 'xml', 'large'), check)];
}

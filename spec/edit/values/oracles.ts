// How independent parsers read what an edit wrote.
import { execFileSync } from 'node:child_process';
import { parseFragment } from 'parse5';

/** An element as its name, attributes and children; a comment as `{ comment }`; text as a string. */
export type Shape = string | { comment: string } | [string, Record<string, string>, ...Shape[]];

const LIBXML2 = `
  import { readFileSync } from 'node:fs';
  import { ParseOption, XmlDocument } from 'libxml2-wasm';
  const results = JSON.parse(readFileSync(0, 'utf8')).map((source) => {
    try {
      const document = XmlDocument.fromString(source, { option: ParseOption.XML_PARSE_NOENT });
      const result = ['string(/*)', 'string(/*/@v)', 'count(/*//*)', 'count(//comment())'].map(
        (expression) => document.eval(expression),
      );
      document.dispose();
      return result;
    } catch (error) {
      return error.message;
    }
  });
  console.log(JSON.stringify(results));`;

/**
 * For each document: the root's text, its attribute `v`, and how many elements and comments are in
 * it. libxml2 needs a process of its own, since Jest cannot load it.
 */
export function readByLibxml2(sources: readonly string[]): unknown[] {
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', LIBXML2], {
    input: JSON.stringify(sources),
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return JSON.parse(output);
}

export function readByParse5(markup: string, scriptingEnabled = false): Shape[] {
  const shapeOf = (node: any): Shape => {
    if (node.tagName === undefined) return node.value ?? { comment: node.data };
    const attributes = Object.fromEntries(node.attrs.map((a: any) => [a.name, a.value]));
    return [node.tagName, attributes, ...node.childNodes.map(shapeOf)];
  };
  return parseFragment(markup, { scriptingEnabled }).childNodes.map(shapeOf);
}

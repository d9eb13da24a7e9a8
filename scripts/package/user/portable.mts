// Compiled, not run: the entries that need no types of Node's.
import { element, parse, ParseError, REMOVE, transform, twigs, type Element } from 'soxtree';
import { integer, optional, read } from 'soxtree/bind';
import { dToTree, parseD } from 'soxtree/d';
import { DOMParser } from 'soxtree/dom';
import { mainContent, toMarkdown } from 'soxtree/extract';
import * as lite from 'soxtree/lite';
import { toObject } from 'soxtree/object';
import { select } from 'soxtree/select';
import { compileSchema, type ValidationError } from 'soxtree/validate';
import * as xmldom from 'soxtree/xmldom';
import * as oldXmldom from 'soxtree/xmldom-0.8';
import { xpath } from 'soxtree/xpath';
import { compileStylesheet } from 'soxtree/xslt';

const tree = parse(new Uint8Array(), { onError: (error: ParseError) => error.line });
export const items: Element[] = tree.descendants('item');
export const id: string | undefined = items[0]?.getAttribute('id');
export const found: Element | undefined = select(tree, 'item');
export const others = [xpath(tree, '//item'), toObject(tree), dToTree([parseD('a:b')])];
export const sameClass: Element | undefined = lite.parse('<a/>').root;
export const port: number | undefined = read(tree, { port: optional('a/@port', integer) }).port;
export const markdown: string = toMarkdown(mainContent(tree).content);
export const dom = new DOMParser().parseFromString('<a/>', 'text/xml').documentElement;

for (const node of tree) if (node.isElement()) node.append(element('b', { c: 1 }, 'd', null));
transform(tree, { visitComment: () => REMOVE });
for await (const twig of twigs(['<a/>'], 'a')) twig.setAttribute('b', 'c');

export const invalid: ValidationError[] = compileSchema('<schema/>').validate(parse('<a/>'));
export const rendered: string = compileStylesheet('<stylesheet/>').render(parse('<a/>'));
export const names: (string | undefined)[] = [xmldom, oldXmldom].map(
  ({ DOMParser }) => new DOMParser().parseFromString('<a/>', 'text/xml').documentElement?.tagName,
);

// @ts-expect-error An attribute may be absent.
export const present: string = items[0].getAttribute('id');
// @ts-expect-error There is no such mode.
parse('', { mode: 'json' });
// @ts-expect-error Internal members are not published.
items[0].startTag;

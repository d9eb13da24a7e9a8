// The commands that change a document.
import { readFile } from 'node:fs/promises';
import { cdata, comment, instruction } from '../build/leaves.js';
import { prettify, unprettify } from '../edit/layout/prettify.js';
import { setTextKeepingComments } from '../edit/values/text.js';
import { body } from '../extract/body.js';
import { checkReplaceable, writeAtomically } from '../io/save.js';
import { indexIn } from '../nodes/child-positions.js';
import type { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import { parentOf } from '../nodes/links.js';
import { marginAfter, setLeading, setTrailing, stripMargins } from '../nodes/margins.js';
import { isNode, type ChildNode, type ParentNode } from '../nodes/node.js';
import { parseFragment } from '../parser/parse.js';
import { checkedBytes } from '../serialize/read-back.js';
import { toBytes } from '../serialize/to-bytes.js';
import { markupName, report, UnfitQueryError, UsageError } from './failures.js';
import { forEachInput, readDocument, type ReadingFlags } from './input.js';
import { moveWithComments } from './move.js';
import { attributeName, elementName, newAttributeName } from './names.js';
import { write } from './output.js';
import {
  compileQuery,
  MatchedAttribute,
  type Match,
  type CommandQuery,
  type QueryFlags,
} from './query.js';

interface WritingFlags extends ReadingFlags {
  readonly inPlace?: boolean;
  readonly diff?: boolean;
}

interface EditFlags extends WritingFlags, QueryFlags {
  readonly attribute?: string;
}

/** Changes each document, and writes it in its own encoding: to standard output, or over its file. */
async function editDocuments(
  files: readonly string[],
  flags: WritingFlags,
  edit: (document: Document, name: string) => unknown,
): Promise<void> {
  if (flags.inPlace && (files.length === 0 || files.includes('-'))) {
    throw new UsageError('--in-place needs files, not standard input');
  }
  const differ = flags.diff ? await import('./diff.js') : undefined;
  await forEachInput(files, async (input) => {
    // The check comes before the file is opened, because opening a named pipe would wait for a
    // writer.
    if (flags.inPlace && !flags.diff) await checkReplaceable(input.path!);
    const document = await readDocument(input, flags);
    const before = differ?.comparable(document, toBytes(document));
    edit(document, input.name);
    const bytes = checkedBytes(document, input.name);
    if (differ) return write(differ.patch(input.name, before!, differ.comparable(document, bytes)));
    if (!flags.inPlace) return write(bytes);
    // A file that is already right keeps its time stamp, so that nothing is rebuilt for it.
    if (!(await readFile(input.path!)).equals(bytes)) await writeAtomically(input.path!, bytes);
  });
}

function atLeastOne(
  query: CommandQuery,
  document: Document,
  matches = query.find(document),
): Match[] {
  if (matches.length > 0) return matches;
  throw new Error(`nothing matches ${query.source}${query.hintFor(document)}`);
}

function elementOf(match: Match, wanted: string): Element {
  if (isNode(match) && match.isElement()) return match;
  throw new UnfitQueryError(`the query must select ${wanted}`);
}

/**
 * The element that a match is or belongs to, and the attribute to edit, if an attribute is meant.
 */
function targetOf(match: Match, flags: EditFlags): [Element, string | undefined] {
  const attribute = flags.attribute && attributeName(flags.attribute, flags);
  if (match instanceof MatchedAttribute) return [match.owner, attribute ?? match.name];
  return [elementOf(match, 'elements or attributes'), attribute];
}

function childOf(match: Match, wanted: string): ChildNode {
  if (isNode(match) && !match.isDocument() && !match.isTag() && !match.isEndtag()) {
    if (parentOf(match) !== undefined) return match as ChildNode;
    if (match.isText()) throw new Error('the text that matches is layout, or is in several pieces');
  }
  throw new UnfitQueryError(`the query must select ${wanted}`);
}

export async function set(
  source: string,
  value: string,
  files: string[],
  flags: EditFlags & { readonly create?: boolean },
): Promise<void> {
  const query = await compileQuery(source, flags);
  const find = flags.create
    ? (await import('./missing-children.js')).creating(query, flags)
    : (document: Document) => query.find(document);
  await editDocuments(files, flags, (document, name) => {
    const emptied: string[] = [];
    const gone = new Set<Element>();
    for (const match of atLeastOne(query, document, find(document))) {
      if (flags.attribute === undefined && isNode(match) && !Array.isArray(match)) {
        const leaf = childOf(match, 'nodes inside the document');
        if (leaf.isText() || leaf.isCDATA()) dropMarginsAround(leaf);
        leaf.replaceWith(withValue(leaf, value));
        continue;
      }
      const [element, attribute] = targetOf(match, flags);
      if (gone.has(element)) continue;
      if (attribute !== undefined) {
        const { attribute: given } = flags;
        element.setAttribute(given ? newAttributeName(element, given, flags) : attribute, value);
        continue;
      }
      const inside = element.descendants('*');
      if (inside.length > 0) emptied.push(element.nodeName);
      for (const one of inside) gone.add(one);
      setTextKeepingComments(element, value);
    }
    if (emptied.length === 0) return;
    const others = emptied.length > 1 ? ` and ${emptied.length - 1} more` : '';
    report(`${name}: warning: the text replaces the child elements of <${emptied[0]}>${others}`);
  });
}

/** To XPath, the margins of a text's neighbours are part of that text, so a new value replaces them too. */
function dropMarginsAround(leaf: ChildNode): void {
  const parent = parentOf(leaf)!;
  const index = indexIn(parent, leaf);
  if (marginAfter(parent, index - 1) !== '') setTrailing(parent, index - 1, '');
  setLeading(parent, index + 1, '');
  if (!leaf.isText()) stripMargins(parent, index);
}

/** The node that replaces a comment, an instruction or a text when it is given a value. */
function withValue(leaf: ChildNode, value: string): ChildNode | string {
  if (leaf.isComment()) return comment(value);
  if (leaf.isInstruction()) return instruction(leaf.nodeName, value);
  return leaf.isCDATA() ? cdata(value) : value;
}

export async function remove(source: string, files: string[], flags: EditFlags): Promise<void> {
  const query = await compileQuery(source, flags);
  await editDocuments(files, flags, (document) => {
    const removals = [...new Set(atLeastOne(query, document))].map((match) => {
      if (match instanceof MatchedAttribute || flags.attribute !== undefined) {
        const [element, attribute] = targetOf(match, flags);
        return () => element.removeAttribute(attribute!);
      }
      const node = childOf(match, 'elements, attributes or other nodes inside the document');
      return () => node.remove();
    });
    for (const removal of removals) removal();
  });
}

/** A page has a body even if it leaves out the tags. */
const BODY_QUERY = /^\s*(?:(?:html[\s>]+)?body|\/(?:html)?\/body)\s*$/i;

function isBodyQuery(source: string, document: Document): boolean {
  return document.mode === 'html' && BODY_QUERY.test(source);
}

interface SideFlags {
  readonly before?: boolean;
  readonly after?: boolean;
}

function sideOf({ before, after }: SideFlags): 'before' | 'after' | undefined {
  return before ? 'before' : after ? 'after' : undefined;
}

export async function append(
  source: string,
  markup: string,
  files: string[],
  flags: EditFlags & SideFlags,
): Promise<void> {
  const query = await compileQuery(source, flags);
  const side = sideOf(flags);
  await editDocuments(files, flags, (document, name) => {
    const contentFor = (parent: ParentNode): ParentNode =>
      parseFragment(markup, {
        ...(parent.isElement() ? { context: parent } : { mode: document.mode }),
        base: markupName(name),
        namespaces: flags.namespaces,
        entities: flags.htmlEntities ? 'html' : undefined,
      });
    const matches = query.find(document);
    const isForBody = side === undefined && isBodyQuery(source, document);
    if (isForBody && matches.length === 0) return void body(document).append(contentFor(document));
    for (const match of atLeastOne(query, document, matches)) {
      if (side === undefined) {
        const parent = match === document ? document : elementOf(match, 'elements');
        parent.append(contentFor(parent));
      } else {
        const node = childOf(match, 'elements or other nodes inside the document');
        node[side](contentFor(parentOf(node)!));
      }
    }
  });
}

export async function rename(
  source: string,
  name: string,
  files: string[],
  flags: EditFlags,
): Promise<void> {
  const query = await compileQuery(source, flags);
  await editDocuments(files, flags, (document) => {
    for (const match of atLeastOne(query, document)) {
      const [element, attribute] = targetOf(match, flags);
      if (attribute === undefined) element.rename(elementName(name, flags));
      else if (element.hasAttribute(attribute))
        element.renameAttribute(attribute, newAttributeName(element, name, flags));
    }
  });
}

export async function move(
  source: string,
  targetSource: string,
  files: string[],
  flags: EditFlags & SideFlags,
): Promise<void> {
  const query = await compileQuery(source, flags);
  const targetQuery = await compileQuery(targetSource, flags);
  const side = sideOf(flags);
  await editDocuments(files, flags, (document) => {
    const wanted = 'elements or other nodes inside the document';
    const nodes = atLeastOne(query, document).map((match) => childOf(match, wanted));
    const found = targetQuery.find(document);
    if (found.length === 0 && side === undefined && isBodyQuery(targetSource, document))
      return moveWithComments(nodes, undefined, (content) => body(document).append(content));
    const targets = atLeastOne(targetQuery, document, found);
    if (targets.length > 1)
      throw new Error(
        `the target ${targetSource} must match once, but matches ${targets.length} times`,
      );
    const target = side
      ? childOf(targets[0], wanted)
      : elementOf(targets[0], 'an element as the target');
    moveWithComments(nodes, target, (content) =>
      side ? target[side](content) : (target as Element).append(content),
    );
  });
}

export function format(
  files: string[],
  flags: WritingFlags & { readonly indent?: string; readonly compact?: boolean },
): Promise<void> {
  return editDocuments(files, flags, (document) =>
    flags.compact ? unprettify(document) : prettify(document, { indent: flags.indent }),
  );
}

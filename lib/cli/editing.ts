// The commands that change a document.
import { readFile } from 'node:fs/promises';
import { prettify, unprettify } from '../edit/layout/prettify.js';
import { setTextKeepingComments } from '../edit/values/text.js';
import { body } from '../extract/body.js';
import { checkReplaceable, writeAtomically } from '../io/save.js';
import type { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import { parentOf } from '../nodes/links.js';
import { isNode, type ChildNode, type ParentNode } from '../nodes/node.js';
import { parseFragment } from '../parser/parse.js';
import { checkedBytes } from '../serialize/read-back.js';
import { toBytes } from '../serialize/to-bytes.js';
import { markupName, report, UnfitQueryError, UsageError } from './failures.js';
import { forEachInput, readDocument, type ReadingFlags } from './input.js';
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
    // Before it is opened, which for a named pipe would wait for a writer.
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

/** The element that a match is or belongs to, and the attribute that is meant, if one is. */
function targetOf(match: Match, { attribute }: EditFlags): [Element, string | undefined] {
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
      const [element, attribute] = targetOf(match, flags);
      if (gone.has(element)) continue;
      if (attribute !== undefined) {
        element.setAttribute(attribute, value);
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

/** A page has a body, though it leave out the tags. */
const BODY_QUERY = /^\s*(?:(?:html[\s>]+)?body|\/(?:html)?\/body)\s*$/i;

export async function append(
  source: string,
  markup: string,
  files: string[],
  flags: EditFlags & { readonly before?: boolean; readonly after?: boolean },
): Promise<void> {
  const query = await compileQuery(source, flags);
  const side = flags.before ? 'before' : flags.after ? 'after' : undefined;
  await editDocuments(files, flags, (document, name) => {
    const contentFor = (parent: ParentNode): ParentNode =>
      parseFragment(markup, {
        ...(parent.isElement() ? { context: parent } : { mode: document.mode }),
        base: markupName(name),
        namespaces: flags.namespaces,
        entities: flags.htmlEntities ? 'html' : undefined,
      });
    const matches = query.find(document);
    const isForBody = side === undefined && document.mode === 'html' && BODY_QUERY.test(source);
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
    for (const match of atLeastOne(query, document)) elementOf(match, 'elements').rename(name);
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

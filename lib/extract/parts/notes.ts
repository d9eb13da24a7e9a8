// Footnotes: the marks in the text, and the notes that they stand for.
import { readContent } from '../../model/read-content.js';
import type { Element } from '../../nodes/element.js';
import { sourceOf } from '../../nodes/leaf.js';
import type { ChildNode, Node } from '../../nodes/node.js';
import { isBlock, isPreformatted } from '../rendering.js';
import { classOf, glanceAt } from './glance.js';

export interface Note {
  /** The siblings that it is made of. Most often that is one `li`. */
  readonly nodes: readonly ChildNode[];
  /** What its mark shows, without brackets. */
  readonly label: string;
}

export interface Footnotes {
  /** The note of each mark. A sidenote, which stands in its sentence, is its own mark. */
  readonly byMark: ReadonlyMap<Element, Note>;
  /** The ids of the marks and of what is just around them, to which a note links back. */
  readonly origins: ReadonlySet<string>;
  /** The labels that open sidenotes on a narrow screen. */
  readonly switches: ReadonlySet<Element>;
}

/** What a mark shows: `1`, `[2]`, `(a)`, `[note 3]` or `†`. */
export const MARK =
  /^[[(]?\s*((?:[a-z]{1,5}\.?\s)?\d{1,4}|[a-z]|[ivx]{2,4}|[*†‡§]{1,3})\s*[\])]?$/i;
/** What generators call a note, its mark, or the list of notes. */
export const NOTE_NAME =
  /(?:foot|end|side)-?note|noteref|footdef|cite[_-]note|\breferences?\b|\breflist|(?:\b|_)(?:fn|ftnt?|edn)(?:\b|[\d_]|ref)/i;
/** A quick test for the tags that can be a mark, a note or a switch. */
const TELLING_TAG = /\s(?:id|name)\s*=|#|note|toggle|footref/i;
const SIDENOTE = /(?:^|\s)(?:sidenote|marginnote|footnote)(?:\s|$)/;
const BACK_NAME = /back-?(?:link|ref)|reversefootnote|footnote-(?:back|return)/i;
/** What can be a note. A link to a heading, a figure or a formula is a cross-reference. */
const HOLDER = /^(?:li|p|div|aside|dd|dt|span|small|section|td)$/;
/** A note that is not wrapped in one element goes on for at most so many nodes. */
const MOST_NODES = 200;

/** Where something with an id stands. */
interface Target {
  readonly element: Element;
  /** The innermost block around it, if no text comes before it there; or itself, if it is a block. */
  readonly block: Element | undefined;
  /** Its number in document order. */
  readonly order: number;
}

/** A link that may be a mark. */
interface Candidate {
  readonly element: Element;
  readonly around: readonly Element[];
  readonly id: string;
  readonly order: number;
}

/** Finds the notes under `root` that have a mark there. It passes over what `isLeftOut`. */
export function findNotes(root: Node, isLeftOut: (element: Element) => boolean): Footnotes {
  const { targets, candidates, sidenotes, switches, raised } = survey(root, isLeftOut);
  const byMark = new Map<Element, Note>();
  const origins = new Set<string>();
  const pairs: [Candidate, Target, label: string][] = [];
  for (const candidate of candidates) {
    const target = targets.get(candidate.id);
    // A note comes after its mark, which tells the mark from the link that leads back.
    if (target === undefined || target.order < candidate.order) continue;
    const label = labelOf(candidate, target);
    if (label !== undefined) pairs.push([candidate, target, label]);
  }
  const starts = new Set<Node>(
    pairs.flatMap(([, { element, block }]) => [element, block ?? element]),
  );
  const notes = new Map<Element, Note | undefined>();
  for (const [{ element, around }, target, label] of pairs) {
    const start = target.block ?? target.element;
    if (!notes.has(start)) {
      const nodes = nodesOf(target, starts);
      notes.set(start, nodes && { nodes, label });
    }
    const note = notes.get(start);
    if (note === undefined) continue;
    // The brackets of `<sup>[<a>1</a>]</sup>` go with the mark.
    const outer = around.find(
      (one) => one.localName === 'sup' && MARK.test(glanceAt(one)?.text ?? ''),
    );
    byMark.set(outer ?? element, note);
    for (const one of [element, ...around]) for (const id of idsOf(one)) origins.add(id);
  }
  if (byMark.size === 0) pairByNumber(raised, byMark);
  for (const element of sidenotes) byMark.set(element, { nodes: element.children(), label: '' });
  return { byMark, origins, switches };
}

/**
 * Pairs `<sup>1</sup>` with the later paragraph that starts with the same. So that no exponent is
 * taken for a mark, such paragraphs must count up from 1, and each must have exactly one mark.
 */
function pairByNumber(raised: readonly Target[], byMark: Map<Element, Note>): void {
  const marks = new Map<string, Element[]>();
  const pairs: [Element, Note][] = [];
  for (const { element, block } of raised) {
    const label = /^\d+$/.exec(glanceAt(element)?.text ?? '')?.[0];
    if (label === undefined) continue;
    if (block === undefined) {
      if (!marks.get(label)?.push(element)) marks.set(label, [element]);
    } else {
      if (Number(label) !== pairs.length + 1 || marks.get(label)?.length !== 1) return;
      if (block.localName !== 'p' && block.localName !== 'li') return;
      pairs.push([marks.get(label)![0], { nodes: [block], label }]);
    }
  }
  for (const [mark, note] of pairs) byMark.set(mark, note);
}

/** Whether an element in a note only leads back to the mark, or repeats its label. */
export function isBackLink(element: Element, { origins }: Footnotes): boolean {
  const names = namesOf(element);
  if (BACK_NAME.test(names)) return true;
  const text = glanceAt(element)?.text;
  if (text === undefined) return false;
  if (classOf(element) === 'label') return MARK.test(text);
  if (element.localName !== 'a' || text.length > 8) return false;
  return /^[↩↑^⤴⏎]/.test(text) || origins.has(fragmentOf(element) ?? '');
}

/** The first text of a note, without the `1.` or `[1]` that repeats its mark. */
export function withoutLabel(text: string, { label }: Note): string {
  const [start, shown] = /^\s*[[(]?([\w*†‡§]+)(?:[\]).:]+(?:\s+|$)|\s*$)/.exec(text) ?? [];
  const isLabel = label === '' ? /^\d+$/.test(text) : shown === label;
  return start !== undefined && isLabel ? text.slice(start.length) : text;
}

function survey(root: Node, isLeftOut: (element: Element) => boolean) {
  const targets = new Map<string, Target>();
  const candidates: Candidate[] = [];
  const sidenotes: Element[] = [];
  const switches = new Set<Element>();
  const raised: Target[] = [];
  const open: Element[] = [];
  /** The block that has begun and has no text yet. */
  let fresh: Element | undefined;
  let order = 0;
  readContent(root, {
    open(element) {
      const name = element.localName;
      if (element !== root && (isLeftOut(element) || isPreformatted(name))) return undefined;
      // In `<li><p><a id=n>`, the note is the item.
      const isWrapped = fresh?.localName === 'li' && name !== 'li';
      if ((isBlock(element) || name === 'td') && !isWrapped) fresh = element;
      order++;
      if (name === 'sup') raised.push({ element, block: fresh, order });
      if (TELLING_TAG.test(sourceOf(element.startTag))) {
        for (const id of idsOf(element))
          if (!targets.has(id)) targets.set(id, { element, block: fresh, order });
        const id = name === 'a' ? fragmentOf(element) : undefined;
        if (id) candidates.push({ element, around: open.slice(-2), id, order });
        if (name === 'label' && /margin-toggle|footref/.test(classOf(element)))
          switches.add(element);
        if (name === 'span' && fresh === undefined && isSidenote(element)) sidenotes.push(element);
      }
      open.push(element);
      return element;
    },
    text(value) {
      if (fresh !== undefined && value.trim() !== '') fresh = undefined;
    },
    close() {
      if (open.pop() === fresh) fresh = undefined;
    },
    strayEndTag() {},
  });
  return { targets, candidates, sidenotes, switches, raised };
}

/** What a link shows, if it is raised, in brackets, or called a mark, or leads to what is called a note. */
function labelOf({ element, around, id }: Candidate, target: Target): string | undefined {
  const { text = '', elements = [] } = glanceAt(element) ?? {};
  const label = MARK.exec(text)?.[1];
  if (label === undefined || /^(?:eq|fig|tab|sec)/i.test(id)) return undefined;
  const isRaised = [...around, ...elements].some(({ localName }) => localName === 'sup');
  const isNamed = NOTE_NAME.test(`${id} ${namesOf(element)} ${namesOf(target.element)}`);
  return isRaised || isNamed || text.startsWith('[') ? label : undefined;
}

/** `starts` has the elements at which any note begins. */
function nodesOf({ element, block }: Target, starts: ReadonlySet<Node>): ChildNode[] | undefined {
  const isLabel = (one: Element): boolean => {
    const text = glanceAt(one)?.text.replace(/[.:]$/, '');
    return text === '' || MARK.test(text ?? 'long');
  };
  // Notes that only line breaks part share one block.
  const isShared = element !== block && isLabel(element) && isBeforeAnother(element, starts);
  const start = isShared ? element : (block ?? element);
  if (!isLabel(start)) return HOLDER.test(start.localName) ? [start] : undefined;
  // An anchor, or a heading or a term with the number alone, stands before the note.
  const nodes: ChildNode[] = [start];
  for (let next = start.nextSibling; next && nodes.length < MOST_NODES; next = next.nextSibling) {
    if (starts.has(next) || /^(?:h[1-6r]|dt|li|table|figure)$/.test(next.nodeName)) break;
    if (next.isElement() && glanceAt(next)?.elements.some((inner) => starts.has(inner))) break;
    nodes.push(next);
    if (start === element && !isBlock(start) && next.isElement() && isBlock(next)) break;
  }
  const hasText = nodes.slice(1).some((node) => node.isElement() || node.text.trim() !== '');
  return hasText ? nodes : undefined;
}

function isBeforeAnother(anchor: Element, starts: ReadonlySet<Node>): boolean {
  let next = anchor.nextElementSibling;
  for (let count = 0; next && count < MOST_NODES; count++, next = next.nextElementSibling)
    if (starts.has(next)) return true;
  return false;
}

/** A note that stands in its sentence, as Tufte CSS has it. */
function isSidenote(element: Element): boolean {
  if (!SIDENOTE.test(classOf(element))) return false;
  const text = glanceAt(element)?.text;
  return text === undefined || (text !== '' && !MARK.test(text));
}

function namesOf(element: Element): string {
  return ['class', 'role', 'rel', 'data-type', 'epub:type']
    .map((name) => element.getAttribute(name) ?? '')
    .join(' ');
}

function idsOf(element: Element): string[] {
  const name = element.localName === 'a' ? element.getAttribute('name') : undefined;
  return [element.getAttribute('id'), name].filter(
    (id) => id !== undefined && id !== '',
  ) as string[];
}

/** The content that `mainContent` gives has absolute links, so any address may lead into the page. */
function fragmentOf(link: Element): string | undefined {
  const href = link.getAttribute('href') ?? '';
  if (!href.includes('#')) return undefined;
  const fragment = href.slice(href.indexOf('#') + 1);
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

import { kindOf } from '../errors/kind-of.js';
import { printable } from '../errors/parse-error.js';
import type { ParentNode } from '../nodes/node.js';
import { locateRange } from '../query/locate.js';

/** One fault in a document, or in a value that was to be written. */
export interface BindIssue {
  /** The keys and indexes that lead to the value, such as `['uses', 2, 'id']`. */
  readonly path: readonly (string | number)[];
  /** The cause alone, without path or position. */
  readonly message: string;
  /** The element that has the value. Where there is none, the nearest node that is in the tree. */
  readonly node: ParentNode;
  /** Where that node starts, from 1. For a twig it is the line in the stream. */
  readonly line: number;
  /** From 1, in UTF-16 units. */
  readonly column: number;
}

const SHOWN_ISSUES = 10;
const SHOWN_KEYS = 12;
const SHOWN_CHARACTERS = 60;

/** A document that does not fit a shape, or a value that cannot be written by one. */
export class BindError extends Error {
  /** The name is always `'BindError'`. */
  override name = 'BindError';
  /** Every fault. The message shows the first ten. */
  readonly issues: readonly BindIssue[];

  constructor(issues: readonly BindIssue[]) {
    const lines = issues.slice(0, SHOWN_ISSUES).map(({ path, message, line, column }) => {
      return printable([`${line}:${column}`, pathText(path), message].filter(Boolean).join(': '));
    });
    if (issues.length > SHOWN_ISSUES) lines.push(`and ${issues.length - SHOWN_ISSUES} more`);
    super(lines.join('\n'));
    this.issues = issues;
  }
}

/** The way to a value, from its last key outward. The whole value has no trail. */
export type Trail = { readonly outer: Trail; readonly key: string | number } | undefined;

/** What an issue is about: a value, and a node of the real tree. */
export interface Cause {
  readonly trail: Trail;
  readonly node: ParentNode;
}

/** An issue whose path and position have yet to be worked out. */
export type Finding = Cause & { readonly message: string };

/** Beyond this many issues, a path is made when it is read: those of a deep tree add up to its square. */
const READY_PATHS = 100;

export function errorFor(findings: readonly Finding[]): BindError {
  const issues = findings.map(({ trail, node, message }, index) => {
    const { line, column } = locateRange(node).start;
    const issue = { path: index < READY_PATHS ? pathOf(trail) : [], message, node, line, column };
    if (index >= READY_PATHS) Object.defineProperty(issue, 'path', { get: () => pathOf(trail) });
    return issue;
  });
  return new BindError(issues);
}

export function pathOf(trail: Trail): (string | number)[] {
  const path = [];
  for (let at = trail; at !== undefined; at = at.outer) path.push(at.key);
  return path.reverse();
}

/** A path as a program would write it: `uses[2].id`. */
export function pathText(path: BindIssue['path']): string {
  const keys = path
    .slice(-SHOWN_KEYS)
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
  return (path.length > SHOWN_KEYS ? '...' : '') + keys.join('').replace(/^\./, '');
}

/** A text or a value, for a message. */
export function shown(value: unknown): string {
  if (typeof value === 'string') {
    const isLong = value.length > SHOWN_CHARACTERS;
    return JSON.stringify(isLong ? `${value.slice(0, SHOWN_CHARACTERS)}...` : value);
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'a list' : isDate(value) ? 'a Date' : 'an object';
}

/** `instanceof` would miss a Date from another realm. */
export function isDate(value: unknown): value is Date {
  return kindOf(value) === 'Date';
}

export function reasonIn(error: unknown): string {
  const message = (error as Partial<Error> | undefined)?.message;
  return typeof message === 'string' ? message : String(error);
}

import { declarationProblem, nameProblem, repeatProblem } from '../../parser/namespace-rules.js';
import { nameOf, tidyNames } from '../../scanner/name-table.js';
import { checkName } from '../../syntax/names.js';
import {
  declaredPrefix,
  type NamespaceScope,
  type SeenAttributes,
} from '../../syntax/namespace-scope.js';

/**
 * The start tag that a Writer is in the middle of. Its methods throw on anything that would make
 * the tag malformed.
 */
export class StartTag {
  readonly name: string;
  /** With the declarations so far. */
  scope: NamespaceScope;
  readonly #attributes = new Set<string>();

  constructor(name: string, inherited: NamespaceScope) {
    checkName(name, 'element');
    this.name = name;
    this.scope = inherited;
  }

  checkAttribute(name: string): void {
    checkName(name, 'attribute');
    if (this.#attributes.has(name)) refuse(`<${this.name}> has the attribute ${name} already`);
  }

  addAttribute(name: string, value: string): void {
    const prefix = declaredPrefix(name);
    if (prefix !== undefined) {
      refuse(declarationProblem(prefix, value)?.reason);
      this.scope = this.scope.bind(prefix, value);
    }
    if (name === 'xml:space') this.scope = this.scope.withSpace(value);
    this.#attributes.add(name);
  }

  /** A prefix may be declared after its use, so this waits until the tag is to be closed. */
  checkPrefixes(): void {
    // `nameOf` adds to the table that all parses share, and only this call keeps the table within
    // its bound.
    tidyNames();
    if (this.name.includes(':')) refuse(nameProblem(nameOf(this.name), this.scope)?.reason);
    let seen: SeenAttributes | undefined;
    for (const text of this.#attributes) {
      if (!text.includes(':') || declaredPrefix(text) !== undefined) continue;
      const name = nameOf(text);
      seen ??= new Map();
      refuse((nameProblem(name, this.scope) ?? repeatProblem(name, this.scope, seen))?.reason);
    }
  }
}

/** Throws, if there is a reason to. */
export function refuse(reason: string): never;
export function refuse(reason: string | undefined): void;
export function refuse(reason: string | undefined): void {
  if (reason !== undefined) throw new RangeError(`The XML would be malformed: ${reason}`);
}

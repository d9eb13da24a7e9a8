// The errors about an element's children, which read the same for a schema and for a DTD.
import type { LeafTerm } from '../components.js';
import { elementsOf } from '../content/automaton.js';
import { wildcardWords } from '../content/wildcards.js';
import type { ComponentName } from '../names.js';
import { counted, eitherOf, isNearly, namespaceWords } from '../wording.js';
import type { Findings } from './findings.js';
import type { ElementFrame } from './element-frame.js';

/** How a name would be written in a frame's element. */
export type NameSpelling = (name: ComponentName, frame: ElementFrame) => string;

export class ChildFaults {
  readonly #findings: Findings;
  readonly #code: string;
  readonly #spell: NameSpelling;

  constructor(findings: Findings, code: string, spell: NameSpelling) {
    this.#findings = findings;
    this.#code = code;
    this.#spell = spell;
  }

  /**
   * Reports a child that its parent's model did not take, and gives its declaration if the model has
   * one. `name` is the table's name for the child, and `actual` has the parts that it really has.
   */
  unexpected(
    child: ElementFrame,
    name: ComponentName,
    actual: ComponentName,
  ): LeafTerm | undefined {
    const parent = child.parent!;
    const { cursor, tag } = parent;
    const model = parent.model!;
    const terms = model.expected(cursor);
    const choices = this.#words(terms, parent);
    if (model.canEnd(cursor)) choices.push(`the end of ${tag}`);
    const most = model.exhausted(cursor, name);
    const declaration = model.recover(cursor, name);
    let reason = `${child.tag} is not allowed ${declaration ? 'here ' : ''}in ${tag}`;
    if (most !== undefined)
      reason = `${child.tag} may occur only ${most === 1 ? 'once' : counted(most, 'time')} here in ${tag}`;
    if (declaration !== undefined) (parent.misplaced ??= new Set()).add(declaration);
    const hint = declaration ? undefined : this.hintFor(child, actual, [...terms, ...model.terms]);
    this.#findings.add(
      this.#findings.at(child),
      this.#code,
      `${reason}; expected ${eitherOf(choices) || 'nothing that can be written'}`,
      hint,
    );
    return declaration;
  }

  /** Reports an element that ends too early. The error stands at its end tag, where the rest belongs. */
  incomplete(frame: ElementFrame): void {
    const terms = frame.model!.expected(frame.cursor, true);
    if (terms.some((term) => frame.misplaced?.has(term))) return;
    const choices = eitherOf(this.#words(terms, frame)) || 'content that no element can satisfy';
    this.#findings.add(
      this.#findings.within(frame),
      this.#code,
      `${frame.tag} is incomplete; expected ${choices}`,
    );
  }

  /** Points to the declaration that the author probably meant. */
  hintFor(
    child: ElementFrame,
    { namespace, local }: ComponentName,
    terms: readonly LeafTerm[],
  ): string | undefined {
    const names = terms.flatMap(elementsOf).map(({ name }) => name);
    const elsewhere = names.find((name) => name.local === local);
    if (elsewhere !== undefined) {
      return `it is in ${namespaceWords(namespace)}, but must be in ${namespaceWords(elsewhere.namespace)}`;
    }
    const near = names.find((name) => isNearly(local, name.local));
    return near && `did you mean <${this.#spell(near, child)}>?`;
  }

  #words(terms: readonly LeafTerm[], frame: ElementFrame): string[] {
    const words = terms.flatMap((term) => {
      if (term.kind === 'wildcard') return wildcardWords(term, 'element');
      const concrete = elementsOf(term).filter(({ isAbstract }) => !isAbstract);
      return concrete.map(({ name }) => `<${this.#spell(name, frame)}>`);
    });
    return [...new Set(words)];
  }
}

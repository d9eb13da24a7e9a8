import type { LeafTerm, ModelGroup, Particle, SchemaElement } from '../components.js';
import type { ComponentName } from '../names.js';
import { elementsOf } from './automaton.js';
import type { ContentCursor, ContentModel } from './content-model.js';

/** The content model of `xs:all`: each member at most once, in any order. */
export class AllGroup implements ContentModel {
  readonly terms: readonly LeafTerm[];
  readonly #members: readonly Particle[];
  readonly #isOptional: boolean;
  readonly #named = new Map<ComponentName, { index: number; element: SchemaElement }>();
  #ambiguity: [LeafTerm, LeafTerm] | undefined;

  constructor({ min, term }: Particle) {
    this.#members = (term as ModelGroup).particles;
    this.#isOptional = min === 0;
    this.terms = this.#members.map((member) => member.term as LeafTerm);
    this.terms.forEach((member, index) => {
      for (const element of elementsOf(member)) {
        const rival = this.#named.get(element.name);
        if (rival !== undefined) this.#ambiguity ??= [rival.element, element];
        this.#named.set(element.name, { index, element });
      }
    });
  }

  begin({ counts }: ContentCursor): void {
    for (let i = 0; i < this.terms.length; i++) counts[i] = 0;
  }

  step({ counts }: ContentCursor, name: ComponentName): LeafTerm | undefined {
    const member = this.#named.get(name);
    if (member === undefined || counts[member.index] === 1) return undefined;
    counts[member.index] = 1;
    return member.element;
  }

  canEnd({ counts }: ContentCursor): boolean {
    let isComplete = true;
    let isUntouched = true;
    for (let i = 0; i < this.#members.length; i++) {
      if (counts[i] === 1) isUntouched = false;
      else if (this.#members[i].min > 0) isComplete = false;
    }
    return isComplete || (isUntouched && this.#isOptional);
  }

  expected({ counts }: ContentCursor, toEnd = false): LeafTerm[] {
    return this.terms.filter((_, i) => counts[i] === 0 && (!toEnd || this.#members[i].min > 0));
  }

  exhausted(_: ContentCursor, name: ComponentName): number | undefined {
    return this.#named.has(name) ? 1 : undefined;
  }

  recover(_: ContentCursor, name: ComponentName): LeafTerm | undefined {
    return this.#named.get(name)?.element;
  }

  ambiguity(): [LeafTerm, LeafTerm] | undefined {
    return this.#ambiguity;
  }
}

import { detach } from '../../syntax/strings.js';
import type { SimpleType } from '../types/simple-type.js';
import { quoted } from '../wording.js';
import type { Findings, Whereabouts } from './findings.js';
import type { ElementFrame } from './element-frame.js';

type Role = NonNullable<SimpleType['role']>;

/** The IDs of a document and the references to them, by a schema or by a DTD. */
export class IdTable {
  readonly #findings: Findings;
  readonly #codes: Readonly<Record<Role, string>>;
  readonly #ids = new Set<string>();
  /** The references to each ID that has not come yet. */
  readonly #awaited = new Map<string, [Whereabouts, subject: string][]>();

  constructor(findings: Findings, codes: Readonly<Record<Role, string>>) {
    this.#findings = findings;
    this.#codes = codes;
  }

  get isWaiting(): boolean {
    return this.#awaited.size > 0;
  }

  /** Takes one ID, or one name of an ID or an entity. */
  add(role: Role, value: string, frame: ElementFrame, attribute: string | undefined): void {
    const findings = this.#findings;
    const fail = (must: string): void =>
      findings.add(
        findings.at(frame, attribute),
        this.#codes[role],
        `${subjectOf(frame, attribute)} is ${quoted(value)}, but must ${must}`,
      );
    if (role === 'ENTITY') {
      const notation = frame.context.dtd?.entities.get(value)?.declaration.notation;
      if (notation === undefined) fail('name an unparsed entity of the DTD');
    } else if (role === 'ID') {
      if (this.#ids.has(value)) fail('be unique, and an earlier element has that ID');
      this.#ids.add(detach(value));
      this.#awaited.delete(value);
    } else if (!this.#ids.has(value)) {
      const references = this.#awaited.get(value) ?? [];
      references.push([findings.at(frame, attribute), subjectOf(frame, attribute)]);
      this.#awaited.set(detach(value), references);
    }
  }

  finish(): void {
    for (const [value, references] of this.#awaited) {
      for (const [where, subject] of references) {
        this.#findings.add(
          where,
          this.#codes.IDREF,
          `${subject} refers to ${quoted(value)}, but no element has that ID`,
        );
      }
    }
    this.#awaited.clear();
  }
}

/** An element or one of its attributes, as the start of a sentence. */
export function subjectOf({ tag }: ElementFrame, attribute: string | undefined): string {
  return attribute === undefined ? tag : `the attribute "${attribute}" of ${tag}`;
}

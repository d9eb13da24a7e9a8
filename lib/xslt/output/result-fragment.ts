import type { Place } from '../../model/place.js';
import type { NamespaceScope } from '../../syntax/namespace-scope.js';
import type { SheetRun } from '../run/run.js';
import { MarkupOutput } from './markup-output.js';
import type { ResultOutput } from './result-output.js';
import { fragmentOf } from './results.js';

type Step = (output: ResultOutput) => void;

/**
 * A result tree fragment. Most are only read as text or copied to the result, so it notes what was
 * written to it, and becomes a tree only when its nodes are asked for.
 * https://www.w3.org/TR/xslt-10/#section-Result-Tree-Fragments
 */
export class ResultFragment implements ResultOutput {
  /** The string value. */
  value: string;
  readonly #run: SheetRun;
  /** It is not set for as long as there is only text. */
  #steps: Step[] | undefined;
  #nodes: readonly Place[] | undefined;
  #depth = 0;

  constructor(run: SheetRun, value = '') {
    this.#run = run;
    this.value = value;
  }

  get isEmpty(): boolean {
    return this.#steps === undefined && this.value === '';
  }

  /** The root, as a set of one node. */
  get nodes(): readonly Place[] {
    if (this.#nodes !== undefined) return this.#nodes;
    const { documents, keepsSpelling } = this.#run.settings;
    const output = new MarkupOutput({ method: 'xml' }, { isTree: true, keepsSpelling });
    this.replay(output);
    return (this.#nodes = [documents.temporaryRoot(fragmentOf(output.finish()))]);
  }

  replay(output: ResultOutput): void {
    if (this.#steps === undefined) output.text(this.value);
    else for (const step of this.#steps) step(output);
  }

  startElement(name: string, uri: string, namespaces: NamespaceScope, source?: Place): void {
    this.#depth++;
    this.#add((output) => output.startElement(name, uri, namespaces, source));
  }

  attribute(name: string, uri: string, value: string, source?: Place): void {
    if (this.#depth > 0) this.#add((output) => output.attribute(name, uri, value, source));
  }

  namespace(prefix: string, uri: string): void {
    if (this.#depth > 0) this.#add((output) => output.namespace(prefix, uri));
  }

  endElement(): void {
    this.#depth--;
    this.#add((output) => output.endElement());
  }

  text(value: string, source?: Place): void {
    const isSpelled = source !== undefined && this.#run.settings.keepsSpelling;
    if (isSpelled || this.#steps !== undefined) this.#add((output) => output.text(value, source));
    this.value += value;
  }

  unescaped(value: string): void {
    this.#add((output) => output.unescaped(value));
    this.value += value;
  }

  comment(value: string, source?: Place): void {
    this.#add((output) => output.comment(value, source));
  }

  instruction(target: string, data: string, source?: Place): void {
    this.#add((output) => output.instruction(target, data, source));
  }

  #add(step: Step): void {
    if (this.#steps === undefined) {
      const { value } = this;
      this.#steps = value === '' ? [] : [(output) => output.text(value)];
    }
    this.#steps.push(step);
  }
}

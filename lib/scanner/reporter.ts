import { Locator } from '../errors/locator.js';
import type { Fault, Remedy } from '../errors/parse-error.js';
import type { ScanOptions } from './options.js';

const RECOVER: Remedy = {
  name: 'recover',
  text: 'set the recover option to read the input as it is',
};

/** Turns faults into errors, and throws them or, under `recover`, hands them to `onError`. */
export class Reporter {
  readonly locator: Locator;
  readonly #options: ScanOptions;
  /** The decoding faults that are still to be reported: the next fault, and the faults after it. */
  #nextFault: Fault | undefined;
  readonly #laterFaults: Iterator<Fault>[] = [];

  constructor(options: ScanOptions, text?: string) {
    this.#options = options;
    this.locator = new Locator(text);
  }

  get hasDecodeFaults(): boolean {
    return this.#nextFault !== undefined;
  }

  /**
   * Takes faults for `reportDecodeFaults`. Each fault is made only when it is due, because there
   * may be millions.
   */
  addDecodeFaults(faults: Iterable<Fault>): void {
    const iterator = faults[Symbol.iterator]();
    const first = iterator.next();
    if (first.done) return;
    const { recover, onError } = this.#options;
    if (recover && onError === undefined && first.value.kind !== 'limit') return;
    if (this.#nextFault === undefined) this.#nextFault = first.value;
    else this.#laterFaults.push([first.value].values());
    this.#laterFaults.push(iterator);
  }

  /** Reports the faults of decoding that lie before an offset. */
  reportDecodeFaults(before = Infinity, reach?: number): void {
    const later = this.#laterFaults;
    for (let fault; (fault = this.#nextFault) !== undefined && fault.offset < before;) {
      this.#nextFault = undefined;
      while (this.#nextFault === undefined && later.length > 0) {
        const next = later[0].next();
        if (next.done) later.shift();
        else this.#nextFault = next.value;
      }
      this.report(fault, reach);
    }
  }

  /** `reach` is where the excerpt must end. */
  report(fault: Fault, reach?: number): void {
    const { recover, onError, base, mode } = this.#options;
    if (fault.kind === 'limit' || (mode === 'html' && !recover)) {
      throw this.locator.error(fault, base, reach);
    }
    if (recover) return onError?.(this.locator.error(fault, base, reach));
    throw this.locator.error({ ...fault, otherwise: RECOVER }, base, reach);
  }
}

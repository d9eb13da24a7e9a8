import { Locator } from '../errors/locator.js';
import type { Fault } from '../errors/parse-error.js';
import type { ScanOptions } from './options.js';

/** Turns faults into errors, and throws them or, under `recover`, hands them to `onError`. */
export class Reporter {
  readonly locator: Locator;
  readonly #options: ScanOptions;

  constructor(options: ScanOptions, text?: string) {
    this.#options = options;
    this.locator = new Locator(text);
  }

  /** `reach` is where the excerpt must end. */
  report(fault: Fault, reach?: number): void {
    const { recover, onError, base, mode } = this.#options;
    if (fault.kind === 'limit' || (mode === 'html' && !recover)) {
      throw this.locator.error(fault, base, reach);
    }
    if (recover) return onError?.(this.locator.error(fault, base, reach));
    const otherwise = 'set the recover option to read the input as it is';
    const hint = fault.hint === undefined ? otherwise : `${fault.hint}; or ${otherwise}`;
    throw this.locator.error({ ...fault, hint }, base, reach);
  }
}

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
    throw this.locator.error({ ...fault, otherwise: RECOVER }, base, reach);
  }
}

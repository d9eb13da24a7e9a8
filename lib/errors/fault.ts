/** Something wrong with the input, before its line and column have been worked out. */
export interface Fault {
  /** Stable and in kebab case. */
  readonly code: string;
  /** The cause. */
  readonly reason: string;
  /** The way to go on. */
  readonly hint?: string;
  /** In UTF-16 units from the start of the text. */
  readonly offset: number;
  /** Selects `NotSupportedError` or `LimitError`. */
  readonly kind?: 'unsupported' | 'limit';
}

/** A fault that has yet to be given a place. */
export type Problem = Omit<Fault, 'offset'>;

/** Takes a fault. It throws, unless the reader is to recover; a limit always throws. */
export type Report = (fault: Fault) => void;

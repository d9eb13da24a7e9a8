/** Something wrong with the input, before its line and column have been worked out. */
export interface Fault {
  /** Stable and in kebab case. */
  readonly code: string;
  /** The cause and, where there is one, the way to go on. */
  readonly reason: string;
  /** In UTF-16 units from the start of the text. */
  readonly offset: number;
  /** Selects `NotSupportedError` or `LimitError`. */
  readonly kind?: 'unsupported' | 'limit';
}

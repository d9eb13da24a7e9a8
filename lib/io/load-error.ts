/** A source that could not be fetched or read whole. A missing file is Node's own error instead. */
export class LoadError extends Error {
  override name = 'LoadError';
  /** `http-status`, `network`, `timeout`, `too-large`, `bad-redirect` or `unsupported-url`. */
  readonly code: string;
  /** The HTTP status, for `http-status`. */
  readonly status: number | undefined;

  constructor(code: string, message: string, details: { status?: number; cause?: unknown } = {}) {
    super(`${message} [${code}]`, 'cause' in details ? { cause: details.cause } : undefined);
    this.code = code;
    this.status = details.status;
  }
}

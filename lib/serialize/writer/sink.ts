/** Anything with `write(string)`, such as a Node stream; or a web `WritableStream` of strings. */
export type Sink = { write(text: string): unknown } | { getWriter(): WebWriter };

interface WebWriter {
  write(text: string): unknown;
  releaseLock(): void;
}

/** The part of a Node stream that tells when to go on. */
interface Drainable {
  once(event: string, listener: (error?: unknown) => void): unknown;
  off(event: string, listener: (error?: unknown) => void): unknown;
  readonly writableNeedDrain?: boolean;
  readonly destroyed?: boolean;
  readonly errored?: unknown;
}

/** Writes to a sink, and knows whether it has caught up. */
export class SinkWriter {
  readonly #target: { write(text: string): unknown } & Partial<Drainable>;
  readonly #lock: WebWriter | undefined;
  #isFull = false;
  #pending: Promise<unknown> | undefined;
  #failure: { error: unknown } | undefined;

  constructor(sink: Sink) {
    if (typeof sink !== 'object' || !('write' in sink || 'getWriter' in sink)) {
      throw new TypeError('The sink must have a write(string) method');
    }
    this.#target = 'write' in sink ? sink : (this.#lock = sink.getWriter());
  }

  write(text: string): void {
    if (this.#failure !== undefined) throw this.#failure.error;
    const result = this.#target.write(text);
    this.#isFull = result === false;
    if (typeof result !== 'object' || result === null || !('then' in result)) return;
    const settled = Promise.resolve(result).catch(
      (error: unknown) => (this.#failure ??= { error }),
    );
    this.#pending = this.#pending?.then(() => settled) ?? settled;
  }

  async ready(): Promise<void> {
    const pending = this.#pending;
    await pending;
    if (this.#pending === pending) this.#pending = undefined;
    if (this.#failure !== undefined) throw this.#failure.error;
    const target = this.#target;
    if (target.once === undefined) return;
    if (target.destroyed || target.errored) throw (target.errored as Error | null) ?? closedError();
    if (target.writableNeedDrain ?? this.#isFull) await drained(target as Drainable);
    this.#isFull = false;
  }

  /** Lets go of a web stream, so that its owner can close it. */
  release(): void {
    this.#lock?.releaseLock();
  }
}

function drained(stream: Drainable): Promise<void> {
  return new Promise((resolve, reject) => {
    const outcomes = Object.entries({
      drain: () => settle(),
      error: (error: unknown) => settle(error as Error),
      close: () => settle(closedError()),
    });
    const settle = (error?: Error): void => {
      for (const [event, listener] of outcomes) stream.off(event, listener);
      if (error === undefined) resolve();
      else reject(error);
    };
    for (const [event, listener] of outcomes) stream.once(event, listener);
  });
}

function closedError(): Error {
  return new Error('The sink was closed before it had taken all that was written');
}

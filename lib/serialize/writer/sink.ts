/**
 * Anything with `write(string)`, such as a Node stream or a FileHandle; or a web `WritableStream`
 * of strings.
 */
export type Sink =
  | {
      /** Takes the next piece of the output. */
      write(text: string): unknown;
    }
  | {
      /** Locks a web stream to a new writer. */
      getWriter(): WebWriter;
    };

interface WebWriter {
  /** Takes the next piece of the output. */
  write(text: string): unknown;
  /** Unlocks the stream, so that its owner can close it. */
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

/** What is used of any sink. */
interface Target extends Partial<Drainable> {
  write(text: string): unknown;
  /** A FileHandle has both. */
  readonly fd?: unknown;
  writeFile?(texts: Iterable<string>): unknown;
}

/** Writes to a sink in order, and knows whether the sink has caught up. */
export class SinkWriter {
  readonly #target: Target;
  readonly #lock: WebWriter | undefined;
  /** A web stream queues its writes itself. Any other sink gets one write at a time. */
  readonly #keepsOrder: boolean;
  #isFull = false;
  /** Settles, and never rejects, when the sink has taken all that it was given. */
  #pending: Promise<void> | undefined;
  /** The text that was written while the sink was busy, which waits for the sink's next turn. */
  #waiting = '';
  #failure: { error: unknown } | undefined;

  constructor(sink: Sink) {
    const has = (method: string): boolean =>
      typeof (Object(sink) as Record<string, unknown>)[method] === 'function';
    if (!has('write') && !has('getWriter')) {
      throw new TypeError('The sink must have a write(string) method');
    }
    this.#keepsOrder = has('getWriter') || has('releaseLock');
    this.#target = 'write' in sink ? sink : (this.#lock = sink.getWriter());
  }

  write(text: string): void {
    if (this.#failure !== undefined) throw this.#failure.error;
    if (this.#pending === undefined || this.#keepsOrder) this.#send(text);
    else this.#waiting += text;
  }

  async ready(): Promise<void> {
    while (this.#pending !== undefined) await this.#pending;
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

  #send(text: string): void {
    const target = this.#target;
    let result: unknown;
    try {
      // A FileHandle's `write` may take only a part, as on a disk that is filling up.
      const isFile = target.writeFile !== undefined && typeof target.fd === 'number';
      result = isFile ? target.writeFile!(this.#startingWith(text)) : target.write(text);
    } catch (error) {
      // Any later output would have a gap before it.
      this.#failure = { error };
      throw error;
    }
    this.#isFull = result === false;
    if (typeof result !== 'object' || result === null || !('then' in result)) return;
    const pending: Promise<void> = Promise.resolve(result)
      .then(() => this.#goOn(pending))
      .catch((error: unknown) => {
        this.#failure ??= { error };
        this.#pending = undefined;
      });
    this.#pending = pending;
  }

  /**
   * One `writeFile` call takes all the text that comes while it runs, because `close` waits only
   * for a running call.
   */
  *#startingWith(text: string): Generator<string> {
    for (; text !== ''; text = this.#takeWaiting()) yield text;
  }

  #takeWaiting(): string {
    const text = this.#waiting;
    this.#waiting = '';
    return text;
  }

  #goOn(settled: Promise<void>): void {
    if (this.#pending === settled) this.#pending = undefined;
    const text = this.#takeWaiting();
    if (text !== '') this.#send(text);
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

import { optionsOf } from '../errors/kind-of.js';
import {
  chunkOf,
  syncChunks,
  throwIfAborted,
  type Chunk,
  type StreamOptions,
  type SyncSource,
} from './chunks.js';
import { EventReader, type StreamEvent } from './events.js';
import { notify, type StreamListener } from './listener.js';

/** Hears each event as it is pulled: a function, an object with `receive`, or a `StreamListener`. */
export type PullListener =
  | ((event: StreamEvent) => void)
  | {
      /** Is called with each event as it is pulled. */
      receive(event: StreamEvent): void;
    }
  | Partial<StreamListener>;

interface Entry {
  readonly event: StreamEvent;
  readonly position: number;
}

/** Gives the events of a document one at a time, and reads no further than it has to. */
export class PullParser implements Iterable<StreamEvent> {
  readonly #options: StreamOptions;
  readonly #listeners: PullListener[] = [];
  #reader!: EventReader;
  #chunks: Generator<Chunk, void> | undefined;
  /** Events that were put back, the next one last. */
  #returned: Entry[] = [];
  /** Events that were peeked at, from index `#taken` on. */
  #ahead: Entry[] = [];
  #taken = 0;
  #position = 0;
  #readAll = false;
  /** Whether the source may hold something open, as a generator can. */
  #needsClosing = false;
  #failure: { error: unknown } | undefined;

  constructor(source: SyncSource, options?: StreamOptions) {
    this.#options = optionsOf(options, 'PullParser');
    this.reset(source);
  }

  /** The offset at which the source of the last event that was pulled ends. */
  get position(): number {
    return this.#position;
  }

  /** Closes the source and starts on another. The options and the listeners stay. */
  reset(source: SyncSource): void {
    this.#chunks?.return();
    this.#chunks = syncChunks(source);
    this.#needsClosing = chunkOf(source) === undefined && !Array.isArray(source);
    this.#reader = new EventReader(this.#options);
    this.#returned = [];
    this.#ahead = [];
    this.#taken = this.#position = 0;
    this.#readAll = false;
    this.#failure = undefined;
  }

  /** Adds a listener for each event that is pulled from now on. */
  addListener(listener: PullListener): void {
    this.#listeners.push(listener);
  }

  /** Tells whether there is an event to pull. The last is `endDocument`. */
  hasNext(): boolean {
    return !this.#readAll || this.#returned.length > 0 || this.#taken < this.#ahead.length;
  }

  /** Takes the next event and returns it. Past the end, it returns `endDocument` again. */
  pull(): StreamEvent {
    const { event, position } = this.#returned.pop() ?? this.#takeAhead() ?? this.#read();
    this.#position = position;
    for (const listener of this.#listeners) {
      if (typeof listener === 'function') listener(event);
      else if ('receive' in listener) listener.receive(event);
      else notify(listener, event);
    }
    return event;
  }

  /**
   * Returns an event without taking it: the next one, or the one that is `depth` events later. A
   * depth of -1 gives the last of all.
   */
  peek(depth = 0): StreamEvent {
    if (!Number.isInteger(depth) || depth < -1) {
      throw new RangeError(`The depth must be a whole number from -1 up, not ${depth}`);
    }
    const returned = this.#returned;
    if (depth !== -1 && depth < returned.length) return returned[returned.length - 1 - depth].event;
    const index = depth === -1 ? Infinity : this.#taken + depth - returned.length;
    while (this.#ahead.length <= index && !this.#readAll) this.#ahead.push(this.#read());
    return this.#ahead[index]?.event ?? { type: 'endDocument' };
  }

  /** Puts an event back, to be pulled next. */
  unshift(event: StreamEvent): void {
    this.#returned.push({ event, position: this.#position });
  }

  /** Pulls the remaining events. Leaving the loop early closes a source such as a generator. */
  *[Symbol.iterator](): Generator<StreamEvent, void, undefined> {
    try {
      while (this.hasNext()) yield this.pull();
    } finally {
      if (this.#needsClosing && !this.#readAll) {
        this.#chunks!.return();
        this.#failure ??= {
          error: new Error('The source was closed when a loop over it was left'),
        };
      }
    }
  }

  #takeAhead(): Entry | undefined {
    if (this.#taken === this.#ahead.length) return undefined;
    const entry = this.#ahead[this.#taken++];
    if (this.#taken * 2 >= this.#ahead.length) {
      this.#ahead = this.#ahead.slice(this.#taken);
      this.#taken = 0;
    }
    return entry;
  }

  /** Reads an event. Once reading has failed, it fails in the same way each time. */
  #read(): Entry {
    if (this.#failure !== undefined) throw this.#failure.error;
    const reader = this.#reader;
    try {
      throwIfAborted(this.#options.signal);
      let event = this.#readAll ? ({ type: 'endDocument' } as const) : reader.next();
      for (; event === undefined; event = reader.next()) {
        const { done, value } = this.#chunks!.next();
        if (done) reader.stream.end();
        else reader.stream.write(value);
      }
      this.#readAll = event.type === 'endDocument';
      return { event, position: reader.offset };
    } catch (error) {
      this.#failure = { error };
      this.#chunks!.return();
      throw error;
    }
  }
}

// A temporary file that does not outlive the process: it is removed at a signal and at `exit`.
import { closeSync, openSync, rmSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';

/** The signals that end a process unless it listens for them, and that a process can listen for. */
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

const inUse = new Set<TemporaryFile>();

export class TemporaryFile {
  readonly path: string;
  /** Whether a signal has removed the file. If the process lives on, the work must start again. */
  wasInterrupted = false;
  #descriptor: number | undefined;

  /** The object must be disposed of, whether or not the file is ever created. */
  constructor(path: string) {
    this.path = path;
    if (inUse.size === 0) listen();
    inUse.add(this);
  }

  /**
   * Creates the file and returns its descriptor. The call is synchronous, so no signal is handled
   * halfway.
   */
  create(mode: number): number {
    return (this.#descriptor = openSync(this.path, 'wx', mode));
  }

  close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }

  /** Removes the file, unless it has been renamed. */
  async dispose(): Promise<void> {
    attempt(() => this.close());
    attempt(() => rmSync(this.path));
    // A signal that has arrived is lost if its listener is removed before the next turn of the
    // event loop.
    await setImmediate();
    if (inUse.delete(this) && inUse.size === 0) stopListening();
  }
}

function listen(): void {
  // These listeners run first, so that they and the files are gone when the program's own listeners
  // run.
  for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  process.on('exit', removeAll);
}

function stopListening(): void {
  for (const signal of SIGNALS) process.off(signal, onSignal);
  process.off('exit', removeAll);
}

function removeAll(): void {
  for (const file of inUse) {
    attempt(() => rmSync(file.path));
    file.wasInterrupted = true;
  }
  inUse.clear();
}

function onSignal(signal: NodeJS.Signals): void {
  removeAll();
  stopListening();
  if (process.listenerCount(signal) > 0) return;
  // Ends the process as the signal would have. Windows cannot send every signal that it delivers.
  process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);
}

/** A failure to clean up must not hide the error that led to it. */
function attempt(cleanUp: () => void): void {
  try {
    cleanUp();
  } catch {
    // Most often the file is not there.
  }
}

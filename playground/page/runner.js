const TIME_LIMIT_SECONDS = 10;

/** Runs one job at a time in a worker, which it ends and replaces if the job does not finish. */
export class Runner {
  #onOutcome;
  #worker;
  /** It is set while a job runs. */
  #timer;

  constructor(onOutcome) {
    this.#onOutcome = onOutcome;
  }

  run(request) {
    if (this.#timer !== undefined) this.#endWorker();
    this.#worker ??= this.#startWorker();
    this.#worker.postMessage(request);
    this.#timer = setTimeout(
      () => this.stop(`Stopped after ${TIME_LIMIT_SECONDS} seconds. Does it loop for ever?`),
      TIME_LIMIT_SECONDS * 1000,
    );
  }

  stop(summary) {
    this.#endWorker();
    this.#onOutcome({ summary, failed: true });
  }

  #startWorker() {
    const worker = new Worker('worker.js');
    worker.onmessage = ({ data }) => {
      this.#clearTimer();
      this.#onOutcome(data);
    };
    worker.onerror = ({ message }) =>
      this.stop(message ?? 'The worker could not be loaded. Is the server still running?');
    return worker;
  }

  #endWorker() {
    this.#clearTimer();
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  #clearTimer() {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}

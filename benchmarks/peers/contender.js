import { fork } from 'node:child_process';

/** One library doing one job, in a process of its own that sleeps between calls. */
export class Contender {
  #child;
  #pending;

  constructor(name, job) {
    this.name = name;
    this.#child = fork(new URL('worker.js', import.meta.url), [job.href, job.name, name], {
      execArgv: ['--expose-gc'],
    });
    this.#child.on('message', ({ result, error }) => {
      if (error === undefined) this.#pending.resolve(result);
      else this.#pending.reject(new Error(error));
    });
    this.#child.on('exit', (status, signal) => {
      this.#pending?.reject(new Error(`The process of ${name} ended with ${signal ?? status}`));
    });
  }

  get alive() {
    return this.#child.connected;
  }

  /** Makes one of the calls of worker.js. */
  ask(call, argument) {
    return new Promise((resolve, reject) => {
      this.#pending = { resolve, reject };
      this.#child.send({ call, argument }, (error) => error && reject(error));
    });
  }

  close() {
    this.#child.kill();
  }
}

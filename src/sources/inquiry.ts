import { ignore } from '../base/errors.js';
import type { Soon, Visit } from '../engine/later.js';

/** One request, which any number of runs may wait for. It is aborted when the last of them leaves. */
export class Inquiry {
  /** It has been neither answered nor given up. */
  isOpen = false;
  #waiting = 0;
  readonly #controller: AbortController | undefined;
  readonly #answered: Promise<void> | undefined;

  /** With no arguments, it is one that has been answered at once. */
  constructor(ask?: (signal: AbortSignal) => unknown, receive: (answer: unknown) => void = ignore) {
    if (!ask) return;
    const controller = new AbortController();
    const answer = ask(controller.signal);
    this.isOpen = true;
    this.#controller = controller;
    this.#answered = new Promise((resolve, reject) => {
      const settle = (outcome: () => void): void => {
        if (!this.isOpen) return;
        this.isOpen = false;
        try {
          resolve(outcome());
        } catch (error) {
          reject(error);
        }
      };
      controller.signal.addEventListener('abort', () =>
        settle(() => reject(controller.signal.reason)),
      );
      Promise.resolve(answer).then(
        (value) => settle(() => receive(value)),
        (error) => settle(() => reject(error)),
      );
    });
  }

  awaitedBy(visit: Visit): Soon<void> {
    if (!this.#answered) return undefined;
    this.#waiting++;
    return visit.wait(this.#answered, (reason) => {
      if (--this.#waiting === 0) this.abort(reason);
    });
  }

  abort(reason: unknown): void {
    if (this.isOpen) this.#controller?.abort(reason);
  }
}

// Sources that can be read only once say so, rather than seem empty the second time.
import { describe } from '../base/describe.js';
import { typeError } from '../base/errors.js';
import { realm } from '../base/realm.js';

export function spentError(name: string): Error {
  const text = 'can be read only once. Call cache() first, or pass a generator function.';
  return typeError('SPENT_SOURCE', name, text);
}

/** Guards the iterators that one source hands out. */
export class OneShot {
  #last: unknown;

  constructor(readonly subject: object) {}

  /** Throws if an earlier run of this source had the iterator, or any run has closed it. */
  protected claim<T>(iterator: T): T {
    if (
      iterator === this.#last ||
      (iterator === this.subject && realm().closed.has(this.subject))
    ) {
      throw spentError(this.describe());
    }
    this.#last = iterator;
    return iterator;
  }

  protected get isUnclaimed(): boolean {
    return this.#last === undefined && !realm().closed.has(this.subject);
  }

  protected noteClosed(iterator: unknown): void {
    if (iterator === this.subject) realm().closed.add(this.subject);
  }

  describe(): string {
    return describe(this.subject);
  }
}

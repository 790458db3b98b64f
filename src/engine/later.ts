// Seeking is written once, for results that are there and for those that have to be waited for.

import { ignore } from '../base/errors.js';

const LATER: unique symbol = Symbol.for('eduction.later');

type Listen<T> = (give: (value: T) => void, fail: (error: unknown) => void) => void;

/**
 * A result that has to be waited for: a function to call once, with what is to follow. It is no
 * promise, because an element may be one, and because nothing may run between an answer and what
 * follows from it. It is no object, so that telling it from an element sets off no proxy's trap.
 */
export type Later<T = unknown> = Listen<T> & { readonly [LATER]: true };

export function later<T>(listen: Listen<T>): Later<T> {
  return Object.assign(listen, { [LATER]: true as const });
}

export type Soon<T> = T | Later<T>;

export function isLater<T>(value: Soon<T>): value is Later<T> {
  return typeof value === 'function' && Object.hasOwn(value, LATER);
}

/** What `next` makes of a result: at once, if that is there. */
export function after<T, U>(value: Soon<T>, next: (value: T) => Soon<U>): Soon<U> {
  return isLater(value) ? chained(value, next) : next(value);
}

function chained<T, U>(first: Later<T>, next: (value: T) => Soon<U>): Later<U> {
  return later((give, fail) =>
    first((value) => {
      let result: Soon<U>;
      try {
        result = next(value);
      } catch (error) {
        return fail(error);
      }
      return isLater(result) ? result(give, fail) : give(result);
    }, fail),
  );
}

/** A loop whose body may have to be waited for, and its result. */
export function looping<T>(
  goesOn: () => boolean,
  body: () => unknown,
  result: () => Soon<T>,
): Soon<T> {
  while (goesOn()) {
    const outcome = body();
    if (isLater(outcome)) return chained(outcome, () => looping(goesOn, body, result));
  }
  return result();
}

/** The seeking of one run: what it has asked already, and what it is waiting for. */
export class Visit {
  #known: Map<object, unknown> | undefined;
  #waits: Set<(reason: unknown) => void> | undefined;
  #ending: { reason: unknown } | undefined;

  /** Makes something once in the run, for all the views of one source. */
  once<T>(source: object, make: () => T): T {
    this.#known ??= new Map();
    if (!this.#known.has(source)) this.#known.set(source, make());
    return this.#known.get(source) as T;
  }

  /** A callback may end the run in the middle of a search, which must then begin nothing more. */
  checkOpen(): void {
    if (this.#ending) throw this.#ending.reason;
  }

  /** If the run ends first, `giveUp` is called, and the result never comes. */
  wait<T>(promise: PromiseLike<T>, giveUp: (reason: unknown) => void): Later<T> {
    this.#waits ??= new Set();
    const waits = this.#waits.add(giveUp);
    const settled = Promise.resolve(promise);
    settled.catch(ignore);
    if (this.#ending) this.close(this.#ending.reason);
    return later((give, fail) => {
      settled.then(
        (value) => waits.delete(giveUp) && give(value),
        (error) => waits.delete(giveUp) && fail(error),
      );
    });
  }

  close(reason: unknown): void {
    this.#ending = { reason };
    const waits = [...(this.#waits ?? [])];
    this.#waits?.clear();
    for (const giveUp of waits) giveUp(reason);
  }
}

// What cloning drops from a value, and its reader puts back. Marks travel in the same message as the
// value, so each object that they name arrives as the very object that is in the value.
import { byValue, keyedBy } from '../base/by-value.js';

type Lock = 'freeze' | 'seal' | 'preventExtensions';

export interface Marks {
  /** The objects that have no prototype. */
  readonly bare: object[];
  /** The properties of errors, Maps, Dates and the like. */
  readonly fields: [object, [string, unknown][]][];
  /** The Maps that find their keys by value. */
  readonly keyed: Map<unknown, unknown>[];
  readonly locks: [object, Lock][];
}

/** Of an object that is not extensible. */
export function lockOf(object: object): Lock {
  if (Object.isFrozen(object)) return 'freeze';
  return Object.isSealed(object) ? 'seal' : 'preventExtensions';
}

/** Puts back all but the locks. */
export function restore({ bare, fields, keyed }: Marks): void {
  for (const object of bare) Object.setPrototypeOf(object, null);
  for (const map of keyed) keyedBy(byValue(), map);
  const open = { writable: true, enumerable: true, configurable: true };
  for (const [object, entries] of fields)
    for (const [key, value] of entries) Object.defineProperty(object, key, { ...open, value });
}

/** The locks of a run's states. They wait until all are merged, because a combiner may write to its copy. */
export class Locks {
  readonly #waiting: [WeakRef<object>, Lock][] = [];

  add({ locks }: Marks): void {
    for (const [object, lock] of locks) this.#waiting.push([new WeakRef(object), lock]);
  }

  close(): void {
    const locking: Record<Lock, (object: object) => unknown> = Object;
    for (const [reference, lock] of this.#waiting) locking[lock](reference.deref() ?? {});
  }
}

import { checkNumber } from '../base/arguments.js';
import { describe, INSPECT } from '../base/describe.js';
import { keepName } from '../base/names.js';
import type { Source } from '../typing/signatures.js';
import type { Eduction } from './eduction.js';
import { Enumerable } from './enumerable.js';

const isTimes = (n: number): boolean => Number.isSafeInteger(n) && n >= 0;

/**
 * A multiset: a set that counts its repeats. Elements are equal as in `Set`.
 * @example
 * new Bag('hello').occurrencesOf('l'); // => 2
 */
export class Bag<T = unknown> extends Enumerable()<T> {
  static {
    keepName(this, 'Bag');
  }

  // Not `#private`, so that deep equality in test runners tells two bags apart.
  private readonly tally = new Map<T, number>();
  private total = 0;

  constructor(elements: Iterable<T> = []) {
    super();
    for (const element of elements) this.add(element);
  }

  /**
   * The number of elements, repeats included.
   * @example
   * new Bag('hello').size; // => 5
   */
  get size(): number {
    return this.total;
  }

  /**
   * Adds an element a number of times.
   * @example
   * new Bag().add('a', 3).size; // => 3
   */
  add(value: T, times = 1): this {
    if (checkNumber('add', times, 'a whole number of times', isTimes) > 0) {
      // First, so that a frozen bag throws before anything has changed.
      this.total += times;
      this.tally.set(value, this.occurrencesOf(value) + times);
    }
    return this;
  }

  /**
   * Removes one occurrence, and tells whether there was one.
   * @example
   * new Bag('hello').delete('l'); // => true
   */
  delete(value: T): boolean {
    const count = this.occurrencesOf(value);
    if (count === 0) return false;
    this.total--;
    if (count > 1) this.tally.set(value, count - 1);
    else this.tally.delete(value);
    return true;
  }

  /**
   * Tells whether the element occurs at all.
   * @example
   * new Bag('hello').has('z'); // => false
   */
  has(value: T): boolean {
    return this.tally.has(value);
  }

  /**
   * Tells how often the element occurs.
   * @example
   * new Bag('hello').occurrencesOf('z'); // => 0
   */
  occurrencesOf(value: T): number {
    return this.tally.get(value) ?? 0;
  }

  /**
   * Returns a new Map from each element to its count, in order of first appearance.
   * @example
   * new Bag('aba').counts(); // => new Map([['a', 2], ['b', 1]])
   */
  counts(): Map<T, number> {
    return new Map(this.tally);
  }

  /**
   * Returns the elements in an array, for `JSON.stringify`.
   * @example
   * JSON.stringify(new Bag('aba')); // => '["a","a","b"]'
   */
  toJSON(): T[] {
    return [...this];
  }

  /**
   * Returns the elements, each as often as it occurs.
   * @example
   * Eduction.from(new Bag('aba').elements()).join(''); // => 'aab'
   */
  elements(): Source<T> {
    return this[Symbol.iterator]();
  }

  /**
   * Makes `select` and `reject` give a Bag.
   * @example
   * new Bag().species(Eduction.of(1, 1)).size; // => 2
   */
  species(elements: Eduction<T>): Bag<T> {
    return new Bag(elements);
  }

  /** Yields each element as often as it occurs. */
  override *[Symbol.iterator](): IterableIterator<T> {
    for (const [value, count] of this.tally) {
      for (let i = 0; i < count; i++) yield value;
    }
  }

  /** @internal */
  [INSPECT](_depth: number, options: unknown, inspect?: (...args: unknown[]) => string): string {
    // Some test runners call this hook without Node's own inspector.
    if (!inspect) {
      const counts = [...this.tally].map(([value, count]) => `${describe(value)} => ${count}`);
      return `Bag(${this.total}) { ${counts.join(', ')} }`;
    }
    return inspect(this.tally, options).replace(/^Map\(\d+\)/, `Bag(${this.total})`);
  }
}

// Smalltalk's enumeration protocol, as a mixin. Its members are few, and no more will be added,
// so that it leaves a domain class its own names.

import { PIPELINE } from '../engine/brands.js';
import { NO_STEPS } from '../engine/stage.js';
import { Pipeline } from '../pipeline/pipeline.js';
import { type HasElements, toElements } from '../sources/adapt.js';
import type { EnumerableClass, EnumerableOf, Enumeration } from '../typing/enumeration.js';
import { type Eduction, eductionOf } from './eduction.js';
import { checkBase, inKind } from './mixin.js';

/** An object with the enumeration protocol. */
export interface Enumerable<T> extends Enumeration<T> {}

const elementsOf = (own: object): Eduction<unknown> =>
  eductionOf(toElements(own as HasElements), NO_STEPS);

/**
 * Makes a base class for a domain class that has elements. Write `elements()`, and the class gets
 * Smalltalk's enumeration protocol. Write `species(elements)` too, and `select` and `reject` give
 * your own class.
 * @example
 * new (class extends Enumerable()<number> { elements() { return [1, 2]; } })().detect((n) => n > 1); // => 2
 */
export function Enumerable(): EnumerableClass;
export function Enumerable<Base extends abstract new (...args: never) => object>(
  base: Base,
): EnumerableOf<Base>;
export function Enumerable(base: unknown = class {}): unknown {
  return class Enumerable extends checkBase('Enumerable', base) {
    [PIPELINE](): Pipeline {
      return new Pipeline(toElements(this as object as HasElements));
    }
    [Symbol.iterator](): Iterator<unknown> {
      return elementsOf(this)[Symbol.iterator]();
    }
    asEduction(): Eduction<unknown> {
      return elementsOf(this);
    }
    do(block: never, between: never): void {
      elementsOf(this).do(block, between);
    }
    select(predicate: never): unknown {
      return inKind(this, elementsOf(this).select(predicate));
    }
    reject(predicate: never): unknown {
      return inKind(this, elementsOf(this).reject(predicate));
    }
    collect(fn: never): unknown {
      return elementsOf(this).collect(fn);
    }
    detect(predicate: never, ifNone: never): unknown {
      return elementsOf(this).detect(predicate, ifNone);
    }
    inject(seed: unknown, step: never): unknown {
      return elementsOf(this).inject(seed, step);
    }
    allSatisfy(predicate: never): boolean {
      return elementsOf(this).allSatisfy(predicate);
    }
    anySatisfy(predicate: never): boolean {
      return elementsOf(this).anySatisfy(predicate);
    }
    noneSatisfy(predicate: never): boolean {
      return elementsOf(this).noneSatisfy(predicate);
    }
  };
}

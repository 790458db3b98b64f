// Enumerable, for elements that have to be waited for. It has the same members, and no more will be added.

import { toAsyncSource } from '../async/adapt.js';
import { through } from '../async/concurrent.js';
import { AsyncPipeline } from '../async/pipeline.js';
import { runAsync } from '../async/reduce.js';
import { checkFunction, optionalFunction } from '../base/arguments.js';
import { DISCARD } from '../drains/discard.js';
import { firstOr } from '../drains/first.js';
import { IS_EMPTY, IS_NOT_EMPTY } from '../drains/verdict.js';
import { ASYNC_PIPELINE } from '../engine/brands.js';
import { type CallingStep, Sink } from '../engine/stage.js';
import type { HasElements } from '../sources/adapt.js';
import { Deferred } from '../sources/deferred.js';
import { Filter, Reject } from '../steps/filter.js';
import { Tap } from '../steps/tap.js';
import type {
  AsyncEnumerableClass,
  AsyncEnumerableOf,
  AsyncEnumeration,
} from '../typing/enumeration.js';
import { AsyncEduction } from './async-eduction.js';
import { checkBase, inKind } from './mixin.js';

/** An object with the async enumeration protocol. */
export interface AsyncEnumerable<T> extends AsyncEnumeration<T> {}

function pipelineFor(own: object): AsyncPipeline {
  return new AsyncPipeline(
    new Deferred(own as HasElements, (owner) => toAsyncSource('elements', owner.elements())),
  );
}

const elementsOf = (own: object): AsyncEduction<unknown> => new AsyncEduction(pipelineFor(own));

/** Runs the elements through one step, whose callback is awaited, into a reduction. */
function runThrough(own: object, step: CallingStep, sink: Sink): Promise<unknown> {
  return runAsync(through(pipelineFor(own), step), sink);
}

/**
 * Makes a base class for a repository, or any class whose elements have to be waited for. It works
 * as `Enumerable` does, but its callbacks are awaited, and its results are promises.
 * @example
 * await new (class extends AsyncEnumerable()<number> { async elements() { return [1, 2]; } })().detect(async (n) => n > 1); // => 2
 */
export function AsyncEnumerable(): AsyncEnumerableClass;
export function AsyncEnumerable<Base extends abstract new (...args: never) => object>(
  base: Base,
): AsyncEnumerableOf<Base>;
export function AsyncEnumerable(base: unknown = class {}): unknown {
  return class AsyncEnumerable extends checkBase('AsyncEnumerable', base) {
    [ASYNC_PIPELINE](): AsyncPipeline {
      return pipelineFor(this);
    }
    [Symbol.asyncIterator](): AsyncIterator<unknown> {
      return elementsOf(this)[Symbol.asyncIterator]();
    }
    asEduction(): AsyncEduction<unknown> {
      return elementsOf(this);
    }
    do(block: unknown, between: unknown): unknown {
      const [each, separate] = [checkFunction('do', block), optionalFunction('do', between)];
      const visit = async (value: unknown, index: number): Promise<void> => {
        if (index > 0) await separate?.();
        await each(value, index);
      };
      return runThrough(this, new Tap(separate ? visit : each, 'do'), DISCARD);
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
    detect(predicate: unknown, ifNone: unknown): unknown {
      return runThrough(this, new Filter(predicate, 'detect'), new Sink(firstOr(ifNone)));
    }
    inject(seed: unknown, step: unknown): unknown {
      return elementsOf(this).reduce(checkFunction('inject', step), seed);
    }
    allSatisfy(predicate: unknown): unknown {
      return runThrough(this, new Reject(predicate, 'allSatisfy'), IS_EMPTY);
    }
    anySatisfy(predicate: unknown): unknown {
      return runThrough(this, new Filter(predicate, 'anySatisfy'), IS_NOT_EMPTY);
    }
    noneSatisfy(predicate: unknown): unknown {
      return runThrough(this, new Filter(predicate, 'noneSatisfy'), IS_EMPTY);
    }
  };
}

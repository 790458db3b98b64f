import type fc from 'fast-check';
import { hasMethod } from '../base/values.js';
import { AsyncEduction } from '../fluent/async-eduction.js';
import { Collection, Eduction } from '../fluent/eduction.js';
import { Checker, type LawOptions } from './checker.js';
import { COLLECTION_LAWS } from './collection-laws.js';
import { Recipes } from './recipe.js';
import { type AnyFlow, Specimen } from './specimen.js';

/** What has `elements` is seen as the Collection that it would make. */
class Adapter extends Collection<unknown> {
  constructor(private readonly subject: Pick<Collection<unknown>, 'elements'>) {
    super();
  }

  elements(): ReturnType<Collection<unknown>['elements']> {
    return this.subject.elements();
  }
}

const flowOf = (given: unknown): AnyFlow =>
  Eduction.from(hasMethod(given, 'elements') ? new Adapter(given as never) : (given as []));

const asyncFlowOf = (given: unknown): AnyFlow => AsyncEduction.from(given as []) as never;

const isAsync = (given: unknown): boolean => hasMethod(given, Symbol.asyncIterator);

/**
 * Checks generated Collections or Enumerables. They must be repeatable, lazy and closed on a stop.
 * A seek must give what a plain reading gives, `species` must keep the elements that it is given,
 * and an override must give what the inherited method gives.
 * @example
 * checkCollection(fc.array(fc.nat()).map((xs) => Eduction.from(xs))); // => undefined
 */
export function checkCollection(
  collection: fc.Arbitrary<Pick<Collection<unknown>, 'elements'>>,
  options?: LawOptions,
): void {
  const checker = new Checker('checkCollection', options);
  for (const [law, demands] of COLLECTION_LAWS)
    checker
      .against(law)
      .run(new Recipes<unknown>(checker.arbitrary(collection)), ({ value: given }) => {
        if (hasMethod(given, 'then') || (isAsync(given) && !hasMethod(given, Symbol.iterator)))
          checker.refuse(
            'collections that need no waiting (for others, await checkAsyncCollection)',
            given,
          );
        if (!hasMethod(given, 'elements')) checker.refuse('Collections or Enumerables', given);
        const trial = demands(new Specimen(given as object, flowOf, checker));
        for (let next = trial.next(); !next.done; ) next = trial.next(next.value);
      });
}

/**
 * Checks generated AsyncEductions, AsyncEnumerables or async iterables, by the laws of
 * `checkCollection`. The arbitrary may also give promises of them.
 * @example
 * await checkAsyncCollection(fc.array(fc.nat()).map((xs) => AsyncEduction.from(xs))); // => undefined
 */
export async function checkAsyncCollection(
  collections: fc.Arbitrary<AsyncIterable<unknown> | PromiseLike<AsyncIterable<unknown>>>,
  options?: LawOptions,
): Promise<void> {
  const checker = new Checker('checkAsyncCollection', options);
  for (const [law, demands] of COLLECTION_LAWS)
    await checker.against(law).runAsync(checker.arbitrary(collections), async (promised) => {
      const given = await promised;
      if (!isAsync(given))
        checker.refuse('async iterables (for others, use checkCollection)', given);
      const trial = demands(new Specimen(given, asyncFlowOf, checker));
      for (let next = trial.next(); !next.done; )
        next = await Promise.resolve(next.value).then(
          (value) => trial.next(value),
          (error) => trial.throw(error),
        );
    });
}

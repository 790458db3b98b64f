// All the elements in another order, once the input has ended.

import { checkChoice, checkKey, checkOptions, checkOrder } from '../base/arguments.js';
import { badArgument } from '../base/errors.js';
import { type Compare, naturalOrder, unorderedLast } from '../base/order.js';
import { type Ranked, Ranking } from '../base/ranking.js';
import { type Fn, hasMethod, identity, isNullish, isObject, NONE } from '../base/values.js';
import type { Stage, Step } from '../engine/stage.js';
import { expanding, marked } from '../engine/steps.js';
import { BUFFERS, SKIPS, SORTS } from '../engine/traits.js';
import { afterAll, reindexed, type View } from '../engine/view.js';
import { Indexed } from '../sources/indexed.js';

/** Gathers what `add` makes of the elements, and then emits what `arrange` makes of that. */
export function reordering<Item>(
  stage: Stage,
  begin: () => (items: Item[], value: unknown, index: number) => unknown,
  arrange: (items: Item[]) => unknown[],
): Step {
  return expanding({
    ...marked(stage, BUFFERS),
    build(out) {
      const items: Item[] = [];
      const add = begin();
      let index = 0;
      return {
        step(acc, value) {
          add(items, value, index++);
          return acc;
        },
        complete: (acc) => out.complete(out.emit(acc, new Indexed(arrange(items)))),
      };
    },
  });
}

export const gathering = () => (items: unknown[], value: unknown) => items.push(value);

/**
 * A stable sort by keys. With a `limit`, it keeps only that many of the first. That needs an order
 * that is consistent, which one of a user's often is not.
 */
function sorting(
  stage: Stage,
  keyOf: Fn,
  compare: Compare,
  isOurs: boolean,
  limit = Infinity,
): Step {
  const ranking = new Ranking(limit, compare);
  const begin = () => {
    let bar: unknown = NONE;
    return (items: Ranked[], value: unknown, index: number): void => {
      bar = ranking.offer(items, bar, keyOf(value, index), value);
    };
  };
  const step = reordering(marked(stage, SORTS), begin, (items) =>
    ranking.cut(items).map((item) => item.value),
  );
  if (!isOurs) return step;
  return {
    ...step,
    limit,
    limitTo: (count) => sorting(stage, keyOf, compare, true, Math.min(count, limit)),
  } as never;
}

export function sort(comparator: unknown): Step {
  const compare = checkOrder('sort', comparator, 1);
  // A comparator is spared the values that would make most of them throw.
  const isSpared = (item: unknown): boolean => isNullish(item) || Number.isNaN(item);
  // One that is written with `<` finds an invalid Date equal to every other.
  const sparing: Compare = (a, b) =>
    isSpared(a) || isSpared(b)
      ? Number(isSpared(a)) - Number(isSpared(b))
      : compare(a, b) || unorderedLast(a, b);
  return sorting(
    { name: 'sort', args: [comparator] },
    identity,
    comparator ? sparing : compare,
    !comparator,
  );
}

export function sortBy(by: unknown, order: unknown = 'asc'): Step {
  const callback = checkKey('sortBy', by);
  const options = isObject(order) && !Array.isArray(order) ? order : { direction: order };
  const { direction = 'asc', collator } = checkOptions('sortBy', options, 'direction', 'collator');
  if (hasMethod(order, 'compare'))
    throw badArgument('sortBy', 'options, such as { collator }', order);
  if (collator !== undefined && !hasMethod(collator, 'compare'))
    throw badArgument('sortBy', 'an Intl.Collator as collator', collator);
  const sign = checkChoice('sortBy', direction, ['asc', 'desc']) === 'asc' ? 1 : -1;
  const compare = naturalOrder('sortBy', sign, collator as Intl.Collator | undefined);
  const isOurs = collator === undefined || collator instanceof Intl.Collator;
  return sorting({ name: 'sortBy', callback, args: [by, order] }, callback, compare, isOurs);
}

export function reverse(): Step {
  const seek = (input: View): View | undefined => {
    const size = input.size();
    if (size === Infinity) return undefined;
    return reindexed(
      input,
      () => size,
      (i) => size - 1 - i,
      size,
      afterAll(input),
    );
  };
  const step = reordering({ name: 'reverse', traits: SKIPS }, gathering, (items) =>
    items.reverse(),
  );
  return { ...step, seek } as never;
}

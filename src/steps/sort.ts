// All the elements in another order, once the input has ended.
import { checkChoice, checkComparator, checkFunction } from '../engine/arguments.js';
import { compareNaturally, isUnordered } from '../engine/order.js';
import type { Fn, Step } from '../engine/protocol.js';
import { expanding } from '../engine/steps.js';
import { identity } from '../engine/values.js';
import { Indexed } from '../sources/indexed.js';

function reordering<Item>(
  stage: Omit<Step, 'build'>,
  remember: (value: unknown, index: number) => Item,
  arrange: (items: Item[]) => unknown[],
): Step {
  return expanding({
    ...stage,
    buffers: true,
    build(out) {
      const items: Item[] = [];
      return {
        step(acc, value) {
          items.push(remember(value, items.length));
          return acc;
        },
        complete: (acc) => out.complete(out.emit(acc, new Indexed(arrange(items)))),
      };
    },
  });
}

export function sort(comparator: unknown): Step {
  const compare = (checkComparator('sort', comparator) ?? compareNaturally) as Fn & (() => number);
  return reordering({ name: 'sort', args: [comparator] }, identity, (items) => {
    const ordered = items.filter((item) => !isUnordered(item));
    return ordered.sort(compare).concat(items.filter(isUnordered));
  });
}

export function sortBy(by: unknown, direction: unknown = 'asc'): Step {
  const callback = checkFunction('sortBy', by);
  const sign = checkChoice('sortBy', direction, ['asc', 'desc']) === 'asc' ? 1 : -1;
  return reordering(
    { name: 'sortBy', callback, args: [by, direction] },
    (value, index) => ({ key: callback(value, index), value }),
    (items) => items.sort((a, b) => compareNaturally(a.key, b.key, sign)).map((item) => item.value),
  );
}

export function reverse(): Step {
  return reordering({ name: 'reverse' }, identity, (items) => items.reverse());
}

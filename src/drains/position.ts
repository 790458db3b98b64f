// One element, or its place, found by position or by a test.

import { checkNumber } from '../base/arguments.js';
import { reduced } from '../base/reduced.js';
import { holds } from '../base/values.js';
import type { Drain, Sink } from '../engine/protocol.js';
import { BUFFERS, SKIPS, STOPS } from '../engine/traits.js';
import { finiteSize, type View } from '../engine/view.js';
import { Filter } from '../steps/filter.js';
import { MapStep } from '../steps/map.js';
import { append, reducer, simple, sink } from './sink.js';

/** At most one element, which may itself be `undefined`. */
type Box = unknown[];

function boxAt(view: View, index: number): Box {
  return index >= 0 && index < view.size() ? [view.at(index)] : [];
}

const FIRST = simple<Box>({
  name: 'first',
  traits: STOPS,
  limit: 1,
  seek: (input) => boxAt(input, 0),
  init: () => [],
  step: (_, value) => reduced([value]),
  combine: (left, right) => (left.length > 0 ? left : right.slice()),
  finish: (box) => box[0],
});

const LAST = simple<Box>({
  name: 'last',
  traits: SKIPS,
  seek: (input) => boxAt(input, finiteSize('last', input) - 1),
  init: () => [],
  step(box, value) {
    box[0] = value;
    return box;
  },
  combine: (left, right) => (right.length > 0 ? right.slice() : left),
  finish: (box) => box[0],
});

export function first(): Sink {
  return sink(FIRST);
}

export function last(): Sink {
  return sink(LAST);
}

/** `ifNone` gives the result when nothing matches. */
export function find(predicate: unknown, name = 'find', ifNone?: () => unknown): Sink {
  const finish = (box: Box): unknown => (box.length > 0 ? box[0] : ifNone?.());
  return sink(ifNone ? { ...FIRST, finish } : FIRST, new Filter(predicate, name, 'leading'));
}

export function findLast(predicate: unknown): Sink {
  return sink(LAST, new Filter(predicate, 'findLast', 'leading'));
}

const SEARCH = simple<{ passed: number; found: boolean }>({
  name: 'findIndex',
  traits: STOPS,
  init: () => ({ passed: 0, found: false }),
  step(search, answer) {
    search.found = holds('findIndex', answer);
    if (search.found) return reduced(search);
    search.passed++;
    return search;
  },
  combine: (left, right) => ({ passed: left.passed + right.passed, found: right.found }),
  finish: ({ passed, found }) => (found ? passed : -1),
});

export function findIndex(predicate: unknown): Sink {
  return sink(SEARCH, new MapStep(predicate, 'findIndex', 'leading'));
}

/** A chunk of a fold cannot tell which of its elements is wanted, so it keeps every candidate. */
function fromFront(index: number): Drain<unknown[]> {
  const keep = (items: unknown[]): unknown =>
    items.length > index ? reduced(items.slice(0, index + 1)) : items;
  return {
    name: 'at',
    traits: STOPS | SKIPS,
    limit: index + 1,
    seek: (input) => ({ [index]: boxAt(input, index)[0] }) as unknown[],
    init: () => [],
    open(run) {
      let passed = 0;
      return reducer<unknown[]>((items, value) => {
        if (run.folding) return keep(append(items, [value]));
        // One property, as an array with a gap before it could not reach every index.
        return passed++ < index ? items : reduced({ [index]: value });
      });
    },
    combine(left, right, isFront) {
      if (!isFront) return keep(append(left, right));
      // At the front, only the number of the elements that have gone by is of use.
      const length = left.length + right.length;
      return length > index ? reduced({ [index]: right[index - left.length] }) : { length };
    },
    finish: (items) => items[index],
  };
}

function fromBack(count: number): Drain<unknown[]> {
  const trim = (items: unknown[]): unknown[] =>
    items.length > 2 * count ? items.slice(-count) : items;
  return {
    name: 'at',
    traits: BUFFERS | SKIPS,
    // Its place among the last `count` elements, which is all that `finish` looks at.
    seek: (input) => ({ at: () => boxAt(input, finiteSize('at', input) - count)[0] }) as never,
    init: () => [],
    open: () => reducer<unknown[]>((items, value) => trim(append(items, [value]))),
    combine: (left, right) => trim(append(left, right)),
    finish: (items) => items.at(-count),
  };
}

export function at(position: unknown): Sink {
  const index = Math.trunc(checkNumber('at', position, 'an index', (n) => !Number.isNaN(n)));
  return sink({ ...(index < 0 ? fromBack(-index) : fromFront(index)), args: [index] });
}

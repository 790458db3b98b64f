// The least and the greatest elements. Missing values are skipped, and the first wins a tie.

import { checkCount, checkKey, checkOrder, optionalKey } from '../base/arguments.js';
import { ignore } from '../base/errors.js';
import { isMissing, NaturalOrder, type Sign, unorderable } from '../base/order.js';
import { type Ranked, Ranking } from '../base/ranking.js';
import { isReduced } from '../base/reduced.js';
import { type Fn, identity, NONE } from '../base/values.js';
import { fragment } from '../engine/fragment.js';
import type { Drain, Sink } from '../engine/protocol.js';
import { BUFFERS, when } from '../engine/traits.js';
import { append, reducer, type Simple, simple, sink } from './sink.js';

/** Settles the usual case, two numbers, and leaves the rest to the drain. */
const [LEAST, GREATEST] = ['<', '>'].map((beats) =>
  fragment<Simple<unknown>>({
    name: 'extreme',
    step: ({ acc, element, value }) =>
      `if (typeof ${element} !== 'number' || typeof ${acc} !== 'number' || ${element} !== ${element}) {
        ${acc} = ${value('step')}(${acc}, ${element});
      } else if (${element} ${beats} ${acc}) ${acc} = ${element};`,
  }),
);

function extreme(name: string, sign: Sign, comparator: unknown): Sink {
  const order = checkOrder(name, comparator, sign);
  const pick = (best: unknown, value: unknown): unknown => {
    // The best element is the accumulator, where this one would pass for a stop.
    if (isReduced(value)) throw unorderable(name, value);
    if (isMissing(value) || Number.isNaN(best)) return best;
    return best === undefined || Number.isNaN(value) || order.compare(value, best) < 0
      ? value
      : best;
  };
  const own = comparator ? {} : { fragment: sign > 0 ? LEAST : GREATEST };
  return sink(
    simple<unknown>({ name, args: [comparator], ...own, init: ignore, step: pick, combine: pick }),
  );
}

interface Ranks extends Drain<Ranked[]> {
  readonly keyOf: Fn;
  offer: Ranking['offer'];
}

/** Turns away the usual loser, a number that fails to beat a number, and leaves the rest to the drain. */
const [SMALLEST, LARGEST] = ['>=', '<='].map((loses) =>
  fragment<Ranks, { index: number; bar: unknown }>({
    name: 'ranking',
    step({ acc, element, call, state, value, use }) {
      const bar = state('bar', use('NONE', NONE));
      return `const key = ${call('keyOf', element)};
        if (!(typeof key === 'number' && typeof ${bar} === 'number' && key ${loses} ${bar})) {
          ${bar} = ${value('offer')}(${acc}, ${bar}, key, ${element});
        }`;
    },
  }),
);

function ranking(name: string, sign: Sign, count: number, callback: Fn | undefined): Sink {
  const best = new Ranking(count, new NaturalOrder(name, sign));
  const keyOf: Fn = callback ?? identity;
  const offer: Ranking['offer'] = (items, bar, key, value) =>
    isMissing(key) ? bar : best.offer(items, bar, key, value);
  const drain: Ranks = {
    name,
    callback,
    args: [count, callback],
    traits: when(count > 1, BUFFERS),
    fragment: sign > 0 ? SMALLEST : LARGEST,
    keyOf,
    offer,
    init: () => [],
    open(run) {
      const call = run.indexed(keyOf);
      const state = { index: 0, bar: NONE as unknown };
      const step = (items: Ranked[], value: unknown): Ranked[] => {
        state.bar = offer(items, state.bar, call(value, state.index++), value);
        return items;
      };
      return reducer(step, state);
    },
    combine: (left, right) => (append(left, right).length >= 2 * count ? best.cut(left) : left),
    // A stored state is always sorted and cut.
    serialize: (items) => best.cut(items),
    finish: (items) => best.cut(items.slice()).map((item) => item.value),
  };
  return sink(drain);
}

function extremeBy(name: string, sign: Sign, by: unknown): Sink {
  // With a count of 1, no state is ever left uncut.
  const { steps, drain } = ranking(name, sign, 1, checkKey(name, by));
  return {
    steps,
    drain: { ...drain, args: [by], finish: (items) => (items as Ranked[])[0]?.value },
  };
}

export function min(comparator: unknown): Sink {
  return extreme('min', 1, comparator);
}

export function max(comparator: unknown): Sink {
  return extreme('max', -1, comparator);
}

export function minBy(by: unknown): Sink {
  return extremeBy('minBy', 1, by);
}

export function maxBy(by: unknown): Sink {
  return extremeBy('maxBy', -1, by);
}

export function smallest(n: unknown, by: unknown): Sink {
  return ranking('smallest', 1, checkCount('smallest', n), optionalKey('smallest', by));
}

export function largest(n: unknown, by: unknown): Sink {
  return ranking('largest', -1, checkCount('largest', n), optionalKey('largest', by));
}

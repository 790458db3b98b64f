// Counts, sums, products and means. Missing values are skipped, and other non-numbers refused.

import { addTo, addTotal, type Compensated, totalOf } from '../base/compensated.js';
import { isNumber } from '../base/values.js';
import { type Code, fragment } from '../engine/fragment.js';
import type { Drain, Sink } from '../engine/protocol.js';
import type { Stage } from '../engine/stage.js';
import { SKIPS } from '../engine/traits.js';
import { Filter } from '../steps/filter.js';
import { simple, sink, sinkBy } from './sink.js';

const add = (a: number, b: number): number => a + b;

/** An accumulator that is known to be a number stays out of the heap. */
const unbox = ({ acc }: Code<unknown>): string => `${acc} = +${acc};`;

function ifNumber({ element, use, value }: Code<Stage>): string {
  return `if (typeof ${element} === 'number' || ${use('isNumber', isNumber)}(${value('name')}, ${element}))`;
}

const COUNT = sink(
  simple<number>({
    name: 'count',
    traits: SKIPS,
    seek: (input) => input.size(),
    fragment: fragment({ name: 'count', prepare: unbox, step: ({ acc }) => `${acc}++;` }),
    init: () => 0,
    step: (n) => n + 1,
    combine: add,
  }),
);

const SUM = simple<number>({
  name: 'sum',
  fragment: fragment<Stage>({
    name: 'sum',
    prepare: unbox,
    step: (code) => `${ifNumber(code)} ${code.acc} += ${code.element};`,
  }),
  init: () => 0,
  step: (total, x) => (isNumber('sum', x) ? total + x : total),
  combine: add,
});

const PRODUCT = simple<number>({
  name: 'product',
  init: () => 1,
  step: (total, x) => (isNumber('product', x) ? total * x : total),
  combine: (a, b) => a * b,
});

export function count(predicate?: unknown, name = 'count'): Sink {
  return predicate === undefined
    ? COUNT
    : sink(COUNT.drain, new Filter(predicate, name, 'leading'));
}

export function sum(by: unknown): Sink {
  return sinkBy(by, SUM);
}

export function product(by: unknown): Sink {
  return sinkBy(by, PRODUCT);
}

interface Mean extends Compensated {
  count: number;
}

export interface NumericDrain<State> extends Omit<Drain<State>, 'open'> {
  add(state: State, x: number): void;
}

const NUMERIC = fragment<NumericDrain<unknown>>({
  name: 'numeric',
  step: (code) => `${ifNumber(code)} ${code.value('add')}(${code.acc}, ${code.element});`,
});

/** A drain that adds each number to its state. */
export function numeric<State>(definition: NumericDrain<State>): Drain<State> {
  const { name, add } = definition;
  const step = (state: State, x: unknown): State => {
    if (isNumber(name, x)) add(state, x);
    return state;
  };
  return simple<State>({ fragment: NUMERIC, step, ...definition });
}

const MEAN = numeric<Mean>({
  name: 'mean',
  init: () => ({ sum: 0, lost: 0, count: 0 }),
  add(state, x) {
    addTo(state, x);
    state.count++;
  },
  combine(left, right) {
    addTotal(left, right);
    left.count += right.count;
    return left;
  },
  finish: (state) => (state.count > 0 ? totalOf(state) / state.count : undefined),
});

export function mean(by: unknown): Sink {
  return sinkBy(by, MEAN);
}

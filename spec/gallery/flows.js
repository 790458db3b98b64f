// Mistakes in transducers, reductions, monoids and comparators.
import { isReduced, Reduction, reduced, Transducer, unreduced } from 'eduction';
import { approximately, checkFusion, checkMapDistribution, checkReduction } from 'eduction/laws';
import fc from 'fast-check';
import {
  add,
  comparator,
  equivalent,
  int,
  monoid,
  reduction,
  small,
  step,
  unordered,
} from './rows.js';

/** A batcher whose size stands in no text, with the mistakes that are asked for. */
const batcher =
  (size, { dropsStop, flushesEmpty, keepsBatch, leaks, losesTail } = {}) =>
  (next) => {
    let batch = [];
    return {
      step(acc, x) {
        if (batch.push(x) < size) return acc;
        const result = next.step(acc, batch);
        if (keepsBatch) batch.length = 0;
        else batch = [];
        return dropsStop ? unreduced(result) : result;
      },
      complete(acc) {
        const flushes = flushesEmpty || (batch.length > 0 && !losesTail);
        const result = flushes ? next.step(acc, batch) : acc;
        return next.complete(leaks ? result : unreduced(result));
      },
    };
  };
const chunking = (size, mistakes) => [
  Transducer.create(batcher(size, mistakes)),
  Transducer.chunk(size),
];

/** The `runLengths` of docs/extending.md, likewise. */
const runLengths =
  ({ forgetsStop, skipsComplete, limit = Infinity }) =>
  (next) => {
    let run;
    return {
      step(acc, x) {
        if (run && run[0] === x && run[1] < limit) {
          run[1]++;
          return acc;
        }
        const result = run ? next.step(acc, run) : acc;
        run = isReduced(result) && !forgetsStop ? undefined : [x, 1];
        return result;
      },
      complete(acc) {
        if (!run && skipsComplete) return acc;
        return next.complete(run ? unreduced(next.step(acc, run)) : acc);
      },
    };
  };
const encoding = (limit) => [
  Transducer.create(runLengths({ limit })),
  Transducer.chunkBy((x) => x).map((xs) => [xs[0], xs.length]),
];

const everyNth = (n, extra) => (next) => {
  let count = 0;
  return {
    step(acc, x) {
      const result = next.step(acc, x);
      return isReduced(result) || ++count % n > 0 ? result : extra(next, result);
    },
  };
};

/** The `longest` of docs/extending.md. */
const longer = (a, b) => (b.length > a.length ? b : a);
const longest = (changes) => ({ init: () => '', step: longer, combine: longer, ...changes });

class Total {
  #sum;
  constructor(sum) {
    this.#sum = sum;
  }
  get sum() {
    return this.#sum;
  }
}

const bytes = (n) => Int32Array.of(n).buffer;
const numberIn = (buffer) => new Int32Array(buffer)[0];
const person = fc.record(
  { age: fc.nat(3), name: fc.constantFrom('a', 'b', 'c') },
  { noNullPrototype: true },
);
const byName = (a, b) => a.name.localeCompare(b.name);

export const FLOWS = [
  ...[50, 100, 1000].map((size) =>
    step(`a batcher of ${size} that drops the stop`, 'a stop is passed on', (dropsStop) =>
      batcher(size, { dropsStop }),
    ),
  ),
  step('a flush that leaks the stop', 'the reduced wrapper stays inside', (leaks) =>
    batcher(3, { leaks }),
  ),
  step('run lengths that flush after a stop', 'no step after a stop', (forgetsStop) =>
    runLengths({ forgetsStop }),
  ),
  step('run lengths that do not complete when empty', 'complete once', (skipsComplete) =>
    runLengths({ skipsComplete }),
  ),
  step('a page break that drops the stop', 'a stop is passed on', (wrong) =>
    everyNth(730, (next, acc) => (wrong ? unreduced : (x) => x)(next.step(acc, 'break'))),
  ),
  step('a page break that drops the accumulator', 'the accumulator is handed on', (wrong) =>
    everyNth(66, (next, acc) => {
      const result = next.step(acc, 'break');
      return wrong && !isReduced(result) ? acc : result;
    }),
  ),
  step('a doubler that does not look for a stop', 'no step after a stop', (wrong) => (next) => ({
    step(acc, x) {
      const once = next.step(acc, x);
      return !wrong && isReduced(once) ? once : next.step(unreduced(once), x);
    },
  })),
  step('a counter outside the factory', 'fresh state', (wrong) => {
    const shared = { count: 0 };
    return (next) => {
      const state = wrong ? shared : { count: 0 };
      return { step: (acc, x) => next.step(acc, [state.count++, x]) };
    };
  }),
  step('a false claim to be stateless, before a take', 'stateless claim', (stateless) =>
    Transducer.create(runLengths({}), { stateless }).take(9),
  ),
  step('closures with a running number', 'fresh state', (wrong) => {
    let serial = 0;
    return Transducer.map((x) => ({ id: wrong ? serial++ : x, open: () => x }));
  }),

  equivalent('a limit that was forgotten', 'equivalence', (wrong) => [
    Transducer.take(wrong ? 50 : Infinity),
    Transducer.identity(),
  ]),
  equivalent('a limit that is off by one', 'equivalence', (wrong) => [
    Transducer.take(4000),
    Transducer.slice(0, wrong ? 4001 : 4000),
  ]),
  equivalent('a batcher that flushes an empty batch', 'equivalence', (flushesEmpty) =>
    chunking(777, { flushesEmpty }).map((t) => t.from(Transducer.prepend([0]))),
  ),
  equivalent('a batcher that loses its tail', 'equivalence', (losesTail) =>
    chunking(4, { losesTail }),
  ),
  equivalent('a batcher that reuses its array', 'equivalence', (keepsBatch) =>
    chunking(1000, { keepsBatch }),
  ),
  equivalent('run lengths that wrap at a byte', 'equivalence', (wrong) =>
    encoding(wrong ? 127 : Infinity),
  ),
  equivalent('dedupe for distinct', 'equivalence', (wrong) => [
    Transducer[wrong ? 'dedupe' : 'distinct'](),
    Transducer.distinct((x) => x),
  ]),
  {
    name: 'a fusion with the old seed',
    law: 'fusion',
    check: (wrong, options) =>
      checkFusion(
        {
          reduction: Reduction.of(add, 1),
          after: (n) => 2 * n,
          fused: Reduction.of((n, x) => n + 2 * x, wrong ? 1 : 2),
        },
        int,
        options,
      ),
  },
  {
    name: 'a map that reads its index',
    law: 'map distribution',
    check: (wrong, options) =>
      checkMapDistribution(String, wrong ? parseInt : Number, fc.nat(), options),
  },

  reduction(
    'the longest, with ties to the right in the combiner',
    'fold equals reduce',
    (wrong) => longest(wrong && { combine: (a, b) => longer(b, a) }),
    fc.string({ maxLength: 2 }),
  ),
  reduction(
    'the longest, with a seed that is not empty',
    'combiner identity',
    (wrong) => longest({ init: () => (wrong ? '-' : ''), step: add, combine: add }),
    fc.string({ maxLength: 2 }),
  ),
  {
    name: 'the mean of means',
    law: 'combiner associativity',
    check: (wrong, options) =>
      checkReduction(
        Reduction.create({
          init: () => ({ sum: 0, n: 0 }),
          step: ({ sum, n }, x) => ({ sum: sum + x, n: n + 1 }),
          combine: (a, b) =>
            wrong
              ? { sum: (a.sum / a.n || 0) + (b.sum / b.n || 0), n: 2 }
              : { sum: a.sum + b.sum, n: a.n + b.n },
          complete: ({ sum, n }) => sum / n,
        }),
        small,
        { ...options, equals: approximately() },
      ),
  },
  reduction(
    'a product for a sum, beside an index',
    'combiner identity',
    (wrong) =>
      Reduction.of((a, x, i) => a + x * (i % 3), 0).combining(wrong ? (a, b) => a * b : add),
    small,
  ),
  reduction('a combiner that subtracts, behind a take', 'combiner associativity', (wrong) =>
    Reduction.of(add, 0)
      .combining(wrong ? (a, b) => a - b : add)
      .take(5),
  ),
  reduction('a combiner that swaps, beside a part with none', 'fold equals reduce', (wrong) =>
    Reduction.fuse([
      Reduction.of(add, 0),
      Reduction.of(add, '').combining(wrong ? (a, b) => b + a : add),
    ]),
  ),
  reduction('a private total that keeps its left side', 'combiner identity', (wrong) => ({
    init: () => new Total(0),
    step: (total, x) => new Total(total.sum + x),
    combine: (a, b) => (wrong ? a : new Total(a.sum + b.sum)),
  })),
  reduction('a checksum in bytes that keeps its left side', 'combiner identity', (wrong) => ({
    init: () => bytes(0),
    step: (sum, x) => bytes(numberIn(sum) ^ x),
    combine: (a, b) => (wrong ? a : bytes(numberIn(a) ^ numberIn(b))),
  })),
  reduction('a sample of 1,000 that is not cut on combining', 'fold equals reduce', (wrong) => ({
    init: () => [],
    step: (xs, x) => (xs.length < 1000 ? xs.push(x) && xs : xs),
    combine: (a, b) => a.concat(b).slice(0, wrong ? Infinity : 1000),
  })),
  reduction('counts that overwrite each other', 'fold equals reduce', (wrong) => ({
    init: () => new Map(),
    step: (counts, x) => counts.set(x, (counts.get(x) ?? 0) + 1),
    combine(a, b) {
      for (const [x, n] of b) a.set(x, wrong ? n : n + (a.get(x) ?? 0));
      return a;
    },
  })),
  reduction('a state that loses something when stored', 'fold equals reduce', (wrong) => ({
    init: () => 0,
    step: (sum, x) => sum + x / 2,
    combine: add,
    serialize: String,
    deserialize: (text) => (wrong ? parseInt(text, 10) : Number(text)),
  })),
  reduction('a seed that is made once', 'fresh state', (wrong) => {
    const seen = new Set();
    return { init: () => (wrong ? seen : new Set()), step: (set, x) => set.add(x) };
  }),
  reduction('a stop that the combiner does not know of', 'fold equals reduce', (wrong) => ({
    init: () => 0,
    step: (n) => (wrong && n === 100 ? reduced(n) : n + 1),
    combine: add,
  })),

  unordered(
    'the oldest, with ties to the first',
    'order independence',
    (wrong) => Reduction.maxBy((p) => (wrong ? p.age : [p.age, p.name])),
    person,
  ),
  unordered('distinct values in a list', 'order independence', (wrong) =>
    Transducer.distinct().into(wrong ? Array : Set),
  ),
  unordered('a set that is capped', 'order independence', (wrong) =>
    Reduction.toSet().take(wrong ? 2000 : Infinity),
  ),

  monoid('a maximum that starts at 0', 'combiner identity', (wrong) => [
    () => (wrong ? 0 : -Infinity),
    Math.max,
  ]),
  monoid('an average', 'combiner associativity', (wrong) => [
    () => 0,
    (a, b) => (a + b) / (wrong ? 2 : 1),
  ]),
  monoid(
    'an empty list that is shared',
    'combiner identity',
    (wrong) => {
      const none = [];
      return [() => (wrong ? none : []), (a, b) => a.push(...b) >= 0 && a];
    },
    fc.array(small),
  ),

  comparator(
    'yes or no',
    'comparator gives a number',
    (wrong) => (a, b) => (wrong ? a > b : a - b),
  ),
  comparator(
    'no tie',
    'comparator reflexivity',
    (wrong) => (a, b) => (wrong ? (a < b ? -1 : 1) : a - b),
  ),
  comparator(
    'missing values last, on one side',
    'comparator antisymmetry',
    (wrong) => (a, b) => (a === b ? 0 : a === null ? 1 : b === null && !wrong ? -1 : a - b),
    fc.option(small),
  ),
  comparator(
    'near values as a tie',
    'comparator transitivity',
    (wrong) => (a, b) => (wrong && Math.abs(a - b) < 2 ? 0 : a - b),
  ),
  comparator(
    'a second key that is added',
    'comparator transitivity',
    (wrong) => (a, b) =>
      wrong ? Math.sign(a.age - b.age) + byName(a, b) : a.age - b.age || byName(a, b),
    person,
  ),
];

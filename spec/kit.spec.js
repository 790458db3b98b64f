// The law kit, measured: it catches every mistake in the gallery, and raises no false alarm.
// KIT_SEEDS=20 tries twenty seeds.
import { AsyncEduction, Eduction, Reduction } from 'eduction';
import {
  approximately,
  checkAsyncCollection,
  checkCollection,
  checkOrderIndependent,
  checkReduction,
  checkTransducer,
} from 'eduction/laws';
import * as exported from 'eduction/stats';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GALLERY } from './gallery.js';
import { ALL_DRAINS, callOf } from './support/flows.js';
import { element } from './support/values.js';
import { STEPS } from './table.js';

const { seed: first = Date.now() % 2 ** 30 } = fc.readConfigureGlobal();
const seeds = Array.from({ length: Number(process.env.KIT_SEEDS ?? 2) }, (_, i) => first + i);
const numRuns = process.env.KIT_SEEDS ? 100 : 20;

const stats = { ...exported };
const measurement = fc.integer({ min: 1, max: 10_000 }).map((n) => n / 100);
const pair = [Math.sqrt, (x) => x % 7];
const STATISTICS = {
  ...Object.fromEntries(Object.keys(stats).map((name) => [name, []])),
  ...Object.fromEntries(['covariance', 'correlation', 'linearRegression'].map((n) => [n, pair])),
  covarianceMatrix: [{ ...pair }],
  correlationMatrix: [{ ...pair }],
  histogram: [[1, 10, 50]],
  quantiles: [[0.1, 0.9]],
  movingAverage: [3],
  movingMedian: [3],
  exponentialAverage: [0.5],
};

/** Each of these makes a collection from an array and a small count. */
const SEEKING = {
  'an array': (xs) => Eduction.from(xs),
  'a typed array': (xs) => Eduction.from(Int32Array.from(xs)),
  range: (xs, n) => Eduction.range(n, n - 3 * xs.length, -2),
  repeat: (xs, n) => Eduction.repeat(n, xs.length),
  tabulate: (xs) => Eduction.tabulate(xs.length, (i) => xs[i]),
  cartesian: (xs, n) => Eduction.cartesian(xs, Eduction.range(n)),
  combinations: (xs, n) => Eduction.combinations(xs.slice(0, 8), n),
  permutations: (xs, n) => Eduction.permutations(xs.slice(0, n)),
};
const SEEKING_STEPS = {
  take: (c, n) => c.take(n),
  drop: (c, n) => c.drop(n),
  slice: (c, n) => c.slice(1, 1 + n),
  takeNth: (c, n) => c.takeNth(n + 1),
  takeLast: (c, n) => c.takeLast(n),
  dropLast: (c, n) => c.dropLast(n),
  reverse: (c) => c.reverse(),
  pluck: (c) => c.map((x) => ({ x }), { pure: true }).pluck('x'),
  keys: (c) => c.indexed().keys(),
  values: (c) => c.indexed().values(),
  chunk: (c, n) => c.chunk(n + 1),
  window: (c, n) => c.window(n + 1),
  concat: (c) => c.concat(c),
  prepend: (c, n) => c.prepend(Eduction.range(n)),
  zip: (c) => c.zip(c.drop(1)),
};
/** The options of `paged`, for a table and the size of its pages. */
const PAGERS = {
  read: (xs) => ({ read: (offset, limit) => xs.slice(offset, offset + limit) }),
  'a capped read': (xs) => ({
    read: (offset, limit) => xs.slice(offset, offset + Math.min(limit, 2)),
  }),
  page: (xs, size) => ({ page: (index) => xs.slice(index * size, (index + 1) * size) }),
};
const awaited = (functions) =>
  Object.fromEntries(
    Object.entries(functions).map(([name, f]) => [name, async (...args) => f(...args)]),
  );

/** Rows of a name, a check, and a function that makes a collection. */
const SOURCES = Object.entries(SEEKING).flatMap(([name, make]) => [
  [name, checkCollection, make],
  [`${name}, made async`, checkAsyncCollection, (xs, n) => make(xs, n).toAsync()],
]);
for (const [name, pager] of Object.entries(PAGERS))
  for (const counted of [false, true])
    for (const [Kind, check, adapt] of [
      [Eduction, checkCollection, (functions) => functions],
      [AsyncEduction, checkAsyncCollection, awaited],
    ]) {
      const title = `${Kind.name}.paged by ${name}, ${counted ? 'with' : 'without'} count`;
      const make = (xs, n) =>
        Kind.paged({
          pageSize: n + 1,
          ...adapt({ ...pager(xs, n + 1), ...(counted && { count: () => xs.length }) }),
        });
      SOURCES.push(
        [title, check, make],
        [`${title}, cached`, check, (xs, n) => make(xs, n).cache()],
      );
    }
const contents = fc.tuple(fc.array(fc.integer(), { maxLength: 24, size: 'max' }), fc.nat(4));

async function failureOf(check) {
  try {
    await check();
  } catch (error) {
    return error;
  }
  throw new Error('The mistake was not caught.');
}

describe.each(seeds)('on seed %i', (seed) => {
  test.each(GALLERY)('$name breaks "$law", and its twin no law', async ({ law, check }) => {
    const error = await failureOf(() => check(true, { seed }));
    expect(error.law, error.message).toBe(law);
    expect(error.message.length).toBeLessThan(1500);
    await check(false, { seed });
  });

  test.each([...Object.keys(STEPS), ...Object.keys(ALL_DRAINS)])('%s passes', (name) => {
    const check = name in STEPS ? checkTransducer : checkReduction;
    const [call] = fc.sample(callOf(name), { seed, numRuns: 1 });
    expect(check(call.build(), element, { seed, numRuns })).toBeUndefined();
  });

  test.each([
    ...SOURCES,
    ['a Bag', checkCollection, (xs, n) => Eduction.from(xs.map((x) => x % (n + 1))).toBag()],
  ])('%s is a lawful collection', async (_, check, make) => {
    const collections = contents.map(([xs, n]) => make(xs, n));
    expect(await check(collections, { seed, numRuns })).toBeUndefined();
  });

  test.each(Object.entries(SEEKING_STEPS))('%s keeps every source lawful', async (_, step) => {
    for (const kind of [checkCollection, checkAsyncCollection]) {
      const sources = fc.constantFrom(...SOURCES.filter(([, check]) => check === kind));
      const collections = fc
        .tuple(sources, contents, fc.nat(5))
        .map(([[, , make], args, n]) => step(make(...args), n));
      expect(await kind(collections, { seed, numRuns })).toBeUndefined();
    }
  });

  test.each(Object.entries(STATISTICS))('the statistic %s passes', (name, args) => {
    const subject = stats[name](...args);
    const options = { seed, equals: approximately(1e-6) };
    const checks =
      subject instanceof Reduction ? [checkReduction, checkOrderIndependent] : [checkTransducer];
    for (const check of checks) expect(check(subject, measurement, options)).toBeUndefined();
  });
});

test('the gallery has 90 mistakes or more', () => expect(GALLERY.length).toBeGreaterThan(90));

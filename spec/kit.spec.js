// The law kit, measured: it catches every mistake in the gallery, and raises no false alarm.
// KIT_SEEDS=20 tries twenty seeds.
import { Reduction } from 'eduction';
import {
  approximately,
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
    const numRuns = process.env.KIT_SEEDS ? 100 : 20;
    expect(check(call.build(), element, { seed, numRuns })).toBeUndefined();
  });

  test.each(Object.entries(STATISTICS))('the statistic %s passes', (name, args) => {
    const subject = stats[name](...args);
    const options = { seed, equals: approximately(1e-6) };
    const checks =
      subject instanceof Reduction ? [checkReduction, checkOrderIndependent] : [checkTransducer];
    for (const check of checks) expect(check(subject, measurement, options)).toBeUndefined();
  });
});

test('the gallery has 40 mistakes or more', () => expect(GALLERY.length).toBeGreaterThan(40));

// Whole pipelines: every way of running them gives the same results, callbacks, reads, closes and
// errors. This is what holds the compiler's fragments to the meaning of the steps.
import { AsyncEduction, Reduction, Transducer } from 'eduction';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assertProperty } from '../test/support/properties.js';
import { anyDrain, modelOf, pipeline, transducerOf } from './support/flows.js';
import { Planted, Probe } from './support/probe.js';
import { elements } from './support/values.js';
import { NESTING, READING, REFERENCE, WAYS } from './support/ways.js';

const numRuns = fc.readConfigureGlobal().numRuns * 10;
const failure = fc.option(fc.integer({ min: 1, max: 30 }), { nil: Infinity, freq: 2 });

async function observe(way, { steps, drain, xs, failAt }) {
  const probe = new Probe(failAt);
  let cleanups = 0;
  const t = transducerOf(steps, probe);
  const r = drain.build(probe).finally(() => cleanups++);
  const outcome = {};
  try {
    outcome.result = await way(t, r, xs, probe);
  } catch (error) {
    if (!(error instanceof Planted)) throw error;
    outcome.error = error.message;
  }
  return {
    ...outcome,
    cleanups,
    trace: probe.trace,
    iterators: probe.iterators,
    abuses: probe.abuses,
  };
}

/** After an error, an async run does not wait for a nested run to close before it closes more. */
function withClosesSorted({ trace, ...rest }, { failAt }) {
  return { ...rest, trace: [...trace.slice(0, failAt), ...trace.slice(failAt).sort()] };
}

const flows = fc.record({ steps: pipeline(), drain: anyDrain, xs: elements, failAt: failure });

test('every way gives what the models give, one after another', () =>
  assertProperty(
    fc.asyncProperty(pipeline(), anyDrain, elements, async (steps, drain, xs) => {
      const expected = drain.model(modelOf(steps, xs));
      for (const [name, way] of Object.entries(WAYS)) {
        expect(await way(transducerOf(steps), drain.build(), xs, new Probe()), name).toEqual(
          expected,
        );
      }
    }),
    { numRuns: numRuns / 2 },
  ));

test.each([
  ['that read the input', READING],
  ['that nest a run', NESTING],
])('the ways %s do the same things in the same order', (_, ways) =>
  assertProperty(
    fc.asyncProperty(flows, async (flow) => {
      const expected = await observe(REFERENCE, flow);
      for (const [name, way] of Object.entries(ways)) {
        const seen = name === 'iterated, async' ? withClosesSorted : (observed) => observed;
        expect(seen(await observe(way, flow), flow), name).toEqual(seen(expected, flow));
      }
    }),
    { numRuns },
  ),
);

test('each source is closed once unless it ended or failed, the first error wins, and finally runs', () =>
  assertProperty(
    fc.asyncProperty(flows, async (flow) => {
      for (const [name, way] of Object.entries({ ...READING, ...NESTING })) {
        const { error, cleanups, trace, iterators, abuses } = await observe(way, flow);
        expect(abuses, name).toEqual([]);
        expect(iterators, name).not.toContain('open');
        expect(cleanups, name).toBe(1);
        expect(error, name).toBe(trace.length >= flow.failAt ? `event ${flow.failAt}` : undefined);
        // Nothing completes after an error: all that follows it is closing.
        expect(
          trace.slice(flow.failAt).filter(([event]) => event !== 'close'),
          name,
        ).toEqual([]);
      }
    }),
    { numRuns: numRuns / 2 },
  ));

test.each(Array.from({ length: 18 }, (_, i) => i + 1))(
  'window(%i), whose code depends on its size, is right in every way',
  async (size) => {
    const xs = Array.from({ length: 50 }, (_, i) => i);
    const expected = xs.slice(size - 1).map((_, i) => xs.slice(i, i + size));
    for (const [name, way] of Object.entries(WAYS)) {
      const t = Transducer.window(size);
      expect(await way(t, Reduction.toArray(), xs, new Probe()), name).toEqual(expected);
    }
  },
);

test('after an error, a source that is slow to close keeps no other open, and is waited for', async () => {
  const probe = new Probe(2);
  const iterator = {
    next: async () => ({ done: false, value: 1 }),
    async return() {
      await new Promise((resolve) => setTimeout(resolve));
      probe.note('close', 'slow');
      return { done: true };
    },
  };
  const run = AsyncEduction.from({ [Symbol.asyncIterator]: () => iterator })
    .zip(probe.source([1, 2], 'other'))
    .forEach(() => probe.note('call'));
  await expect(run).rejects.toThrow(Planted);
  expect(probe.trace).toEqual([['read', 'other'], ['call'], ['close', 'other'], ['close', 'slow']]);
});

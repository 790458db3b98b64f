// Corners of the drivers that generated pipelines seldom reach.
import { AsyncEduction, Eduction, isReduced, Reduction, Transducer, unreduced } from 'eduction';
import { describe, expect, test } from 'vitest';
import { fail, thrownBy } from '../support/sources.js';

const boom = new Error('boom');

/** A user's step that emits `last` on completing. */
const flushing = (last) =>
  Transducer.create((next) => ({
    step: next.step,
    complete: (acc) => next.complete(unreduced(next.step(acc, last))),
  }));

test("what a user's step flushes into a take(0) goes no further", () => {
  const e = Eduction.of(1).pipe(flushing(2)).take(0);
  const mapped = Eduction.of(1).pipe(flushing(2)).map(fail(boom)).take(0);
  expect([e.toArray(), [...e], mapped.toArray()]).toEqual([[], [], []]);
});

describe('in an iterated run', () => {
  test("a built-in step's second output waits until it is wanted", () => {
    const seen = [];
    const cursor = Eduction.of(1, 2)
      .interpose(0)
      .tap((x) => seen.push(x))
      .cursor();
    cursor.moveNext();
    cursor.moveNext();
    expect(seen).toEqual([1, 0]);
  });

  test("a user's step may emit until it is told to stop", () => {
    const endless = Transducer.create((next) => ({
      step(acc, x) {
        for (let i = 0; i < 100 && !isReduced(acc); i++) acc = next.step(acc, x + i);
        return isReduced(acc) ? acc : fail(new Error('It was never told.'))();
      },
    }));
    expect([...Eduction.of(1).pipe(endless).take(3)]).toEqual([1, 2, 3]);
  });

  test("a user's outputs keep their order through a later flatMap", () => {
    const twice = Transducer.create((next) => ({
      step: (acc, x) => next.step(next.step(acc, x), -x),
    }));
    const seen = [];
    const e = Eduction.of(1)
      .pipe(twice)
      .flatMap((x) => seen.push(`in ${x}`) && [x]);
    for (const x of e) seen.push(`out ${x}`);
    expect(seen).toEqual(['in 1', 'out 1', 'in -1', 'out -1']);
  });

  test('what follows a zip that has ended still flushes', () =>
    expect([...Eduction.range(9).zip('a').chunk(2)]).toEqual([[[0, 'a']]]));

  test('a block keeps its elements while a later step waits', async () => {
    const e = Eduction.create((emit) => [1, 2, 3].forEach(emit));
    expect(
      await AsyncEduction.from(e)
        .map(async (x) => -x)
        .toArray(),
    ).toEqual([-1, -2, -3]);
  });
});

describe.each([
  ['eager', (e) => e.toArray()],
  ['iterated', (e) => [...e]],
])('an inner eduction of an %s run', (_, run) =>
  test.each([
    ['flatMap', (inner) => Eduction.of(0).flatMap(() => inner)],
    ['zip', (inner) => Eduction.range(9).zip(inner)],
    ['cartesian', (inner) => Eduction.cartesian(inner, [0])],
  ])('completes after a stop, and not after an error: %s', (_, around) => {
    let completions = 0;
    const counting = Transducer.create((next) => ({
      step: next.step,
      complete: (acc) => ++completions && next.complete(acc),
    }));
    const e = around(Eduction.range(9).pipe(counting));
    expect(thrownBy(() => run(e.map(fail(boom))))).toBe(boom);
    expect(completions).toBe(0);
    run(e.take(1));
    expect(completions).toBe(1);
  }),
);

test('a long queue keeps its order as it is compacted', () => {
  const xs = Eduction.range(10_000).toArray();
  expect(Eduction.from(xs).dropLast(100).toArray()).toEqual(xs.slice(0, -100));
});

test('a pushed run gives its result again', () => {
  const run = Reduction.toArray().start();
  run.push(1);
  expect([run.end(), run.end()]).toEqual([[1], [1]]);
});

test('a step that flushes cannot be stepped after completing, whatever its neighbours', () => {
  const rf = Transducer.map(String)
    .chunk(2)
    .transform((n) => n + 1);
  rf.complete(0);
  expect(() => rf.step(0, 1)).toThrow('after it had completed');
});

test('finally runs once for each group, when one has finished and the next fails', () => {
  let cleanups = 0;
  const part = Reduction.first()
    .completing((x) => (x === 1 ? fail(boom)() : x))
    .finally(() => cleanups++);
  expect(thrownBy(() => Eduction.range(3).groupBy((x) => x, part))).toBe(boom);
  expect(cleanups).toBe(3);
});

test('in a fold, an accumulation gets a symbol in place of the index, and nothing more', () => {
  const r = Reduction.of((...args) => args.slice(2).map((arg) => typeof arg), 0);
  expect(Eduction.of(1).fold(r.combining((_, right) => right))).toEqual(['symbol']);
});

test('Math.min and Math.max are not given the index', () =>
  expect([Eduction.of(-5, -7).reduce(Math.max), Eduction.of(5, 7).reduce(Math.min)]).toEqual([
    -5, 5,
  ]));

test('concurrency may be Infinity', async () =>
  expect(await AsyncEduction.from([1, 2]).map(String, { concurrency: Infinity }).join()).toBe(
    '1,2',
  ));

test.each([
  ['a bare state', () => Reduction.sum().finish({ state: 1 }), '{ state, stopped }'],
  ['no transformer', () => Reduction.fromProtocol({}), 'a @@transducer transformer'],
])('%s is refused', (_, run, message) => expect(run).toThrow(message));

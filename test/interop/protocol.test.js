import { Eduction, Reduction, Transducer } from 'eduction';
import { checkTransducer } from 'eduction/laws';
import fc from 'fast-check';
import { Map as ImmutableMap, Set as ImmutableSet, List, Range } from 'immutable';
import * as R from 'ramda';
import longster from 'transducers.js';
import cognitect from 'transducers-js';
import { describe, expect, test } from 'vitest';
import { watched } from '../support/sources.js';

const twice = (x) => [x, x];

describe.each([
  [
    'transducers-js',
    {
      into: (xf, xs) => cognitect.into([], xf, xs),
      compose: cognitect.comp,
      take: cognitect.take,
      mapcat: cognitect.mapcat,
      chunk: cognitect.partitionAll,
      reduce: (rf, xs) => cognitect.reduce(rf, rf['@@transducer/init'](), xs),
    },
  ],
  [
    'transducers.js',
    {
      into: (xf, xs) => longster.into([], xf, xs),
      compose: longster.compose,
      take: longster.take,
      mapcat: longster.mapcat,
      chunk: longster.partition,
      reduce: (rf, xs) => longster.reduce(xs, rf, rf['@@transducer/init']()),
    },
  ],
  [
    'Ramda',
    {
      into: (xf, xs) => R.into([], xf, xs),
      compose: R.compose,
      take: R.take,
      mapcat: R.chain,
      chunk: (n) => Transducer.chunk(n).toProtocol(),
      reduce: (rf, xs) => R.transduce(R.identity, rf, rf['@@transducer/init'](), xs),
    },
  ],
])('%s', (name, { into, compose, take, mapcat, chunk, reduce }) => {
  test('runs ours, with fresh state and completion', () => {
    const xf = Transducer.take(3).chunk(2).toProtocol();
    for (const _ of [1, 2]) expect(into(xf, [1, 2, 3, 4])).toEqual([[1, 2], [3]]);
  });

  test('our stop leaves its nested cat, and its stop our nested flatMap', () => {
    const seen = [];
    const note = Transducer.tap((x) => seen.push(x)).toProtocol();
    expect(
      into(compose(note, mapcat(twice), mapcat(twice), Transducer.take(3).toProtocol()), [1, 2]),
    ).toEqual([1, 1, 1]);
    expect(
      into(compose(note, Transducer.flatMap(twice).flatMap(twice).toProtocol(), take(3)), [1, 2]),
    ).toEqual([1, 1, 1]);
    // The cat of transducers.js swallows any stop, its own too.
    expect(seen).toEqual(name === 'transducers.js' ? [1, 2, 1] : [1, 1]);
  });

  test('runs in ours, with fresh state and completion', () => {
    const e = Transducer.fromProtocol(compose(take(3), chunk(2))).from(watched());
    expect([e.toArray(), [...e]]).toEqual([
      [[0, 1], [2]],
      [[0, 1], [2]],
    ]);
  });

  test('a stop crosses its nested cat inside our run', () => {
    const naturals = watched();
    const t = Transducer.fromProtocol(compose(mapcat(twice), mapcat(twice)));
    expect([t.take(5).from(naturals).toArray(), naturals.reads, naturals.closes]).toEqual([
      [0, 0, 0, 0, 1],
      2,
      1,
    ]);
    checkTransducer(t, fc.nat(), { numRuns: 20 });
  });

  test('runs our reduction', () => {
    const rf = Transducer.take(3).chunk(2).into(Array).toProtocol();
    for (const _ of [1, 2]) expect(reduce(rf, [1, 2, 3, 4])).toEqual([[1, 2], [3]]);
  });
});

test("Ramda's chain completes early, which is an error for a step that flushes", () => {
  const xf = R.compose(R.chain(twice), Transducer.chunk(3).toProtocol());
  expect(R.into([], xf, [1])).toEqual([[1, 1]]);
  expect(() => R.into([], xf, [1, 2])).toThrow('use flatMap');
  expect(Transducer.fromProtocol(R.chain(twice)).chunk(3).from([1, 2]).toArray()).toEqual([
    [1, 1, 2],
    [2],
  ]);
});

test('a foreign transformer is a reduction', () => {
  const sum = {
    '@@transducer/init': () => 0,
    '@@transducer/step': (n, x) => (x > 2 ? R.reduced(n) : n + x),
    '@@transducer/result': String,
  };
  expect([
    Reduction.fromProtocol(sum).from(watched()),
    Reduction.fromProtocol(R.map(R.negate)(sum)).from([1, 2]),
  ]).toEqual(['3', '-3']);
});

test('Immutable.js collections are sources and targets', () => {
  const e = Eduction.from(Range(1, Infinity)).take(2);
  const list = List([0]);
  expect([
    e.into(list).toArray(),
    list.size,
    e.into(List).toArray(),
    e.into(ImmutableSet()).size,
  ]).toEqual([[0, 1, 2], 1, [1, 2], 2]);
  expect(
    Eduction.from(ImmutableMap({ a: 1 }))
      .mapValues(R.inc)
      .into(ImmutableMap({ b: 0 }))
      .toObject(),
  ).toEqual({ a: 2, b: 0 });
  expect(
    e
      .groupBy(() => 0, Reduction.into(List))
      .get(0)
      .equals(List([1, 2])),
  ).toBe(true);
  expect(
    Eduction.of('a')
      .replace(ImmutableMap({ a: 1 }))
      .first(),
  ).toBe(1);
});

import { Eduction, Reduction, reduced, Transducer } from 'eduction';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../support/sources.js';

test('arrays are compared item by item, and a shorter one comes first', () => {
  const sorted = [[1], [1, 9], [1, 10], [1, null], [2, 0]];
  const e = Eduction.of([1, 10], [2, 0], [1, null], [1, 9], [1]);
  expect(e.sort().toArray()).toEqual(sorted);
  expect(e.sortBy((x) => x, 'desc').toArray()).toEqual([[2, 0], [1, 10], [1, 9], [1, null], [1]]);
  expect([e.min(), e.maxBy((x) => x), e.smallest(2)]).toEqual([[1], [2, 0], sorted.slice(0, 2)]);
});

test('objects that say how they compare are ordered', () => {
  for (const make of [
    (n) => new Date(n),
    (n) => ({ valueOf: () => n }),
    (n) => ({ toString: () => `${n}` }),
    (n) => ({ [Symbol.toPrimitive]: () => n }),
  ]) {
    expect(Eduction.of(2, 1, 3).sortBy(make).join()).toBe('1,2,3');
  }
});

test.each([
  ['sort', () => Eduction.of({ a: 2 }, { a: 1 }).sort().toArray()],
  ['max', () => Eduction.of(1, Object.create(null)).max()],
  ['min', () => Eduction.of({}, 1).min()],
  ['minBy', () => Eduction.of(2, 1).minBy((x) => Promise.resolve(x))],
])('%s refuses objects that < cannot tell apart', (name, run) =>
  expect(run).toThrow(`${name}: expected values that < can compare`),
);

test.each(['sort', 'min', 'max'])('%s refuses a comparator that answers yes or no', (name) =>
  expect(() => [...Eduction.of(3, 1)[name]((a, b) => a > b)]).toThrow(
    'a number from the comparator',
  ),
);

test.each([
  ...[
    'dedupe',
    'distinct',
    'chunkBy',
    'sortBy',
    'byKey',
    'minBy',
    'maxBy',
    'groupBy',
    'countBy',
  ].map((name) => [name, (by) => (name === 'byKey' ? [by, Transducer.take(1)] : [by])]),
  ['largest', (by) => [1, by]],
  ['smallest', (by) => [1, by]],
  ['innerJoin', (by) => [[], by, String]],
  ['leftJoin', (by) => [[], String, by]],
  ['fullJoin', (by) => [[], String, by]],
  ['semiJoin', (by) => [[], String, by]],
  ['antiJoin', (by) => [[], String, by]],
])('%s refuses an async key function', (name, args) =>
  expect(() =>
    Eduction.of(1)
      .toAsync()
      [name](...args(async (x) => x)),
  ).toThrow(`${name}: a key is not awaited`),
);

describe('values that cannot be compared', () => {
  const ORDERING = {
    sort: (e) => e.sort().toArray(),
    sortBy: (e) => e.sortBy((x) => [0, [x]], 'desc').toArray(),
    'sort by a comparator': (e) => e.sort((a, b) => a - b).toArray(),
    'max by a comparator': (e) => e.max((a, b) => a - b),
    ...Object.fromEntries(
      [['min'], ['max'], ['minBy', (x) => x], ['maxBy', (x) => x], ['largest', 2], ['smallest', 2]]
        .map(([name, ...args]) => [name, Reduction[name](...args)])
        .flatMap(([name, r]) => [
          [name, (e) => e.into(r)],
          [`${name}, folded`, (e) => e.fold(r, { chunkSize: 2 })],
        ]),
    ),
  };

  test.each(Object.entries(ORDERING))('are refused by %s, wherever they stand', (_, run) => {
    for (const bad of ['n/a', [1, 2], { valueOf: () => NaN }])
      for (let i = 0; i <= 4; i++) {
        const { code, message } = thrownBy(() =>
          run(Eduction.from([3, 1, 5, 4].toSpliced(i, 0, bad))),
        );
        expect(code).toBe('EDUCTION_BAD_ELEMENT');
        expect(message).toContain('cannot be compared');
      }
  });

  test('do not include those that < orders across types', () =>
    expect(Eduction.of('10', 9, 2n, true).sort().toArray()).toEqual([true, 2n, 9, '10']));

  test('do not include equal infinities under a - b', () =>
    expect([...Eduction.of(Infinity, 1, Infinity).sort((a, b) => a - b)]).toEqual([
      1,
      Infinity,
      Infinity,
    ]));

  test('include symbols, and reduced elements, also under a comparator', () => {
    for (const run of [
      () => Eduction.of(Symbol('a'), Symbol('b')).max(),
      () => Eduction.of(reduced(1), 2).max(),
      () => Eduction.of(reduced(1), 2).max((a, b) => a - b),
    ])
      expect(thrownBy(run).code).toBe('EDUCTION_BAD_ELEMENT');
  });
});

test('an invalid Date is a missing value', () => {
  const days = Eduction.of('2024-03-01', 'n/a', '2024-01-01');
  const toDate = (text) => new Date(text);
  expect(days.sortBy(toDate).join()).toBe('2024-01-01,2024-03-01,n/a');
  expect(days.sortBy(toDate, 'desc').join()).toBe('2024-03-01,2024-01-01,n/a');
  expect([days.drop(1).minBy(toDate), days.slice(1, 2).maxBy(toDate)]).toEqual([
    '2024-01-01',
    undefined,
  ]);
  const dates = days.map(toDate);
  expect(dates.drop(1).max()).toEqual(toDate('2024-01-01'));
  for (const compare of [undefined, (a, b) => a - b, (a, b) => (a > b) - (a < b)])
    expect(dates.sort(compare).map(Number).toArray()).toEqual([1704067200000, 1709251200000, NaN]);
});

test('nested arrays and typed arrays are compared item by item, and a cycle is refused', () => {
  expect([...Eduction.of([1, [10]], [1, [9]]).sort()]).toEqual([
    [1, [9]],
    [1, [10]],
  ]);
  expect(Eduction.of(Uint8Array.of(10), Uint8Array.of(9)).min()).toEqual(Uint8Array.of(9));
  const cycle = [];
  cycle.push(cycle);
  expect(thrownBy(() => Eduction.of(cycle, cycle).max()).code).toBe('EDUCTION_TOO_DEEP');
});

test('a reduced element can seed a reduce', () =>
  expect(Eduction.of(reduced(1), 2).reduce((a, b) => [a, b])).toEqual([reduced(1), 2]));

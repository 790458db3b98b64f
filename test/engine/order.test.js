import { Eduction, Transducer } from 'eduction';
import { expect, test } from 'vitest';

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
])('%s refuses an async key function', (name, args) =>
  expect(() =>
    Eduction.of(1)
      .toAsync()
      [name](...args(async (x) => x)),
  ).toThrow(`${name}: a key is not awaited`),
);

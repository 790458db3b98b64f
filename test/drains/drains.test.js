import { inspect } from 'node:util';
import { Bag, Eduction, Reduction } from 'eduction';
import { expect, test } from 'vitest';

const e = Eduction.of(1, 2);

test('into fills and returns an existing collection', () => {
  for (const [target, expected] of [
    [[0], [0, 1, 2]],
    [new Set([2]), new Set([2, 1])],
    [new Bag([1]), new Bag([1, 1, 2])],
  ]) {
    expect(e.into(target)).toBe(target);
    expect(target).toEqual(expected);
  }
  expect(e.indexed().into(new Map([[9, 9]]))).toEqual(
    new Map([
      [9, 9],
      [0, 1],
      [1, 2],
    ]),
  );
});

test('into makes a new instance of a class for each run', () => {
  class Sorted extends Set {}
  const r = Reduction.into(Sorted);
  expect([r.from([1]), r.from([2])]).toStrictEqual([new Sorted([1]), new Sorted([2])]);
  expect([e.indexed().into(Object), e.indexed().into(Map), e.into(Buffer)]).toEqual([
    { 0: 1, 1: 2 },
    new Map([
      [0, 1],
      [1, 2],
    ]),
    Buffer.of(1, 2),
  ]);
});

test('into prefers the protocol, then add, then push, and passes the element alone', () => {
  const log = [];
  const target = { push: (...args) => log.push(['push', ...args]) };
  Eduction.of(1).into(target);
  Eduction.of(2).into(Object.assign(target, { add: (...args) => log.push(['add', ...args]) }));
  expect(log).toEqual([
    ['push', 1],
    ['add', 2],
  ]);
  expect(
    e.into({
      ...target,
      '@@transducer/init': () => 10,
      '@@transducer/step': (a, x) => a + x,
      '@@transducer/result': String,
    }),
  ).toBe('13');
});

test('sum adds from left to right, and mean is compensated', () => {
  const cancelling = Eduction.of(1, 1e100, 2, -1e100);
  expect([
    cancelling.sum(),
    cancelling.mean(),
    cancelling.fold(Reduction.mean(), { chunkSize: 2 }),
  ]).toEqual([0, 0.75, 0.75]);
  expect(Eduction.of(Infinity, 1).mean()).toBe(Infinity);
});

test('the natural order is that of <, for strings and dates too', () => {
  const dates = [new Date(2), new Date(1), new Date(1)];
  expect(Eduction.from(dates).min()).toBe(dates[1]);
  expect(Eduction.of('b', null, 'B', 'a').sort().toArray()).toEqual(['B', 'a', 'b', null]);
  expect(
    Eduction.of(NaN, 1, 2)
      .sortBy((x) => x, 'desc')
      .toArray(),
  ).toEqual([2, 1, NaN]);
  expect([Eduction.of(NaN, 1, 2).maxBy((x) => x), Eduction.of(NaN, 1).smallest(1)]).toEqual([
    2,
    [1],
  ]);
});

test('reduce follows Array.prototype.reduce, and takes any seed', () => {
  const show = (text, x, i) => `${text} ${x}@${i}`;
  expect([e.reduce(show), e.reduce(show, undefined)]).toEqual(['1 2@1', 'undefined 1@0 2@1']);
  expect([
    e.reduce((xs, x) => xs.concat(x), [0]),
    e.reduce(Math.min),
    e.scan(Math.min, 9).last(),
  ]).toEqual([[0, 1, 2], 1, 1]);
});

test('a bag counts repeats', () => {
  const bag = new Bag(['a', NaN, 'a']).add('b', 0);
  expect([bag.size, [...bag], bag.has('b'), bag.occurrencesOf(NaN)]).toEqual([
    3,
    ['a', 'a', NaN],
    false,
    1,
  ]);
  bag.counts().clear();
  expect(inspect(bag)).toBe("Bag(3) { 'a' => 2, NaN => 1 }");
  expect([
    bag.delete('a'),
    bag.has('a'),
    bag.delete('a'),
    bag.delete('a'),
    bag.has('a'),
    bag.size,
  ]).toEqual([true, true, true, false, false, 1]);
  expect(new Bag('a')).not.toEqual(new Bag('b'));
});

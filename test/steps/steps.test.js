// Corners of single steps that the models of spec/table.js do not reach, or reach only by chance.
import { Eduction, Reduction, Transducer } from 'eduction';
import { describe, expect, test } from 'vitest';

const letters = Eduction.of('a', 'b', 'c');

test.each([
  ['keep', []],
  ['takeUntil', []],
  ['byKey', [Transducer.identity()]],
])('%s counts the index up from 0', (name, more) => {
  const indexes = [];
  letters[name]((_, i) => void indexes.push(i), ...more).count();
  expect(indexes).toEqual([0, 1, 2]);
});

test('a symbol is an element like any other', async () => {
  const symbols = [Symbol('done'), Symbol.iterator];
  const both = Eduction.from(new Set(symbols)).map((x) => x);
  expect([[...both], both.toArray(), await both.toAsync().toArray()]).toEqual(
    Array(3).fill(symbols),
  );
});

test('concat keeps the steps that follow a concatenation it is given', () => {
  const inner = Eduction.of('d').concat(['e']);
  expect(letters.concat(inner.map((x) => x.toUpperCase())).join('')).toBe('abcDE');
});

test('when every branch of multiplex has stopped, later steps still flush', () => {
  const pairs = Eduction.range(Infinity).multiplex(Transducer.take(3)).chunk(2);
  expect([...pairs]).toEqual([[0, 1], [2]]);
});

test('multiplex folds only if it has branches, and all of them fold', () => {
  const fold = (...branches) => letters.fold(Transducer.multiplex(...branches).into(Array));
  expect(fold(Transducer.identity())).toEqual(['a', 'b', 'c']);
  expect(() => fold(Transducer.identity(), Transducer.drop(1))).toThrow(/multiplex/);
  expect(() => fold()).toThrow(/multiplex/);
});

test('ofType(Object) passes no primitive', () => {
  expect(Eduction.of(1, 'a', null, [], {}).ofType(Object).toArray()).toEqual([[], {}]);
});

test('a record that has a function under "get" is still a record to replace', () => {
  expect(Eduction.of('get').replace({ get: String }).toArray()).toEqual([String]);
});

test('sample draws on Math.random by default, and refuses a negative probability', () => {
  expect(letters.sample(1).count()).toBe(3);
  expect(() => letters.sample(-0.1)).toThrow(/from 0 to 1/);
});

test.each([
  [
    ['a\r', '\nb'],
    ['a', 'b'],
  ],
  [
    ['a\r', '', '\nb'],
    ['a', 'b'],
  ],
  [
    ['\ra', '\nb'],
    ['', 'a', 'b'],
  ],
  [['', '\uFEFFa'], ['a']],
  [['a\uFEFF', '\uFEFFb'], ['a\uFEFF\uFEFFb']],
])('lines of the pieces %j', (pieces, expected) => {
  expect(Eduction.from(pieces).lines().toArray()).toEqual(expected);
});

describe("a user's step", () => {
  const passing = (next) => next;

  test('is named after its factory', () => {
    expect(String(Transducer.create(passing))).toContain('passing()');
  });

  test('takes only a string for a name', () => {
    expect(() => Transducer.create(passing, { name: 1 })).toThrow(/a string as name/);
  });
});

test.each([
  ['keys()', []],
  ['values()', []],
  ['indexed()', []],
  ['indexed(1)', [1]],
  ['flatten()', []],
  ['flatten(2)', [2]],
  ['ofType(Date)', [Date]],
  ['interpose(0)', [0]],
  ['keep(Number)', [Number]],
  ['takeLast(2)', [2]],
  ['dropLast(2)', [2]],
  ['takeNth(2)', [2]],
  ['sample(0.5)', [0.5]],
  ['scan(max, 0)', [Math.max, 0]],
  ['slice(1, 2)', [1, 2]],
  ['sort(max)', [Math.max]],
  ['sortBy(Number, "desc")', [Number, 'desc']],
  ['window(3, 2)', [3, 2]],
])('%s prints as it was called', (text, args) => {
  expect(String(Transducer[text.split('(')[0]](...args))).toContain(text);
});

test.each([
  ['chunk', [2], true],
  ['chunkBy', [String], true],
  ['window', [2], true],
  ['takeLast', [2], true],
  ['dropLast', [2], true],
  ['lines', [], true],
  ['difference', [[]], true],
  ['innerJoin', [[], String, String], true],
  ['byKey', [String, Transducer.identity()], true],
  ['multiplex', [Transducer.identity(), Transducer.drop(1).reverse()], true],
  ['multiplex', [Transducer.drop(1)], false],
])('explain says whether %s buffers', (name, args, buffers) => {
  const text = Transducer[name](...args)
    .into(Reduction.count())
    .explain();
  expect(text.includes('buffers')).toBe(buffers);
});

test('flatten(0) opens nothing', () => {
  expect(
    Eduction.of([1], [[2]])
      .flatten(0)
      .toArray(),
  ).toEqual([[1], [[2]]]);
});

test('a missing key matches nothing in a join, not even a missing key', () => {
  const key = (x) => x;
  expect(Eduction.of(null, undefined).innerJoin([null, undefined], key, key).count()).toBe(0);
});

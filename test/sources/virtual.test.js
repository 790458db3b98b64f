import { Collection, Eduction, Transducer } from 'eduction';
import { expect, test, vi } from 'vitest';
import { thrownBy } from '../support/sources.js';

const HUGE = 1e15;

test('a table computes only the elements that are asked for', () => {
  const square = vi.fn((i) => i * 2);
  class Rows extends Collection {
    elements = () => Eduction.tabulate(HUGE, square);
  }
  const rows = new Rows();
  expect([
    rows.count(),
    rows.at(5),
    rows.last(),
    rows.reverse().slice(1, 3).toArray(),
    [...rows.drop(2).takeNth(1e6).indexed().take(2)],
    rows.dropLast(1).takeLast(1).map(String).toArray(),
  ]).toEqual([
    HUGE,
    10,
    2 * HUGE - 2,
    [2 * HUGE - 4, 2 * HUGE - 6],
    [
      [0, 4],
      [1, 2e6 + 4],
    ],
    [`${2 * HUGE - 4}`],
  ]);
  expect(square).toHaveBeenCalledTimes(7);
});

test('ranges and repeats seek through concat, zip and cartesian', () => {
  const [numbers, letters] = [Eduction.range(HUGE), Eduction.repeat('a', HUGE)];
  expect([
    numbers.concat(letters).count(),
    numbers.zip(letters).last(),
    Eduction.cartesian(Eduction.range(1e7), Eduction.range(1e7)).at(-2),
    Eduction.tabulate(Infinity, String).at(HUGE),
  ]).toEqual([2 * HUGE, [HUGE - 1, 'a'], [1e7 - 1, 1e7 - 2], `${HUGE}`]);
});

test('the end of an endless source is refused', () => {
  for (const run of [(e) => e.last(), (e) => e.at(-1)])
    expect(thrownBy(() => run(Eduction.range(Infinity))).code).toBe('EDUCTION_ENDLESS_SOURCE');
});

test('no other callback is skipped', () => {
  const fn = vi.fn();
  Eduction.range(1000).map(fn).drop(500).first();
  expect(fn).toHaveBeenCalledTimes(501);
});

test('an array may be emptied while it is walked backwards', () => {
  const xs = Eduction.range(1000).toArray();
  const seen = [];
  Eduction.from(xs)
    .reverse()
    .forEach((x) => seen.push([x, xs.shift()]));
  expect([seen.length, seen.at(-1)]).toEqual([1000, [0, 999]]);
});

test.each([
  ['eager', (e) => e.take(10).toArray()],
  ['iterated', (e) => [...e.slice(5, 10)]],
  ['first', (e) => e.first()],
])('the top of a sort takes about one comparison for each element: %s', async (_, run) => {
  let looks = 0;
  const keyOf = (n) => ({ valueOf: () => ++looks && n });
  run(Eduction.tabulate(20_000, (i) => (i * 7919) % 20_000).sortBy(keyOf));
  // A comparison looks at both keys, once with < and once with >.
  expect(looks / 4).toBeLessThan(22_000);
});

test('explain says where a flow seeks, or keeps less', () => {
  expect(Eduction.range(9).drop(2).map(String).drop(1).explain().match(/seeks/g)).toHaveLength(1);
  expect(Transducer.sort().drop(2).take(3).explain()).toContain('keeps only its first 5');
});

test('an array that changes before a seeking flow reads it is seen as it is then', () => {
  const xs = Eduction.range(100).toArray();
  const last = Eduction.from(xs).takeLast(1);
  const popped = last.prepend(['first']).tap(() => xs.pop());
  expect(popped.toArray()).toEqual(['first', 98]);

  const iterator = last[Symbol.iterator]();
  xs.length = 80;
  expect([...iterator]).toEqual([79]);
});

test.each([
  ['flatMap', (outer, page) => outer.flatMap(() => page), 12_000],
  ['concat', (outer, page) => outer.concat(page), 2],
])('a page seeks inside a long %s, pushed or pulled', (_, nest, wanted) => {
  for (const skip of [(e) => e.drop(100), (e) => e.takeNth(100)]) {
    for (const read of [(e) => e.map(String).toArray(), (e) => [...e]]) {
      let calls = 0;
      const page = skip(Eduction.tabulate(HUGE, () => calls++)).take(2);
      read(nest(Eduction.range(6000), page));
      expect(calls).toBe(wanted);
    }
  }
});

test('explain says that a concat with an array seeks only where no callback follows', () => {
  const page = Eduction.range(HUGE).concat([1]).drop(5e5).take(2);
  expect(page.explain().match(/seeks for toArray/g)).toHaveLength(3);
  expect(page.map(String).explain()).not.toContain('seeks');
});

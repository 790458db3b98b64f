import { AsyncEduction, Eduction, Reduction, Transducer } from 'eduction';
import { expect, test, vi } from 'vitest';
import { thrownBy } from '../support/sources.js';

const pure = { pure: true };
const naturals = Eduction.range(Infinity);

test.each([
  [(e) => e.chunk(20).at(5000).length, 20, 20],
  [(e) => e.window(3).slice(70, 72).flatten().count(), 6, 4],
  [(e) => e.pluck(0).at(9), 9, 1],
  [(e) => [e.keys().last(), e.values().count()], [999_999, 1e6], 1],
  [
    (e) =>
      e
        .map(([x], i) => x + i, pure)
        .drop(500)
        .first(),
    1000,
    1,
  ],
  [(e) => e.toAsync().at(5000), [5000, -5000], 1],
  [
    (e) =>
      e
        .toAsync()
        .map(async ([x]) => x, pure)
        .reverse()
        .first(),
    999_999,
    1,
  ],
  [(e) => e.bisect(([x]) => x >= 777_777), 777_777, 20],
  [(e) => Eduction.combinations(e, 2).last().flat(), [999_998, -999_998, 999_999, -999_999], 2],
])('%s computes only what it needs', async (run, result, most) => {
  const entry = vi.fn((i) => [i, -i]);
  expect([await run(Eduction.tabulate(1e6, entry)), entry.mock.calls.length]).toEqual([
    result,
    most,
  ]);
});

test('a pure map on an array is skipped, as a method and as a static', () => {
  const fn = vi.fn(String);
  const e = Eduction.of(1, 2, 3);
  expect([e.map(fn, pure).count(), e.pipe(Transducer.map(fn, pure)).last()]).toEqual([3, '3']);
  expect(fn.mock.calls).toEqual([[3, 2]]);
  for (const options of [{ pure: 'yes' }, { pure: true, concurrency: 2 }])
    expect(thrownBy(() => e.map(fn, options)).code).toBe('EDUCTION_BAD_ARGUMENT');
  expect(thrownBy(() => e.filter(fn, pure)).code).toBe('EDUCTION_BAD_ARGUMENT');
});

test('an async run awaits every promise in an array, even one that it skips', async () => {
  const items = [Promise.reject(new Error('no')), ...Array(200).fill(0)];
  await expect(AsyncEduction.from(items).drop(100).count()).rejects.toThrow('no');
});

test('combinations and permutations of any size seek', () => {
  const cards = Eduction.range(52).toArray();
  const hands = Eduction.combinations(cards, 5);
  expect([hands.count(), hands.last(), [...hands.drop(2_598_958)].length]).toEqual([
    2_598_960,
    [47, 48, 49, 50, 51],
    2,
  ]);
  expect(Eduction.combinations(naturals, 3).at(1e15)).toEqual([0, 1, 1e15 + 2]);
  expect(Eduction.permutations(cards.slice(0, 18)).reverse().first()).toEqual(
    cards.slice(0, 18).reverse(),
  );
  expect(Eduction.permutations(cards).at(5).slice(-4)).toEqual([48, 51, 50, 49]);
});

test('past 2 ** 53 elements, safe indexes seek, and what needs the size is refused', () => {
  const huge = Eduction.range(1e16);
  expect([huge.at(1e12), huge.drop(9).take(5).count(), huge.bisect((x) => x > 1e15)]).toEqual([
    1e12,
    5,
    1e15 + 1,
  ]);
  const shuffles = Eduction.permutations(Eduction.range(52));
  for (const run of [
    (e) => e.count(),
    (e) => e.last(),
    (e) => e.chunk(1e3).count(),
    (e) => e.at(9.5e15),
  ])
    for (const e of [huge, shuffles])
      expect(thrownBy(() => run(e)).message).toMatch(/over 2 \*\* 53/);
});

test.each([
  (e) => e.reverse().first(),
  (e) => e.map(String).takeLast(1).first(),
  (e) => e.sortBy(Number).take(1)[Symbol.iterator]().next(),
  (e) => e.filter(Boolean).toArray(),
  (e) => e.drop(1000).sum(),
  (e) => e.groupBy(Boolean),
  (e) => e.fold(Reduction.sum()),
  (e) => e.fuse((t) => [t.first(), t.max()]),
  (e) => Eduction.of(1).concat(e).toSet(),
  (e) => e.toAsync().map(String).last(),
  (e) => e.bisect(() => false),
  () => Eduction.of(1, 2).cycle().toArray(),
])('%s needs an end, and is refused', async (run) => {
  await expect((async () => run(naturals))()).rejects.toMatchObject({
    code: 'EDUCTION_ENDLESS_SOURCE',
  });
});

test('a run that can end is not refused', () => {
  const queue = [1, 2];
  const done = new Error('done');
  expect([
    naturals.count(),
    naturals.reverse().take(0).toArray(),
    naturals.fuse((t) => [t.first(), t.take(3).sum()]),
    Eduction.of(0).filter(Boolean).cycle().toArray(),
    Eduction.from(queue)
      .cycle()
      .map(() => queue.pop())
      .toArray(),
    Eduction.cartesian(naturals, [].values()).toArray(),
    thrownBy(() =>
      naturals
        .tap(() => {
          throw done;
        })
        .count(),
    ),
  ]).toEqual([Infinity, [], [0, 3], [], [2, 1], [], done]);
});

test('seeking asks nothing of an element, which may be a proxy that objects', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const e = Eduction.from(new Array(200).fill(proxy));
  const found = [e.at(100), e.last(), e.reverse().first(), e.chunk(2).at(70)[0]];
  expect(found.map((x) => x === proxy)).toEqual([true, true, true, true]);
});

test('a page of combinations follows an array that grows, as a plain reading does', () => {
  const items = Eduction.range(200).toArray();
  const grow = () => items.length < 205 && items.push(0);
  expect(Eduction.combinations(items, 1).drop(100).tap(grow).count()).toBe(105);
});

// An order of the user's may be inconsistent. Its pages are still those of the platform's whole sort.
import { Eduction } from 'eduction';
import { expect, test } from 'vitest';

const rows = Array.from({ length: 100 }, (_, id) => ({ id, k: (id * 7) % 5 }));
const neverEqual = (a, b) => (a > b ? 1 : -1);
const byK = (a, b) => neverEqual(a.k, b.k);

test.each([
  ['a comparator', Eduction.from(rows).sort(byK)],
  [
    'a hand-made collator',
    Eduction.from(rows).sortBy((row) => `${row.k}`, { collator: { compare: neverEqual } }),
  ],
])('ten pages of a sort by %s that never gives 0 are the whole sort', async (_, sorted) => {
  const pages = (e) => Eduction.range(10).map((page) => e.drop(page * 10).take(10));
  expect(pages(sorted).flatten().toArray()).toEqual(rows.toSorted(byK));
  expect(
    await pages(sorted.toAsync())
      .toAsync()
      .flatCollect((page) => page)
      .toArray(),
  ).toEqual(rows.toSorted(byK));
  expect(sorted.take(3).explain()).not.toContain('keeps only');
});

test('the first of a sort by a random comparator is that of Array.prototype.sort', () => {
  const drawing = (seed) => () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647 - 0.5;
  };
  const numbers = Eduction.range(1000);
  for (let seed = 1; seed < 20; seed++)
    expect(numbers.sort(drawing(seed)).first()).toBe([...numbers].sort(drawing(seed))[0]);
});

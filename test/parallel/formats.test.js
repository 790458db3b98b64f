// What the releases stored is still read, and what is written today is what they wrote.
import { Reduction } from 'eduction';
import { describe, expect, test } from 'vitest';
import { decode, FORMATS } from '../support/formats.js';

describe.each(FORMATS)('format $format', ({ REDUCTIONS, SHARDS, folds, partials, jobs }) => {
  describe.each(Object.entries(REDUCTIONS))('the partials of %s', (name, r) => {
    const { shards, whole } = decode(partials[name]);
    const joined = (parts) => parts.reduce((a, b) => r.combine(a, b));
    const fresh = SHARDS.map((shard) => r.partial(shard));

    test('are written as they were', () =>
      expect([fresh, joined(fresh)]).toStrictEqual([shards, whole]));

    test('give the result that they gave', () => {
      const { result } = decode(partials[name]);
      for (const partial of [whole, joined(shards), joined([fresh[0], ...shards.slice(1)])])
        expect(structuredClone(r.finish(partial))).toEqual(result);
    });
  });

  test('the outcomes of real jobs combine to the result of the fold', async () => {
    const r = Reduction.fuse(REDUCTIONS);
    const [a, b] = jobs
      .filter(({ name }) => name === 'all')
      .map(({ done }) => decode(done.outcome));
    expect(r.finish(r.combine(a.partial, b.partial))).toStrictEqual(
      await folds.all.from(SHARDS.flat(), { chunkSize: 5 }),
    );
  });
});

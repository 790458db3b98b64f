import { gzipSync } from 'node:zlib';
import { Eduction, Reduction } from 'eduction';
import { lines } from 'eduction/node';
import { ParallelFold } from 'eduction/parallel';
import { describe, expect, test, vi } from 'vitest';
import * as folds from '../fixtures/folds.js';
import { directory, ENCODINGS, file } from '../support/files.js';
import { stuck, watched, watchedAsync } from '../support/sources.js';

const options = { workers: 2, chunkSize: 1 };

describe('from', () => {
  const numbers = Eduction.range(50).toArray();

  test.each([
    ['an array', numbers],
    ['a typed array', Float64Array.from(numbers)],
    ['a buffer', Buffer.from(numbers)],
    ['an iterable', new Set(numbers)],
    ['an async iterable', watchedAsync(numbers)],
  ])('every built-in drain gives the sequential result, over %s', async (_, source) => {
    const reports = [];
    const result = await folds.all.from(source, {
      workers: 2,
      chunkSize: 20,
      onProgress: ({ elements }) => reports.push(elements),
    });
    expect(result).toStrictEqual(folds.everything.from(numbers));
    expect(reports).toEqual([20, 40, 50]);
  });

  test('an empty source gives the result of the seed', async () =>
    expect(await folds.all.from([])).toEqual(folds.everything.from([])));

  test('the work is shared among the threads', async () => {
    const ids = await folds.threads.from(Array(8).fill('nap'), options);
    expect([ids.size, ids.has(0)]).toEqual([2, false]);
  });

  test('a stop ends an endless source, with few chunks in flight', async () => {
    const naturals = watched();
    const source = Eduction.from(naturals).map((n) => (n === 10 ? 'needle' : n));
    expect([await folds.seek.from(source, options), naturals.closes]).toEqual([10, 1]);
    expect(naturals.reads).toBeLessThanOrEqual(11 + 4);
  });

  test('what lies after a stop or an error is cancelled, and does not count', async () => {
    expect(
      await folds.seek.from(['nap', 'needle', 'throw', 'block'], { ...options, workers: 4 }),
    ).toBe(1);
    await expect(folds.obedient.from(['throw text', 'block'], options)).rejects.toBe('throw text');
  });

  test('an abort ends stuck workers and a stuck source', async () => {
    for (const source of [['block'], stuck()]) {
      await expect(
        folds.obedient.from(source, { signal: AbortSignal.timeout(300) }),
      ).rejects.toMatchObject({ name: 'TimeoutError' });
    }
  });
});

describe('faults', () => {
  test('a worker that exits fails the fold, and the next one works', async () => {
    await expect(folds.obedient.from([1, 'exit', 2], options)).rejects.toMatchObject({
      code: 'EDUCTION_WORKER_LOST',
    });
    expect(await folds.obedient.from([1, 2], options)).toBe(2);
  });

  test("a worker's error arrives whole", async () => {
    const error = await folds.obedient.from(['throw'], options).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(RangeError);
    expect(error).toMatchObject({
      message: 'too far',
      code: 'E_FAR',
      stack: expect.stringMatching(/at obey .*folds\.js/),
      cause: { message: 'the cause' },
    });
  });

  test('a class that cloning would strip is refused, in a state or an element', async () => {
    await expect(folds.stripped.from([1], options)).rejects.toThrow(
      /instance of Tally.*serialize and a deserialize/,
    );
    expect((await folds.serialized.from([1, 2, 3], options)).n).toBe(3);
    for (const element of [
      { deep: new Map([[1, [new URL('file:///')]]]) },
      Buffer.of(1),
      () => {},
    ]) {
      await expect(folds.gather.from([element], options)).rejects.toMatchObject({
        code: 'EDUCTION_NOT_CLONEABLE',
      });
    }
    const cyclic = { date: new Date(0), bytes: Uint8Array.of(1), set: new Set([1n]) };
    cyclic.self = cyclic;
    expect(await folds.gather.from([cyclic], options)).toEqual([cyclic]);
  });

  test('a fold must be exported under its name', async () => {
    await expect(folds.misnamed.from([1], options)).rejects.toMatchObject({
      code: 'EDUCTION_UNKNOWN_FOLD',
    });
  });

  test('define refuses what cannot be split', () => {
    const define = (reduction) => () => ParallelFold.define(import.meta.url, 'fold', reduction);
    expect(define(Reduction.sum().take(1))).toThrow(/^define: .*take\(1\)/);
    expect(define(Reduction.of((a) => a, 0))).toThrow(/no combiner/);
    expect(() => ParallelFold.define('./fold.js', 'fold', Reduction.sum())).toThrow(
      'import.meta.url',
    );
  });

  test('finally runs once, where the fold was started', async () => {
    const cleanup = vi.fn();
    const fold = ParallelFold.define(
      new URL('../fixtures/folds.js', import.meta.url),
      'obedient',
      Reduction.count().finally(cleanup),
    );
    await Promise.allSettled([fold.from([1, 2], options), fold.from(['throw'], options)]);
    expect(cleanup).toHaveBeenCalledTimes(2);
  });
});

describe('fromLines', () => {
  const text = 'head\r\ner\r\n\uFEFFé😀\n\n\u0a0d\u0d0a\r\x1f\x8b\r\r\nlast'.repeat(3);

  test.each([1, 2, 3, 7, 1000])(
    'gives what lines gives, in ranges of %i bytes',
    async (chunkBytes) => {
      const parent = directory();
      const contents = [
        ...Object.values(ENCODINGS).map((encode) => encode(text)),
        gzipSync(text),
        '',
        'one\n',
        'a\nb\nc\nd\r',
      ];
      const paths = contents.map((content, i) => file(content, `${i}.txt`, parent));
      const reports = [];
      const expected = await Eduction.from(paths)
        .toAsync()
        .flatMap((path) => lines(path, { skip: 3 }))
        .toArray();
      expect(
        await folds.gather.fromLines(paths, {
          skip: 3,
          chunkBytes,
          workers: 2,
          onProgress: (report) => reports.push(report),
        }),
      ).toEqual(expected);
      const size = Eduction.from(contents).sum((content) => content.length);
      expect(reports.at(-1)).toEqual({ bytes: size, totalBytes: size });
    },
  );

  test('an error names its line in the whole file', async () => {
    const path = file(Buffer.concat([Buffer.from('a\r\n'.repeat(99)), Buffer.of(0x80, 0x0a)]));
    await expect(folds.gather.fromLines(path, { chunkBytes: 16 })).rejects.toThrow(
      `${path}, line 100, is not valid`,
    );
    expect(
      (await folds.gather.fromLines(path, { chunkBytes: 16, encoding: 'windows-1252' })).at(-1),
    ).toBe('€');
    await expect(
      folds.gather.fromLines(file(Buffer.from('a\nb\nc\n', 'utf16le')), { chunkBytes: 2 }),
    ).rejects.toThrow('UTF-16');
    await expect(folds.gather.fromLines([path, `${path}.missing`])).rejects.toMatchObject({
      code: 'ENOENT',
    });
  });
});

// Corners of a run that other libraries have got wrong.
import {
  Collection,
  Eduction,
  isReduced,
  Reduction,
  reduced,
  Transducer,
  unreduced,
} from 'eduction';
import { describe, expect, test, vi } from 'vitest';
import { fail, thrownBy, watched } from '../support/sources.js';

describe('over the natural numbers', () => {
  test.each([
    [
      'filter, take',
      (e) =>
        e
          .filter((x) => x < 2)
          .take(2)
          .toArray(),
      [0, 1],
      2,
    ],
    ['for…of', (e) => [...e.map((x) => x * 2).take(3)], [0, 2, 4], 3],
    [
      'flatMap, take',
      (e) =>
        e
          .flatMap((x) => [x, x])
          .take(3)
          .toArray(),
      [0, 0, 1],
      2,
    ],
    ['take, chunk', (e) => e.take(5).chunk(2).toArray(), [[0, 1], [2, 3], [4]], 5],
    [
      'chunk, take',
      (e) => e.chunk(2).take(2).toArray(),
      [
        [0, 1],
        [2, 3],
      ],
      4,
    ],
    ['takeWhile', (e) => e.takeWhile((x) => x < 2).toArray(), [0, 1], 3],
    ['takeUntil', (e) => e.takeUntil((x) => x === 1).toArray(), [0, 1], 2],
    ['slice', (e) => e.slice(1, 3).toArray(), [1, 2], 3],
    ['zip', (e) => e.zip('ab').count(), 2, 3],
    ['intersection', (e) => e.intersection([2, 1]).toArray(), [1, 2], 3],
    [
      'multiplex',
      (e) => e.multiplex(Transducer.take(1), Transducer.take(2)).toArray(),
      [0, 0, 1],
      2,
    ],
    ['first', (e) => e.first(), 0, 1],
    ['at', (e) => e.at(2), 2, 3],
    ['find', (e) => e.find((x) => x > 1), 2, 3],
    ['findIndex', (e) => e.findIndex((x) => x > 1), 2, 3],
    ['some', (e) => e.some((x) => x > 1), true, 3],
    ['every', (e) => e.every((x) => x < 1), false, 2],
    ['includes', (e) => e.includes(1), true, 2],
    ['isEmpty', (e) => e.isEmpty(), false, 1],
    [
      'fuse',
      (e) => e.into(Reduction.fuse([Reduction.first(), Reduction.sum().take(3)])),
      [0, 3],
      3,
    ],
    ['fold', (e) => e.fold(Reduction.at(4), { chunkSize: 5 }), 4, 5],
    ['reduce', (e) => e.reduce((sum, x) => (x > 2 ? reduced(sum) : sum + x)), 3, 4],
  ])('%s reads no more than it must, and closes once', (_, run, result, reads) => {
    const naturals = watched();
    expect(run(Eduction.from(naturals))).toEqual(result);
    expect({ ...naturals }).toEqual({ opens: 1, reads, closes: 1 });
  });

  test('the other source of a set operation may be endless', () => {
    const naturals = watched();
    expect(Eduction.of(3, 1).intersection(naturals).toArray()).toEqual([3, 1]);
    expect(Eduction.of(2).difference(naturals).toArray()).toEqual([]);
    expect(Eduction.of(1).union(naturals).take(3).toArray()).toEqual([1, 0, 2]);
    expect({ ...naturals }).toEqual({ opens: 3, reads: 10, closes: 3 });
  });
});

test('take(0) touches no kind of source', () => {
  const touch = fail(new Error('touched'));
  const own = new (class extends Collection {
    elements = touch;
  })();
  const sources = [
    [1],
    'a',
    new Set([1]),
    new Uint8Array(1),
    touch,
    { [Symbol.iterator]: touch },
    { next: touch },
    own,
    Eduction.generate(touch),
    Eduction.create(touch),
  ];
  for (const source of sources) {
    const e = Eduction.from(source);
    expect([
      e.take(0).toArray(),
      [...e.take(0)],
      e.slice(2, 2).toArray(),
      e.into(Reduction.fuse([])),
    ]).toEqual([[], [], [], []]);
    expect(e.into(Reduction.fuse([Reduction.count().take(0)]))).toEqual([0]);
    expect(e.fold(Reduction.fuse([]))).toEqual([]);
    expect([...Eduction.of(1).flatMap(() => e.take(0))]).toEqual([]);
    expect(e.prepend([7]).first()).toBe(7);
  }
});

test.each([1, 2, 3])('no wrapper leaks from chunkBy and take(%i)', (n) => {
  expect(
    Eduction.from('aabc')
      .chunkBy((x) => x)
      .take(n)
      .toArray(),
  ).toStrictEqual([['a', 'a'], ['b'], ['c']].slice(0, n));
});

test('buffering branches complete once, and nothing is stepped after the stop', () => {
  const log = [];
  const logging = (name) =>
    Transducer.create((next) => ({
      step: (acc, x) => log.push(name) && next.step(acc, x),
      complete: (acc) => log.push(`${name} done`) && next.complete(acc),
    }));
  const branches = ['a', 'b'].map((name) => Transducer.chunk(5).pipe(logging(name)));
  expect(
    Eduction.of(1, 2)
      .multiplex(...branches)
      .take(1)
      .pipe(logging('end'))
      .toArray(),
  ).toEqual([[1, 2]]);
  expect(log.toSorted()).toEqual(['a', 'a done', 'b done', 'end', 'end done']);
});

test('runs share nothing, and may nest', () => {
  const e = Eduction.of(5, 6, 7).take(2);
  expect([e.first(), e.toArray(), e.map(() => e.sum()).toArray()]).toEqual([5, [5, 6], [11, 11]]);
  const grouping = Reduction.groupBy((x) => x % 2);
  const arrays = [e, e].flatMap((source) => [...grouping.from(source).values()]);
  expect([arrays, new Set(arrays).size]).toEqual([[[5], [6], [5], [6]], 4]);
});

test('a step sees only what reaches it, counted from 0, and with no this', () => {
  const spy = vi.fn();
  Eduction.of(8, 9)
    .filter(() => true)
    .drop(1)
    .map(spy)
    .count();
  expect([spy.mock.calls, spy.mock.contexts]).toEqual([[[9, 0]], [undefined]]);
});

test('a stop ends an inner eduction alone, and an outer run from inside flatMap', () => {
  const naturals = watched();
  const e = Eduction.of(1, 2).flatMap(() => Eduction.from(naturals).take(2).concat(['end']));
  expect(e.toArray()).toEqual([0, 1, 'end', 0, 1, 'end']);
  expect(e.take(4).toArray()).toEqual([0, 1, 'end', 0]);
  expect({ ...naturals }).toEqual({ opens: 4, reads: 7, closes: 4 });
});

describe('errors', () => {
  const boom = new Error('boom');
  const badToClose = () => ({
    next: () => ({ value: 1, done: false }),
    return: fail(new Error('closing')),
  });

  test.each([(e) => e.toArray(), (e) => [...e]])(
    "a callback's error wins over one from closing",
    (run) => {
      expect(thrownBy(() => run(Eduction.from(badToClose).map(fail(boom))))).toBe(boom);
      expect(thrownBy(() => run(Eduction.of(1).zip(badToClose).map(fail(boom))))).toBe(boom);
      expect(() => run(Eduction.from(badToClose).take(1))).toThrow('closing');
    },
  );

  test('any value may be thrown', () => {
    expect(thrownBy(() => [...Eduction.of(1).map(fail(undefined))])).toBeUndefined();
  });

  test('what a custom step emitted before it threw is delivered first', () => {
    const t = Transducer.create((next) => ({ step: (acc, x) => fail(boom)(next.step(acc, x)) }));
    const iterator = t.from([1, 2])[Symbol.iterator]();
    expect([iterator.next().value, thrownBy(() => iterator.next()), iterator.next().done]).toEqual([
      1,
      boom,
      true,
    ]);
  });

  test('each finally runs once for each run and group, in order, even if one throws', () => {
    const log = [];
    const r = Reduction.count()
      .finally(fail(boom))
      .finally(() => log.push('second'));
    expect(thrownBy(() => r.from([]))).toBe(boom);
    const groups = Reduction.groupBy(
      (x) => x,
      Reduction.sum().finally(() => log.push('group')),
    );
    expect(() => groups.from([1, 2, 'a'])).toThrow('sum');
    expect(() =>
      Eduction.of(1, 'a').fold(
        Reduction.sum().finally(() => log.push('fold')),
        { chunkSize: 1 },
      ),
    ).toThrow('sum');
    Eduction.of(1, 2).fold(
      Reduction.sum().finally(() => log.push('fold')),
      { chunkSize: 1 },
    );
    expect(log).toEqual(['second', 'group', 'group', 'group', 'fold', 'fold']);
  });

  test('a run that is entered from its own callback says so', () => {
    const iterator = Eduction.of(1, 2)
      .map(() => iterator.next())
      [Symbol.iterator]();
    expect(thrownBy(() => iterator.next()).code).toBe('EDUCTION_REENTERED');
    const run = Reduction.forEach(() => run.push(1)).start();
    expect(thrownBy(() => run.push(1)).code).toBe('EDUCTION_REENTERED');
  });
});

describe('pushed runs', () => {
  test('push says when no more is wanted, and end may be repeated', () => {
    const cleanup = vi.fn();
    const run = Transducer.take(3).chunk(2).into(Array).finally(cleanup).start();
    expect([1, 2, 3, 4].map(run.push)).toEqual([true, true, false, false]);
    expect(run.end()).toEqual([[1, 2], [3]]);
    expect(run.end()).toBe(run.end());
    expect([run.push(5), cleanup.mock.calls.length]).toEqual([false, 1]);
  });

  test('a failed run stays failed, and lets go of its sources', () => {
    const other = watched();
    const run = Transducer.zip(other).into(Reduction.sum()).start();
    const error = thrownBy(() => run.push(1));
    expect([run.push(2), thrownBy(run.end), other.closes]).toEqual([false, error, 1]);
  });

  test('transform has fresh state each time, and takes a step or a reducing function', () => {
    const t = Transducer.take(1);
    const [a, b] = [
      t.transform((sum, x) => sum + x),
      t.transform({ step: (sum, x) => sum - x, complete: String }),
    ];
    const [first, second] = [a.step(10, 1), b.step(10, 1)];
    expect([isReduced(first), unreduced(first), b.complete(second)]).toEqual([true, 11, '9']);
    expect(
      Eduction.of(1, 2).transduce(t, { step: (sum, x) => sum + x, complete: String }, 10),
    ).toBe('11');
  });
});

describe('limits', () => {
  const repeatedly = (times, e, grow) =>
    Array.from({ length: times }).reduce((current, _, i) => grow(current, i), e);

  test.each([
    ['map', (e) => e.map((x) => x)],
    ['flatMap', (e) => e.flatMap((x) => new Set([x]))],
    ['zip', (e) => e.zip([0])],
    ['sort', (e) => e.sort()],
  ])('1,000 steps of %s run, and one more is a RangeError', async (_, grow) => {
    const e = repeatedly(1000, Eduction.of(1), grow);
    expect([
      e.count(),
      [...e].length,
      await repeatedly(1000, Eduction.of(1).toAsync(), grow).count(),
    ]).toEqual([1, 1, 1]);
    expect(thrownBy(() => grow(e))).toMatchObject({
      name: 'RangeError',
      code: 'EDUCTION_TOO_MANY_STEPS',
    });
  });

  test('concurrent steps count towards the limit', async () => {
    const grow = (e) => e.map((x) => x, { concurrency: 2 });
    const e = repeatedly(1000, Eduction.of(1).toAsync(), grow);
    expect(await e.toArray()).toEqual([1]);
    expect(() => grow(e)).toThrow(RangeError);
  });

  test.each([
    ['concat', (e, i) => e.concat([i]), 99_999],
    ['prepend', (e, i) => e.prepend([i]), 0],
    ['both', (e, i) => (i % 2 ? e.concat([i]) : e.prepend([i])), 99_999],
    ['the static', (e, i) => Eduction.concat(e, [i]), 99_999],
    ['concat onto the front', (e, i) => Eduction.of(i).concat(e), 0],
  ])('%s may be called 100,000 times', (_, grow, last) => {
    const e = repeatedly(100_000, Eduction.empty(), grow);
    expect([e.count(), e.last(), [...e].length]).toEqual([100_000, last, 100_000]);
  });

  test('flatten takes any width, and 10,000 levels', () => {
    expect(Eduction.of(Array(500_000).fill(0)).flatten().count()).toBe(500_000);
    const nest = (depth) => Eduction.of(repeatedly(depth, 1, (x) => [x])).flatten(Infinity);
    expect(nest(10_000).toArray()).toEqual([1]);
    expect(() => nest(10_001).toArray()).toThrow(RangeError);
    const cycle = [];
    cycle.push(cycle);
    expect(() => Eduction.from(cycle).flatten(Infinity).count()).toThrow(/cycles/);
  });

  test('a line that is too long is refused by number, after the lines before it', () => {
    const seen = [];
    const run = (...pieces) =>
      Eduction.from(pieces)
        .lines({ maxLineLength: 3 })
        .forEach((line) => seen.push(line));
    expect(() => run('\uFEFFabc\nde', 'f\ng\nhijk\nl')).toThrow(/line 4 is longer than 3/);
    expect(() => run('ab', 'cd')).toThrow(RangeError);
    expect(seen).toEqual(['abc', 'def', 'g']);
  });
});

describe('any value is data', () => {
  test('strings yield code points, and flatten keeps them whole', () => {
    expect([Eduction.from('').toArray(), Eduction.from('😀z').take(1).toArray()]).toEqual([
      [],
      ['😀'],
    ]);
    expect(Eduction.of('hi', ['yo']).flatten(Infinity).toArray()).toEqual(['hi', 'yo']);
  });

  test('keys are ordinary own properties', () => {
    const object = Eduction.of(
      ['__proto__', { polluted: 1 }],
      ['valueOf', 2],
      [1, 'a'],
      ['1', 'b'],
    ).toObject();
    expect(Object.entries(object)).toEqual([
      ['1', 'b'],
      ['__proto__', { polluted: 1 }],
      ['valueOf', 2],
    ]);
    expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
  });

  test('a promise is an element of a synchronous run, and zeros are equal', () => {
    const promise = Promise.resolve(1);
    expect(
      Eduction.of(1)
        .map(() => promise)
        .tap(() => promise)
        .first(),
    ).toBe(promise);
    expect(Eduction.of(0, -0, NaN, NaN).dedupe().count()).toBe(2);
  });
});

import { AsyncEduction, Collection, Eduction, Reduction, Transducer } from 'eduction';
import { describe, expect, test, vi } from 'vitest';
import { settle, thrownBy } from '../support/sources.js';
import { numbers, server, slowServer } from '../support/table.js';

const ROWS = numbers(1000);
const span = (from, to) => ROWS.slice(from, to);
const pure = { pure: true };
const failure = (run) =>
  (async () => run())().then(
    () => 'no error',
    (error) => error,
  );

describe.each(['paged', 'pagedAsync'])('%s', (kind) => {
  test.each([
    [(e) => e.drop(500).take(20).toArray(), span(500, 520), '500+20'],
    [(e) => e.take(150).sum(), 11175, '0+100 100+50'],
    [(e) => e.take(0).toArray(), [], ''],
    [(e) => e.take(0).count(), 0, ''],
    [(e) => e.drop(7).map(String).take(2).toArray(), ['7', '8'], '7+2'],
    [(e) => e.map(String, pure).slice(7, 9).toArray(), ['7', '8'], '7+2'],
    [(e) => e.pipe(Transducer.map(String, pure)).at(900), '900', '900+1'],
    [(e) => e.into(Reduction.toArray().take(2).drop(5)), [5, 6], '5+2'],
    [(e) => e.filter((x) => x > 3).first(), 4, '0+100'],
    [(e) => e.first(), 0, '0+1'],
    [(e) => e.isEmpty(), false, '0+1'],
    [(e) => e.count(), 1000, 'count'],
    [(e) => e.chunk(30).count(), 34, 'count'],
    [(e) => e.concat(e).count(), 2000, 'count'],
    [(e) => e.last(), 999, 'count 999+1'],
    [(e) => e.reverse().take(3).toArray(), [999, 998, 997], 'count 997+3'],
    [(e) => e.takeLast(2).toArray(), [998, 999], 'count 998+2'],
    [(e) => e.chunk(20).at(40), span(800, 820), '800+20'],
    [(e) => e.window(3).drop(9).take(2).toArray(), [span(9, 12), span(10, 13)], '9+4'],
    [(e) => e.takeNth(400).toArray(), [0, 400, 800], '0+1 400+1 800+1 1200+1'],
    [(e) => e.drop(950).toArray(), span(950), '950+100 1000+100'],
    [(e) => e.drop(998).concat(e).take(3).toArray(), [998, 999, 0], '998+3 1000+1 0+1'],
    [(e) => e.at(5000), undefined, '5000+1'],
  ])('%s', async (run, result, requests) => {
    const table = server(ROWS);
    expect(await run(table[kind])).toEqual(result);
    expect(table.requests.join(' ')).toBe(requests);
  });

  test.each([
    [{ cap: 8 }, (e) => e.slice(10, 30), span(10, 30), '10+20 18+12 26+4'],
    [{ cap: 2 }, (e) => e.reverse().take(3), [999, 998, 997], 'count 997+3 999+1'],
    [{ counts: false, pageSize: 600 }, (e) => e.takeLast(1), [999], '0+600 600+600 1000+600'],
    [{ numbered: true }, (e) => e.slice(199, 201), [199, 200], 'page 1 page 2'],
    [{ numbered: true, pageSize: 300 }, (e) => e.drop(999), [999], 'page 3 page 4'],
  ])('with %j, %s', async (options, chain, result, requests) => {
    const table = server(ROWS, options);
    expect(await chain(table[kind]).toArray()).toEqual(result);
    expect(table.requests.join(' ')).toBe(requests);
  });

  test.each([true, false])(
    'bisect on a million needs few requests, with count: %s',
    async (counts) => {
      const table = server(numbers(1e6), { counts });
      for (const wanted of [0, 1, 654_321, 999_999, 1e6]) {
        expect(await table[kind].bisect((x) => x >= wanted)).toBe(wanted);
        expect(table.requests.splice(0).length).toBeLessThanOrEqual(counts ? 22 : 42);
      }
    },
  );

  test('building, printing and explaining ask for nothing', () => {
    const table = server(ROWS);
    const text = table[kind].map(String, pure).reverse().take(2).filter(Boolean).explain();
    expect([text.match(/seeks/g).length, table.requests]).toEqual([3, []]);
  });

  test('a cache keeps rows by index, and asks only for those that it lacks', async () => {
    const table = server(ROWS);
    const cached = table[kind].cache();
    for (const [from, to] of [
      [500, 520],
      [510, 530],
      [490, 540],
      [495, 535],
    ])
      expect(await cached.slice(from, to).toArray()).toEqual(span(from, to));
    expect([await cached.count(), await cached.count()]).toEqual([1000, 1000]);
    expect(table.requests).toEqual(['500+20', '520+10', '490+10', '530+10', 'count']);
    await cached.close();
    expect(await cached.at(500)).toBe(500);
    expect((await failure(() => cached.first())).code).toBe('EDUCTION_SPENT_SOURCE');
  });

  test.each([
    [(e) => e.reverse().toArray(), span(0, 5).reverse()],
    [(e) => e.takeLast(2).toArray(), [3, 4]],
    [(e) => e.last(), 4],
    [(e) => e.dropLast(1).toArray(), span(0, 5)],
    [(e) => e.bisect((x) => x > 99), 5],
    [(e) => e.concat(Eduction.range(100, 200)).at(30), 125],
    [(e) => e.concat(Eduction.range(100, 200)).at(70), 165],
    [(e) => e.concat(Eduction.range(100, 200)).bisect((x) => x > 110), 16],
    [(e) => e.concat(e, e).reverse().join(''), '432104321043210'],
  ])('a table that has shrunk since its count leaves no hole: %s', async (run, result) => {
    const read = (offset, limit) => span(0, 5).slice(offset, offset + limit);
    const e = (kind === 'paged' ? Eduction : AsyncEduction).paged({
      pageSize: 3,
      read,
      count: () => 50,
    });
    expect(await run(e)).toEqual(result);
  });

  test('a table may shrink or grow during a run', async () => {
    const during = async (chain, change) => {
      const rows = numbers(9);
      return chain(server(rows, { pageSize: 3 })[kind])
        .tap((_, i) => i === 0 && change(rows))
        .toArray();
    };
    expect(
      await during(
        (e) => e.reverse(),
        (rows) => rows.splice(2),
      ),
    ).toEqual([8, 7, 6, 1, 0]);
    expect(
      await during(
        (e) => e,
        (rows) => rows.splice(4),
      ),
    ).toEqual([0, 1, 2, 3]);
    expect(
      await during(
        (e) => e.drop(7),
        (rows) => rows.push(9),
      ),
    ).toEqual([7, 8, 9]);
    expect(
      await during(
        (e) => e.takeLast(2),
        (rows) => rows.push(9),
      ),
    ).toEqual([7, 8]);
  });

  const make = (options) => (kind === 'paged' ? Eduction : AsyncEduction).paged(options);
  const read = () => [];

  test.each([
    [undefined, /but got undefined/],
    [{ read }, /pageSize, but got undefined/],
    [{ pageSize: 0, read }, /pageSize, but got 0/],
    [{ pagesize: 5, read }, /Did you mean pageSize/],
    [{ pageSize: 5 }, /neither read nor page/],
    [{ pageSize: 5, read, page: read }, /both read and page/],
    [{ pageSize: 5, read, count: 7 }, /count.*a function, but got 7/],
  ])('the options %j are refused', (options, message) => {
    expect(thrownBy(() => make(options))).toMatchObject({
      code: 'EDUCTION_BAD_ARGUMENT',
      message: expect.stringMatching(message),
    });
  });

  test.each([
    [{ read: () => ({ rows: [] }) }, /an array of rows from read\(0, 2\), but got Object/],
    [{ read: () => [1, 2, 3] }, /at most 2 rows from read\(0, 2\), but got Array\(3\)/],
    [{ page: () => [1, 2, 3] }, /at most 2 rows from page\(0\)/],
    [{ page: () => [1] }, /page 0 had 1 rows of 2, but a later page has more/],
    [{ read, count: () => '12' }, /from count\(\), but got "12"/],
    [{ read, count: () => -1 }, /from count\(\), but got -1/],
  ])('a bad answer is refused: %#', async (options, message) => {
    const error = await failure(() =>
      make({ pageSize: 2, ...options })
        .reverse()
        .first(),
    );
    expect(error).toMatchObject({
      code: 'EDUCTION_BAD_SOURCE',
      message: expect.stringMatching(message),
    });
  });

  test('a failing request ends the run, after the rows before it', async () => {
    const [error, seen, cleanup] = [new Error('down'), [], vi.fn()];
    const e = make({
      pageSize: 2,
      read: (offset) => {
        if (offset > 0) throw error;
        return [0, 1];
      },
    });
    expect(await failure(() => e.forEach((x) => seen.push(x)))).toBe(error);
    expect(await failure(() => e.into(Reduction.at(7).finally(cleanup)))).toBe(error);
    expect([seen, cleanup.mock.calls.length]).toEqual([[0, 1], 1]);
  });
});

test('a synchronous source refuses a promise', () => {
  const e = Eduction.paged({ pageSize: 2, read: async () => [] });
  expect(thrownBy(() => e.first()).message).toMatch(/Use AsyncEduction's paged/);
});

test('a loop, a Collection and toAsync ask for no more than they want', async () => {
  const { paged, requests } = server(ROWS);
  const own = new (class extends Collection {
    elements = () => paged;
  })();
  expect([
    [...own.take(2)],
    own.at(7),
    await own.toAsync().at(8),
    await paged.toAsync().take(1).toArray(),
  ]).toEqual([[0, 1], 7, 8, [0]]);
  expect(requests).toEqual(['0+2', '7+1', '8+1', '0+1']);
});

test.each([
  ['a function', (e) => () => e],
  ['a promise', (e) => Promise.resolve(e)],
  ['an async function', (e) => async () => e.map(Number, pure)],
])('a paged source that comes from %s seeks', async (_, wrap) => {
  const { pagedAsync, requests } = server(ROWS);
  const e = AsyncEduction.from(wrap(pagedAsync));
  expect([await e.drop(5).map(String).take(1).toArray(), await e.first(), await e.count()]).toEqual(
    [['5'], 0, 1000],
  );
  expect(requests).toEqual(['5+1', '0+1', 'count']);
});

test.each([(e) => e.at(5), (e) => e.count(), (e) => e.toArray()])(
  'an abort reaches the request of %s',
  async (run) => {
    const { calls, paged } = slowServer();
    const [controller, reason] = [new AbortController(), new Error('left')];
    const outcome = failure(() => run(paged.withSignal(controller.signal)));
    await settle();
    controller.abort(reason);
    expect(await outcome).toBe(reason);
    calls[0].resolve([1]);
    await settle();
    expect(calls.map(({ signal }) => signal.reason)).toEqual([reason]);
    expect(await failure(() => run(paged.withSignal(controller.signal)))).toBe(reason);
    expect(calls).toHaveLength(1);
  },
);

test('only prefetch reads ahead, and a stop aborts what it has asked for', async () => {
  const { calls, paged } = slowServer();
  const iterator = paged.prefetch(5)[Symbol.asyncIterator]();
  const first = iterator.next();
  calls[0].resolve(['a', 'b', 'c']);
  expect((await first).value).toBe('a');
  await iterator.return();
  expect(calls.map(({ args, signal }) => [args, signal.aborted])).toEqual([
    [[0, 3], false],
    [[3, 3], true],
  ]);
});

test('runs on one cache share a request, which lasts until the last of them leaves', async () => {
  const { calls, paged } = slowServer();
  const cached = paged.cache();
  const controllers = [new AbortController(), new AbortController()];
  const runs = controllers.map(({ signal }, i) =>
    failure(() => cached.withSignal(signal).slice(i, 3).toArray()),
  );
  await settle();
  controllers[0].abort();
  await runs[0];
  expect(calls.map(({ signal }) => signal.aborted)).toEqual([false]);
  controllers[1].abort();
  await runs[1];
  expect(calls[0].signal.aborted).toBe(true);

  const failing = [failure(() => cached.take(2).toArray()), failure(() => cached.at(1))];
  await settle();
  calls[1].reject(new Error('down'));
  expect((await Promise.all(failing)).map(String)).toEqual(['Error: down', 'Error: down']);
  const again = Promise.all([cached.take(2).toArray(), cached.at(1)]);
  calls[2].resolve(['a', 'b']);
  expect([await again, calls.length]).toEqual([[['a', 'b'], 'b'], 3]);
});

test('closing a cache ends the request that a run waits for', async () => {
  const { calls, paged } = slowServer();
  const cached = paged.cache();
  const run = failure(() => cached.first());
  await cached.close();
  expect([(await run).code, calls[0].signal.aborted]).toEqual(['EDUCTION_SPENT_SOURCE', true]);
});

test('a concurrent pure map seeks, and stays concurrent', async () => {
  const { pagedAsync, requests } = server(ROWS);
  let [open, most] = [0, 0];
  const slow = async (x, i) => {
    most = Math.max(most, ++open);
    await settle();
    open--;
    return x + i;
  };
  const page = pagedAsync.map(slow, { pure: true, concurrency: 3 }).slice(100, 105);
  expect([await page.toArray(), most, requests]).toEqual([[200, 202, 204, 206, 208], 3, ['100+5']]);
});

describe.each(['paged', 'pagedAsync'])('%s, when rows go in the middle of a run', (kind) => {
  const shrinking = (chain, options, length = 2) => {
    const rows = numbers(9);
    return chain(server(rows, { pageSize: 3, ...options })[kind])
      .tap(() => rows.splice(length))
      .toArray();
  };

  test.each([
    [(e) => e.reverse().chunk(3).flatten(), [8, 7, 6, 1, 0]],
    [(e) => e.reverse().take(4), [8, 7, 6, 1]],
    [(e) => e.reverse().map((_, i) => i, pure), [0, 1, 2, 3, 4]],
    [(e) => e.reverse().zip(Eduction.range(9)).pluck(1), [0, 1, 2, 3, 4]],
    [(e) => e.reverse().concat(Eduction.range(1)), [8, 7, 6, 1, 0, 0]],
    [(e) => e.reverse().reverse(), [0, 1, 2]],
    [(e) => e.takeLast(7).reverse(), [8, 7, 6]],
    [(e) => e.concat(Eduction.range(10, 12)).reverse(), [11, 10, 8, 1, 0]],
  ])('%s leaves no hole, and loses no row', async (chain, result) => {
    expect(await shrinking(chain)).toEqual(result);
  });

  test('a numbered page that has become short is not refused', async () => {
    const rows = await shrinking((e) => e.reverse(), { numbered: true }, 4);
    expect(rows).toEqual([8, 7, 6, 3, 2, 1, 0]);
  });
});

test('numbered pages that are smaller than pageSize are refused when read backwards too', () => {
  const page = (i) => span(0, 25).slice(5 * i, 5 * i + 5);
  const e = Eduction.paged({ pageSize: 10, page, count: () => 25 });
  for (const source of [e, e.cache()])
    expect(thrownBy(() => source.reverse().toArray()).code).toBe('EDUCTION_BAD_SOURCE');
});

test('a cache that has met the end counts no rows past it', () => {
  const rows = numbers(5);
  const cached = server(rows).paged.cache();
  cached.toArray();
  rows.push(5);
  expect([cached.count(), cached.toArray()]).toEqual([5, numbers(5)]);
});

test('a cache of a cache shares its rows, and leaves it open', () => {
  const { paged, requests } = server(ROWS);
  const inner = paged.cache();
  const outer = inner.cache();
  outer.at(5);
  outer.close();
  expect([inner.at(5), inner.at(9), requests]).toEqual([5, 9, ['5+1', '9+1']]);
});

test('an abort from a callback ends a search, with no request or call after it', async () => {
  const run = async (chain) => {
    const { pagedAsync, requests } = server(ROWS);
    const controller = new AbortController();
    const leave = vi.fn(() => controller.abort('left'));
    const error = await failure(() => chain(pagedAsync.withSignal(controller.signal), leave));
    await settle();
    return [error, leave.mock.calls.length, requests.join(' ')];
  };
  expect(await run((e, leave) => e.bisect(leave))).toEqual(['left', 1, 'count 1000+1 500+1']);
  expect(await run((e, leave) => e.map(leave, pure).chunk(300).at(1))).toEqual([
    'left',
    1,
    '300+100',
  ]);
});

test('a request that aborts its own run is aborted', async () => {
  const controller = new AbortController();
  const signals = [];
  const read = (_offset, _limit, { signal }) => {
    signals.push(signal);
    controller.abort('left');
    return [];
  };
  const e = AsyncEduction.paged({ pageSize: 3, read, count: () => 9 });
  expect(await failure(() => e.withSignal(controller.signal).last())).toBe('left');
  expect(signals.map(({ reason }) => reason)).toEqual(['left']);
});

test.each([
  [(e) => Eduction.combinations(e, 2).count(), 499_500, 'count'],
  [(e) => Eduction.cartesian(e, e).at(5007), [5, 7], 'count 5+1 7+1'],
  [
    (e) =>
      Eduction.cartesian([1], e)
        .reverse()
        .take(50)
        .count(() => true),
    50,
    'count 950+50',
  ],
])('%s asks for no more than it needs', (run, result, asked) => {
  const { paged, requests } = server(ROWS);
  expect([run(paged), requests.join(' ')]).toEqual([result, asked]);
});

import { getEventListeners } from 'node:events';
import { AsyncEduction } from 'eduction';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { fail, settle, stuck, watchedAsync } from '../support/sources.js';

describe('the clock', () => {
  beforeEach(() => vi.useFakeTimers({ now: 0 }));
  afterEach(() => vi.useRealTimers());

  /** Yields each time when it comes. */
  const at = (...times) =>
    AsyncEduction.from(async function* () {
      for (const time of times)
        yield await new Promise((resolve) => setTimeout(resolve, time - Date.now(), time));
    });

  async function timeline(e) {
    const run = e.map((value) => [Date.now(), value]).toArray();
    await vi.advanceTimersByTimeAsync(1000);
    return run;
  }

  test.each([
    [
      'chunkTime',
      (e) => e.chunkTime(25),
      [
        [35, [10, 20, 30]],
        [65, [40]],
        [110, [100, 110]],
      ],
    ],
    [
      'chunkTime with a size',
      (e) => e.chunkTime(25, 2),
      [
        [20, [10, 20]],
        [40, [30, 40]],
        [110, [100, 110]],
      ],
    ],
    [
      'throttle',
      (e) => e.throttle(20),
      [
        [10, 10],
        [30, 30],
        [100, 100],
      ],
    ],
    [
      'debounce',
      (e) => e.debounce(25),
      [
        [65, 40],
        [110, 110],
      ],
    ],
  ])('%s', async (_, add, expected) =>
    expect(await timeline(add(at(10, 20, 30, 40, 100, 110)))).toEqual(expected),
  );

  test.each(['chunkTime', 'debounce', 'throttle'])(
    'no timer of %s outlives a run',
    async (name) => {
      await AsyncEduction.from([1, 2])[name](1e6).count();
      await AsyncEduction.merge(AsyncEduction.concat([1], stuck())[name](1e6), [2]).first();
      await expect(AsyncEduction.concat([1], fail('boom'))[name](1e6).count()).rejects.toBe('boom');
      expect(vi.getTimerCount()).toBe(0);
    },
  );
});

describe('a signal', () => {
  const never = () => new Promise(() => {});
  async function* stuckClosing() {
    try {
      yield 1;
    } finally {
      await never();
    }
  }

  test.each([
    ['a stuck source', (signal) => AsyncEduction.from(stuck()).withSignal(signal).count()],
    [
      'a stuck callback after it',
      (signal) => AsyncEduction.from([1]).withSignal(signal).forEach(never),
    ],
    [
      'a stuck callback after the source has ended',
      (signal) => AsyncEduction.from([1]).withSignal(signal).sort().forEach(never),
    ],
    [
      'stuck concurrent callbacks after it',
      (signal) => AsyncEduction.from([1]).withSignal(signal).forEach(never, { concurrency: 4 }),
    ],
    [
      'a source stuck in its clean-up',
      (signal) => AsyncEduction.from(stuckClosing).withSignal(signal).first(),
    ],
    [
      'a stuck inner run',
      (signal) => AsyncEduction.merge(AsyncEduction.from(stuck()).withSignal(signal)).count(),
    ],
    [
      'an iterator',
      (signal) => AsyncEduction.from(stuck()).withSignal(signal)[Symbol.asyncIterator]().next(),
    ],
  ])('ends a run with %s', async (_, start) => {
    const controller = new AbortController();
    const run = start(controller.signal);
    await settle();
    controller.abort('reason');
    await expect(run).rejects.toBe('reason');
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  });

  test('closes the source, and opens none if it has already aborted', async () => {
    const [source, controller] = [watchedAsync(), new AbortController()];
    const e = AsyncEduction.from(source).withSignal(controller.signal);
    await expect(e.forEach((x) => x === 2 && controller.abort('reason'))).rejects.toBe('reason');
    await expect(e.count()).rejects.toBe('reason');
    expect([source.opens, source.reads, source.closes]).toEqual([1, 3, 1]);
  });

  test('has no listener left after a run, or after each inner one', async () => {
    const { signal } = new AbortController();
    const e = AsyncEduction.from(watchedAsync([1, 2])).withSignal(signal);
    const listeners = () => getEventListeners(signal, 'abort').length;
    await Promise.allSettled([e.count(), e.first(), e.map(fail('boom')).count()]);
    expect(listeners()).toBe(0);
    expect(
      await AsyncEduction.from('abc')
        .flatMap(() => e)
        .map(listeners)
        .max(),
    ).toBe(1);
  });
});

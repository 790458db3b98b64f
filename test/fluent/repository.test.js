import { reactive } from '@vue/reactivity';
import {
  AsyncEduction,
  AsyncEnumerable,
  Collection,
  Eduction,
  Enumerable,
  Reduction,
  reduced,
} from 'eduction';
import { describe, expect, test, vi } from 'vitest';
import { deeplyFrozen } from '../../spec/support/guises.js';
import { settle, thrownBy, watchedAsync } from '../support/sources.js';
import { numbers, server } from '../support/table.js';

const over = (Mixin) =>
  class Numbers extends Mixin() {
    constructor(source) {
      super();
      this.source = source;
    }
    elements() {
      return this.source;
    }
    species(elements) {
      return new Numbers(elements);
    }
  };
const [Sync, Async] = [over(Enumerable), over(AsyncEnumerable)];
const slow =
  (fn) =>
  async (...args) => {
    await settle();
    return fn(...args);
  };
const all = (e) => AsyncEduction.from(e).toArray();
const ITEMS = [1, undefined, 3, 4];

const CALLS = [
  (own, as) => all(own.select(as((x) => x > 1)).reject(as((_, i) => i === 0))),
  (own, as) => all(own.collect(as((x, i) => [x, i]))),
  (own, as) =>
    own.detect(
      as((x) => x === undefined),
      () => 'none',
    ),
  (own, as) =>
    own.detect(
      as((x) => x > 9),
      as(() => 'none'),
    ),
  (own, as) =>
    own.inject(
      '',
      as((text, x, i) => (i > 2 ? reduced(text) : text + x)),
    ),
  (own, as) => own.allSatisfy(as(Boolean)),
  (own, as) => own.anySatisfy(as((x) => x > 3)),
  (own, as) => own.noneSatisfy(as((x) => x > 3)),
  async (own, as) => {
    const log = [];
    await own.do(
      as((x) => log.push(x)),
      as(() => log.push('-')),
    );
    await own.do(as((x) => log.push(x)));
    return log;
  },
];

describe.each([
  ['an array', () => new Async(ITEMS)],
  ['a promise', () => new Async(Promise.resolve(ITEMS))],
  ['an async generator function', () => new Async(watchedAsync(ITEMS))],
  [
    'a paged source, frozen',
    () => deeplyFrozen(new Async(server(ITEMS, { pageSize: 3 }).pagedAsync)),
  ],
  ['a cache, in Vue', () => reactive(new Async(server(ITEMS).pagedAsync.cache()))],
])('an AsyncEnumerable over %s', (_, make) => {
  test.each(CALLS)('agrees with Enumerable, and awaits its callbacks: %#', async (call) => {
    expect(await call(make(), slow)).toEqual(await call(new Sync(ITEMS), (fn) => fn));
  });
});

test('it has the names of Enumerable, and no others', () => {
  const [sync, async] = [Enumerable, AsyncEnumerable].map((Mixin) =>
    Object.getOwnPropertyNames(Mixin().prototype).sort(),
  );
  expect([async, async.length]).toEqual([sync, 11]);
});

test('it is lazy, keeps its class, and closes its source on a stop', async () => {
  const source = watchedAsync();
  const odd = new Async(source).select((x) => x % 2);
  expect([odd instanceof Async, source.opens]).toEqual([true, 0]);
  expect(await odd.detect((x) => x > 2)).toBe(3);
  for await (const _ of odd) break;
  expect([source.reads, source.closes]).toEqual([6, 2]);
});

test('it seeks if its elements do', async () => {
  const { pagedAsync, requests } = server(numbers(1000));
  for (const own of [new Async(pagedAsync), new Async(Promise.resolve(pagedAsync))]) {
    expect([
      await own.asEduction().slice(500, 502).toArray(),
      await Reduction.count().from(own),
    ]).toEqual([[500, 501], 1000]);
    expect(requests.splice(0)).toEqual(['500+2', 'count']);
  }
});

test('its errors name its methods', async () => {
  await expect(new Async([]).detect(Boolean)).rejects.toMatchObject({ code: 'EDUCTION_NOT_FOUND' });
  for (const name of ['do', 'select', 'detect', 'inject', 'allSatisfy'])
    expect(thrownBy(() => new Async([])[name](1)).message).toMatch(
      new RegExp(`^${name}: expected a function`),
    );
  expect(thrownBy(() => AsyncEnumerable({})).code).toBe('EDUCTION_BAD_ARGUMENT');
  expect(thrownBy(() => Eduction.from(new Async([]))).code).toBe('EDUCTION_ASYNC_SOURCE');
});

test.each([
  [
    'an async generator',
    async function* () {
      yield 1;
    },
  ],
  ['an async function', async () => [1]],
  ['a method that gives an async function', () => async () => [1]],
])('a synchronous class whose elements() is %s gets advice that works', async (_, elements) => {
  const make = (Base) =>
    Object.assign(new (class extends Base {})(), { elements: vi.fn(elements) });
  for (const Base of [Enumerable(), Collection]) {
    expect(thrownBy(() => [...make(Base)]).message).toMatch(/Extend AsyncEnumerable\.$/);
    await expect(all(make(Base))).rejects.toThrow(/Extend AsyncEnumerable\.$/);
  }
  expect(await all(make(AsyncEnumerable()))).toEqual([1]);
});

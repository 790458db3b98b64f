// Our objects inside the state of Vue, Immer, MobX and Redux. spec/ holds each operator to the same.
import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { configureStore, createSlice } from '@reduxjs/toolkit';
import { computed, isReactive, markRaw, reactive, ref } from '@vue/reactivity';
import {
  AsyncEduction,
  Bag,
  byValue,
  Channel,
  Collection,
  Eduction,
  Enumerable,
  Reduction,
  Transducer,
} from 'eduction';
import { lines } from 'eduction/node';
import { summary } from 'eduction/stats';
import { freeze, produce } from 'immer';
import lodash from 'lodash';
import * as mobx from 'mobx';
import { describe, expect, onTestFinished, test } from 'vitest';
import { GUISES } from '../../spec/support/guises.js';
import { file } from '../support/files.js';

const double = (x) => x * 2;

class Prices extends Enumerable() {
  constructor(source) {
    super();
    this.source = source;
  }
  elements() {
    return this.source;
  }
  species(elements) {
    return new Prices(elements);
  }
  total() {
    return this.asEduction().sum();
  }
}

class Shelf extends Collection {
  items = Eduction.of(1, 2).map(double);
  elements() {
    return this.items;
  }
}

/** Each gives back a value that it has been made to hold. */
const HOLDERS = {
  ...GUISES,
  "Vue's ref": (value) => ref({ value }).value.value,
  'Immer, as a result': (value) => produce({}, (draft) => Object.assign(draft, { value })).value,
  'Immer, frozen': (value) => freeze({ value }, true).value,
  MobX: (value) => mobx.observable({ value }).value,
  'a deep copy by lodash': (value) => lodash.cloneDeep({ value }).value,
};

describe.each(Object.entries(HOLDERS))('%s', (_, held) => {
  test('an eduction runs, often enough to get a loop of its own, and goes on', () => {
    const e = held(Eduction.of(1, 2).map(double));
    for (let i = 0; i < 12_000; i++) if (e.sum() !== 6) expect.unreachable();
    expect([
      [...e],
      e.drop(1).toArray(),
      Eduction.of(0)
        .flatMap(() => e)
        .sum(),
      `${e}`,
    ]).toEqual([[2, 4], [4], 6, 'Eduction(Array(2) -> map(double))']);
  });

  test('a domain class filters and totals', () => {
    const prices = held(new Prices([5, 20, 30]).select((price) => price > 10));
    expect([prices.total(), prices.select((price) => price > 20).total()]).toEqual([50, 30]);
    expect([held(new Shelf()).sum(), Reduction.sum().from(held(new Shelf()))]).toEqual([6, 6]);
  });

  test('a cache fills, and closes', async () => {
    const [cache, later] = [Eduction.range(3), AsyncEduction.from([0, 1, 2])].map((e) =>
      held(e.cache()),
    );
    expect([[...cache], cache.sum(), await later.sum(), await later.count()]).toEqual([
      [0, 1, 2],
      3,
      3,
      3,
    ]);
    expect([cache.close(), await later.close()]).toEqual([undefined, undefined]);
  });

  test('an iterator is still read only once', () => {
    const once = held(Eduction.from([1, 2].values()));
    expect(once.sum()).toBe(3);
    expect(() => once.sum()).toThrow('only once');
  });

  test('a statistic, a file and a signal work', async () => {
    expect(held(summary()).from([1, 3]).mean).toBe(2);
    const read = held(lines(file('a\nb')).withSignal(new AbortController().signal));
    expect([await read.toArray(), await read.count()]).toEqual([['a', 'b'], 2]);
  });

  test('a Bag is read', () => {
    const bag = held(new Bag('aab'));
    expect([bag.size, bag.occurrencesOf('a'), [...bag], bag.select((c) => c > 'a').size]).toEqual([
      3,
      2,
      ['a', 'a', 'b'],
      1,
    ]);
  });
});

test.each(Object.entries(GUISES))('a Channel works when it is %s', async (_, held) => {
  const channel = held(new Channel({ transducer: Transducer.map(double) }));
  await channel.put(1);
  channel.close();
  expect(await AsyncEduction.from(channel).toArray()).toEqual([2]);
});

test('deep equality tells different chains apart, and not equal ones, whether they have run or not', () => {
  const chains = (n) => [
    Eduction.of(n),
    Eduction.of(1).take(n),
    Transducer.take(n),
    Reduction.count().take(n),
  ];
  const [ones, again, twos] = [chains(1), chains(1), chains(2)];
  for (const e of ones.slice(0, 2)) for (let i = 0; i < 5; i++) e.count();
  deepStrictEqual(ones, again);
  for (const [i, chain] of ones.entries()) notDeepStrictEqual(chain, twos[i]);
  notDeepStrictEqual(AsyncEduction.from([1]), AsyncEduction.from([2]));
});

describe('Vue', () => {
  test('tracks a reactive array under an eduction in a ref', () => {
    const rows = reactive([{ n: 1 }]);
    const chain = ref(Eduction.from(rows).filter((row) => row.n > 0));
    const total = computed(() => chain.value.sum((row) => row.n));
    const seen = [total.value];
    rows.push({ n: 2 });
    seen.push(total.value);
    rows[0].n = 5;
    expect([...seen, total.value]).toEqual([1, 3, 7]);
  });

  test('tracks a Bag, and leaves an iterator alone', () => {
    const bag = reactive(new Bag('a'));
    const text = computed(() => [...bag].join(''));
    expect([text.value, bag.add('b').size, text.value]).toEqual(['a', 2, 'ab']);
    expect(ref(Eduction.of(1)[Symbol.iterator]()).value.next().value).toBe(1);
  });

  test('finds equal keys in a Map made with byValue, and still tracks it', () => {
    const counts = () => Eduction.of(1, 1).countBy(byValue((n) => [n]));
    const map = reactive(counts());
    const size = computed(() => map.size);
    expect([map.get([1]), map.has([1]), map.get([2]), size.value]).toEqual([2, true, undefined, 1]);
    map.set([2], 1).set([2], 5);
    expect([map.get([2]), size.value, map.delete([1]), size.value]).toEqual([5, 2, true, 1]);
    expect(GUISES.readonly(counts()).get([1])).toBe(2);
    expect(isReactive(reactive(markRaw(counts())))).toBe(false);
  });
});

test('MobX tracks an observable array under an eduction', () => {
  const store = mobx.observable({ rows: [1], chain: null });
  mobx.runInAction(() => (store.chain = Eduction.from(store.rows).map(double)));
  const seen = [];
  onTestFinished(mobx.autorun(() => seen.push(store.chain.sum())));
  mobx.runInAction(() => store.rows.push(2));
  expect(seen).toEqual([2, 6]);
});

test('Redux Toolkit sees no mutation when the chains in its state run', () => {
  const initialState = {
    e: Eduction.range(3).map(double),
    cached: Eduction.range(3).cache(),
    letters: Eduction.from(new Set('ab')),
    r: Reduction.sum(),
    n: 0,
  };
  const { reducer, actions } = createSlice({
    name: 'totals',
    initialState,
    reducers: { add: (state) => Object.assign(state, { n: state.n + state.r.from(state.e) }) },
  });
  const middleware = (defaults) => defaults({ serializableCheck: false });
  const store = configureStore({ reducer, middleware });
  for (let i = 0; i < 5; i++) {
    const { e, cached, letters } = store.getState();
    expect([e.sum(), cached.take(i).count(), letters.join()]).toEqual([6, Math.min(i, 3), 'a,b']);
    store.dispatch(actions.add());
  }
  expect(store.getState().n).toBe(30);
});

describe('a Bag', () => {
  test.each(['add', 'delete'])('that is frozen refuses %s, and stays as it was', (method) => {
    const bag = Object.freeze(new Bag('aab'));
    expect(() => bag[method]('a')).toThrow(TypeError);
    expect([bag.size, [...bag]]).toEqual([3, ['a', 'a', 'b']]);
  });

  test('prints itself for a caller that brings no inspector', () => {
    const bag = new Bag('aab');
    expect(bag[inspect.custom](2, {})).toBe('Bag(3) { "a" => 2, "b" => 1 }');
  });
});

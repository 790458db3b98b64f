// No flow ends in a raw stack overflow: it works, or it is refused with a code.
import { AsyncEduction, Collection, Eduction, Reduction, Transducer } from 'eduction';
import { describe, expect, test } from 'vitest';
import { thrownBy, watched } from '../support/sources.js';

const repeatedly = (times, seed, grow) =>
  Array.from({ length: times }).reduce((current, _, i) => grow(current, i), seed);

class Node extends Collection {
  constructor(children, walk) {
    super();
    Object.assign(this, { children, walk });
  }
  elements() {
    return this.walk(this.children);
  }
}

const treeOf = (depth, walk) =>
  repeatedly(depth - 1, new Node([], walk), (n) => new Node([n], walk));

const COMPOSED = {
  'flatMap and prepend': (children) =>
    Eduction.from(children)
      .flatMap((child) => Eduction.from(child))
      .prepend([1]),
  concat: (children) => Eduction.concat([1], ...children),
  flatten: (children) => Eduction.from([1, ...children]).flatten(),
  'a step on the child': ([child = []]) =>
    Eduction.from(child)
      .map((x) => x)
      .concat([1]),
};

const RECURSIVE = {
  *'yield*'(children) {
    yield 1;
    for (const child of children) yield* child;
  },
  *'yield* of a chain'(children) {
    yield 1;
    for (const child of children) yield* child.map((x) => x);
  },
};

const RUNS = [(e) => e.count(), (e) => [...e].length, (e) => e.toAsync().count()];

describe('a recursive collection', () => {
  test.each(Object.entries({ ...COMPOSED, ...RECURSIVE }))(
    'may be 1,000 deep: %s',
    async (_, walk) => {
      for (const run of RUNS) expect(await run(treeOf(1000, walk))).toBe(1000);
    },
  );

  test.each(Object.entries({ ...COMPOSED, ...RECURSIVE }))(
    'that holds itself is refused: %s',
    (_, walk) => {
      const node = new Node([], (children) => Eduction.from(walk(children)).drop(1));
      node.children.push(node);
      for (const run of RUNS.slice(0, 2))
        expect(thrownBy(() => run(node)).code).toBe('EDUCTION_TOO_DEEP');
    },
  );

  test('is closed at every level by a stop', () => {
    const sources = watched([0, 0]);
    const walk = ([child = [1]]) => Eduction.from(sources).flatMap(() => child);
    expect([treeOf(5000, walk).first(), sources.opens, sources.closes]).toEqual([1, 5000, 5000]);
  });
});

test('999 steps may each bring in an eduction', async () => {
  const e = repeatedly(999, Eduction.of(1), (e) => e.flatMap((x) => Eduction.of(x).map((y) => y)));
  for (const run of RUNS) expect(await run(e)).toBe(1);
});

test('an async eduction may be put behind another 20,000 times', async () => {
  const e = repeatedly(20_000, AsyncEduction.from([]), (e, i) => AsyncEduction.from([i]).concat(e));
  expect([await e.count(), await e.last()]).toEqual([20_000, 0]);
});

test.each([
  ['zip', Eduction.of(1), (e) => Eduction.of(1).zip(e), (e) => e.count()],
  ['cache', Eduction.of(1), (e) => e.cache(), (e) => e.count()],
  ['cartesian', Eduction.of(1), (e) => Eduction.cartesian(e), (e) => e.count()],
  ['a function', () => [1], (f) => () => f, (f) => Eduction.from(f).count()],
  ['groupBy', Reduction.count(), (r) => Reduction.groupBy(String, r), (r) => r.from([1]).size],
  ['fuse', Reduction.count(), (r) => Reduction.fuse([r]), (r) => r.from([1]).length],
  ['batch', Reduction.count(), (r) => Transducer.batch(r).into(Array), (r) => r.from([1]).length],
  ['multiplex', Transducer.take(1), (t) => Transducer.multiplex(t), (t) => t.from([1]).count()],
])('%s may be nested 500 deep, and 20,000 deep is refused', (_, seed, grow, run) => {
  expect(run(repeatedly(500, seed, grow))).toBe(1);
  expect(thrownBy(() => run(repeatedly(20_000, seed, grow))).code).toBe('EDUCTION_TOO_DEEP');
});

test('completing and finally may be added any number of times', () => {
  let cleanups = 0;
  const grow = (r) => r.completing((n) => n + 1).finally(() => cleanups++);
  expect([repeatedly(12_000, Reduction.count(), grow).from([]), cleanups]).toEqual([12e3, 12e3]);
});

test("a callback's own runaway recursion reaches the caller unchanged", () => {
  const runaway = () => runaway() + 1;
  const e = Eduction.of(1).flatMap(() => Eduction.of(1).map(runaway));
  for (const run of RUNS.slice(0, 2)) {
    const error = thrownBy(() => run(e));
    expect([error.name, error.code]).toEqual(['RangeError', undefined]);
  }
});

test('flatMap may be nested up to the limit, and no further', async () => {
  const nested = (depth) =>
    repeatedly(depth, Eduction.of(1), (e) => Eduction.of(1).flatMap(() => e));
  for (const run of RUNS) {
    expect(await run(nested(9990))).toBe(1);
    await expect(async () => run(nested(10_010))).rejects.toMatchObject({
      code: 'EDUCTION_TOO_DEEP',
    });
  }
});

test('nested flows that skip are looked into a linear number of times', () => {
  const looksFor = (depth) => {
    let looks = 0;
    const get = (target, key) => {
      looks++;
      return target[key];
    };
    const one = Eduction.from(new Proxy([1], { get }));
    expect([...repeatedly(depth, one, (e) => one.prepend(e).drop(1))]).toEqual([1]);
    return looks;
  };
  expect(looksFor(800)).toBeLessThan(5 * looksFor(200));
});

test.each([
  ['cycle(1)', Eduction.of(1), (e) => e.cycle(1)],
  ['cache()', Eduction.of(1), (e) => e.cache()],
  ['cache()', AsyncEduction.from([1]), (e) => e.cache()],
])('%s prints when it is nested 9,990 deep', (text, seed, grow) =>
  expect(String(repeatedly(9990, seed, grow)).split(` -> ${text}`)).toHaveLength(9991),
);

test('reductions that are nested too deeply are refused in every use', async () => {
  const r = repeatedly(20_000, Reduction.count(), (inner) => Reduction.fuse([inner]));
  const uses = [
    () => r.explain(),
    () => r.partial([1]),
    () => r.start(),
    () => Eduction.of(1).toAsync().into(r),
  ];
  for (const use of uses)
    await expect(async () => use()).rejects.toMatchObject({ code: 'EDUCTION_TOO_DEEP' });
});

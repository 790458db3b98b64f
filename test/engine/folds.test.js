import { configure, Eduction, Reduction, Transducer } from 'eduction';
import { expect, test, vi } from 'vitest';

test('each element is folded once', () => {
  expect(Eduction.range(5).fold(Reduction.toArray(), { chunkSize: 4 })).toEqual([0, 1, 2, 3, 4]);
});

test('chunks have the size asked for, and are combined in order', () => {
  const r = Reduction.of((text, x) => text + x, '').combining((a, b) => `${a}|${b}`);
  expect(Eduction.range(5).fold(r, { chunkSize: 2 })).toBe('01|23|4');
  expect(Eduction.repeat('a', 513).fold(r).indexOf('|')).toBe(512);
});

test("only the reduction's own steps are checked, and only they lose their index", () => {
  const e = Eduction.range(9)
    .take(3)
    .map((_, i) => i);
  expect([e.fold(Reduction.sum()), Reduction.sum().partial(e).state]).toEqual([3, 3]);
});

test.each(['never', 'always'])('a hidden index is a symbol, with compile: %s', (compile) => {
  configure({ compile });
  const sneaky = (...args) => args[0] + args.at(-1);
  const reductions = [
    Reduction.sum(sneaky),
    ...['map', 'filter', 'keep', 'tap', 'flatMap'].map((name) => Reduction.count()[name](sneaky)),
    ...['countBy', 'partition', 'minBy'].map((name) => Reduction[name](sneaky)),
    Transducer.mapValues(sneaky)
      .into(Array)
      .map((x) => [x, x]),
    Transducer.byKey(sneaky, Transducer.identity()).into(Array),
    Transducer.multiplex(Transducer.map(sneaky)).into(Array),
    Reduction.of(sneaky, 0).combining(Math.max),
    Reduction.fuse([Reduction.sum(sneaky)]),
  ];
  for (const r of reductions) {
    expect(() => Eduction.of(1).fold(r), String(r)).toThrow(/Symbol/);
    expect(() => r.partial([1]), String(r)).toThrow(/Symbol/);
  }
});

test('a partial records a stop, and what lies after one is ignored', () => {
  const r = Reduction.fuse({ first: Reduction.first(), second: Reduction.at(1) });
  const [a, b, c] = [['a'], ['b'], ['c']].map((shard) => r.partial(shard));
  expect([a.stopped, r.combine(a, b).stopped, r.partial('xy').stopped]).toEqual([
    false,
    true,
    true,
  ]);
  expect(r.finish(r.combine(r.combine(a, b), c))).toEqual({ first: 'a', second: 'b' });
});

test('partials of built-in drains can be cloned, and combining changes neither', () => {
  const r = Reduction.groupBy(
    (x) => x % 2,
    Reduction.fuse([Reduction.toBag(), Reduction.toArray(), Reduction.mean(), Reduction.last()]),
  );
  const [a, b] = [r.partial([1, 2]), r.partial([3, 1])];
  const copies = structuredClone([a, b]);
  expect(r.finish(r.combine(r.combine(a, b), b))).toEqual(r.from([1, 2, 3, 1, 3, 1]));
  expect([a, b]).toStrictEqual(copies);
});

test('a state with a class crosses through serialize and deserialize, inside other reductions too', () => {
  const r = Reduction.create({
    init: () => new URLSearchParams(),
    step: (params, x) => new URLSearchParams([...params, ['x', x]]),
    combine: (a, b) => new URLSearchParams([...a, ...b]),
    complete: (params) => params.getAll('x').join(''),
    serialize: String,
    deserialize: (text) => new URLSearchParams(text),
  });
  expect(r.partial([1])).toEqual({ state: 'x=1', stopped: false });
  const outer = Reduction.fuse([Reduction.groupBy(() => 0, r)]);
  const [a, b] = structuredClone([outer.partial([1]), outer.partial([2])]);
  expect(outer.finish(outer.combine(a, b))).toEqual([new Map([[0, '12']])]);
});

test.each([
  ['from the left', (parts, combine) => parts.reduce(combine)],
  ['from the right', (parts, combine) => parts.reduceRight((b, a) => combine(a, b))],
])('combining many shards %s copies each element only a few times', (_, join) => {
  const r = Reduction.fuse([Reduction.toSet(), Reduction.groupBy((x) => x % 2)]);
  const numbers = Eduction.range(20_000);
  const parts = [...numbers.chunk(20)].map((shard) => r.partial(shard));
  const add = vi.spyOn(Set.prototype, 'add');
  const steps = [];
  const whole = join(parts, (a, b) => steps[steps.push(r.combine(a, b)) - 1]);
  const result = r.finish(structuredClone(whole));
  const copies = add.mock.calls.length;
  add.mockRestore();
  expect(copies).toBeLessThan(20_000 * 10);
  expect(result).toEqual(r.from(numbers));
  expect(r.finish(steps[498])[0].size).toBe(10_000);
});

test('a fold for the largest of many compares each element only a few times', () => {
  let comparisons = 0;
  const key = (x) => ({ valueOf: () => ++comparisons && (x * 7919) % 20_000 });
  const top = Eduction.range(20_000).fold(Reduction.largest(10_000, key), { chunkSize: 10 });
  expect([top.length, (top[0] * 7919) % 20_000]).toEqual([10_000, 19_999]);
  expect(comparisons).toBeLessThan(20_000 * 100);
});

test('a fold for one element finds it in every place, also inside groups', () => {
  const numbers = Eduction.range(40);
  for (const chunkSize of [1, 3, 7, 50]) {
    for (const index of [0, 2, 3, 19, 20, 39, 40]) {
      const r = Reduction.fuse([
        Reduction.at(index),
        Reduction.groupBy((n) => n % 2, Reduction.at(index)),
      ]);
      expect(numbers.fold(r, { chunkSize })).toEqual(numbers.into(r));
    }
  }
});

test("a user's combiner gets two arguments", () => {
  const combine = (...states) => states.length;
  const own = Reduction.create({ init: () => 0, step: () => 0, combine });
  for (const r of [own, Reduction.count().combining(combine)])
    expect(Eduction.range(2).fold(r, { chunkSize: 1 })).toBe(2);
});

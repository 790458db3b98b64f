// Calls that would give a wrong answer in silence, and the stray arguments that are no slip.
import { AsyncEduction, Eduction, Reduction, Transducer } from 'eduction';
import { lines, writeLines } from 'eduction/node';
import { variance } from 'eduction/stats';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/sources.js';

const e = Eduction.of(1, 2, 3);
const isEven = (x) => x % 2 === 0;
const add = (a, b) => a + b;
const take = Transducer.take(2);
const sum = { init: () => 0, step: add };

test.each([
  [() => e.first(isEven), 'find(predicate)'],
  [() => Reduction.first(isEven), 'find(predicate)'],
  [() => e.toAsync().last(isEven), 'findLast(predicate)'],
  [() => e.first(3), 'take(n)'],
  [() => e.isEmpty(isEven), '!some'],
  [() => e.includes(1, 1), 'drop(n)'],
  [() => e.into([], take), 'pipe(transducer)'],
  [() => Eduction.from([1], String), 'map(fn)'],
  [() => AsyncEduction.from([1], String), 'map(fn)'],
  [() => take.from([1], String), 'map(fn)'],
  [() => e.pipe(take, take), 'pipe(a).pipe(b)'],
  [() => e.union([1], [2]), 'union(a).union(b)'],
  [() => Transducer.difference([1], [2]), 'difference(a).difference(b)'],
  [() => e.chunk(2, 1), 'window(size, stride)'],
  [() => Transducer.chunk(2, 1), 'window(size, stride)'],
  [() => e.slice(0, 3, 2), 'takeNth'],
  [() => e.zip([1], add), 'zip(…).map'],
  [() => Eduction.zip([1], [2], add), 'zip(…).map'],
  [() => e.innerJoin([1], String, String, add), 'innerJoin(…).map'],
  [() => e.toAsync().map(String, { concurency: 2 }), 'concurrency'],
  [() => e.fold(Reduction.sum(), { chunksize: 2 }), 'chunkSize'],
  [() => variance({ populaton: true }), 'population'],
  [() => variance({ ddof: 0 }), 'population'],
  [() => lines('LICENSE', { encodng: 'latin1' }), 'encoding'],
  [() => Reduction.create({ ...sum, finish: String }), 'complete'],
  [() => Reduction.create({ ...sum, combiner: add }), 'combine'],
  [() => take.transform({ step: add, finish: String }), 'complete'],
  [() => [...e.pipe(Transducer.create(({ step }) => ({ step, finish: String })))], 'complete'],
  [() => writeLines('/no/such/file', [], { flag: 'a' }), 'append'],
])('%s is refused, with what was meant', (call, meant) => {
  const { code, message } = thrownBy(call);
  expect(code).toBe('EDUCTION_BAD_ARGUMENT');
  expect(message).toContain(`Did you mean`);
  expect(message).toContain(meant);
});

test('a static may be a callback, with whatever comes after the element', () => {
  expect([[1], [2]].map(Eduction.from).map((one) => one.first())).toEqual([1, 2]);
  for (const chunks of [[2, 3].map(Transducer.chunk), [...Eduction.of(2, 3).map(Transducer.chunk)]])
    expect(chunks.map((t) => t.from(e).count())).toEqual([2, 1]);
  expect(Array.from([7], Reduction.first)[0].from(e)).toBe(1);
});

test('a surplus argument that changes nothing is no slip', () =>
  expect([e.chunk(2, 2).count(), e.includes(1, 0), e.slice(0, 2, 1).count()]).toEqual([
    2,
    true,
    2,
  ]));

test('one object of options may serve several calls', async () => {
  const options = { concurrency: 2, chunkSize: 2, chunkBytes: 9, ddof: 1, stop: 1, speed: 2 };
  expect([
    await e.toAsync().map(String, options).count(),
    e.fold(variance(options), options),
    await lines('LICENSE', options).first(),
    Reduction.create({ ...sum, steps: 0, completed: false }).from(e),
  ]).toEqual([3, 1, 'MIT License', 6]);
});

test("reduce and transduce take what Smalltalk's do", async () => {
  const pairs = Transducer.chunk(2);
  const lengths = () => pairs.transform((text, chunk) => text + chunk.length);
  expect([
    e.reduce(lengths(), ''),
    await e.toAsync().reduce(lengths(), ''),
    e.reduce(Reduction.sum()),
    await e.toAsync().reduce(Reduction.sum()),
    e.transduce(take, Reduction.sum()),
    e.transduce(take, add),
  ]).toEqual(['21', '21', 6, 6, 3, 3]);
  expect(() => e.reduce(Reduction.sum(), 10)).toThrow('no seed');
});

test('scan with no seed starts from the first element', () =>
  expect([[...e.scan(add)], [...e.scan((_, x) => x, undefined)]]).toEqual([
    [1, 3, 6],
    [1, 2, 3],
  ]));

test.each([Eduction, AsyncEduction, Transducer, Reduction])('%o cannot be extended', (Class) => {
  class Own extends Class {}
  for (const make of [() => new Own(), () => new Class()])
    expect(thrownBy(make).message).toContain('extend Collection');
});

test("a method may be the callback of an array's method", () => {
  expect([3, 9, 1].filter(e.includes, e)).toEqual([3, 1]);
  expect([...Int8Array.of(3, 9, 1).filter(e.includes, e)]).toEqual([3, 1]);
  expect([2, 3].map(e.chunk, e).map((chunks) => chunks.count())).toEqual([2, 1]);
  expect([5, 6].map(e.first, e)).toEqual([1, 1]);
});

test.each([
  [() => e.groupBy(isEven, Set), '(group) => group.into(Set)'],
  [() => e.batch(class Cart {}), '(group) => group.into(Cart)'],
  [() => e.fuse(Map), 'group.into(Map)'],
  [() => e.pipe(Set), 'into(Set)'],
  [() => Reduction.of((set, x) => set.add(x), Set).from(e), '() => new Set()'],
])('a class is refused where a function is to make something: %s', (call, meant) =>
  expect(thrownBy(call)).toMatchObject({
    code: 'EDUCTION_BAD_ARGUMENT',
    message: expect.stringContaining(meant),
  }),
);

import { configure, Eduction, Reduction } from 'eduction';
import { afterEach, expect, test, vi } from 'vitest';

/** The text of every function that is generated from now on. */
function generated() {
  const texts = [];
  const construct = (target, args) => texts.push(args.at(-1)) && new target(...args);
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  return texts;
}

/** A callback whose text no other has. */
let serial = 0;
const Plain = Function;
const fresh = () => new Plain('x', `return x /* ${serial++} */`);

afterEach(() => vi.unstubAllGlobals());

test('a long run is compiled at once, and the loop serves later runs of its site', () => {
  configure({ compile: 'auto' });
  const texts = generated();
  const f = fresh();
  expect([1, 2].map(() => Eduction.range(200_000).map(f).count())).toEqual([200_000, 200_000]);
  expect(texts).toHaveLength(1);
  Eduction.range(200_000).map(fresh()).count();
  expect(new Set(texts).size).toBe(2);
});

test.each([
  ['an array', (f) => Eduction.from(Array(1000).fill(0)).map(f).count()],
  ['a generator', (f) => Eduction.repeat(0, 1000).map(f).count()],
  ['an iterated run', (f) => [...Eduction.range(1000).map(f)].length],
])('%s is compiled once its site is hot', (_, run) => {
  configure({ compile: 'auto' });
  const texts = generated();
  const f = fresh();
  run(f);
  expect(texts).toEqual([]);
  for (let i = 0; i < 50; i++) expect(run(f)).toBe(1000);
  expect(texts).toHaveLength(1);
});

test("short runs, runs that may stop soon, and 'never' generate nothing", () => {
  configure({ compile: 'auto' });
  const texts = generated();
  const f = fresh();
  for (let i = 0; i < 10_000; i++) Eduction.range(10).map(f).count();
  Eduction.range(1e9).map(fresh()).take(3).count();
  configure({ compile: 'never' });
  configure({});
  Eduction.range(200_000).map(fresh()).count();
  expect(texts).toEqual([]);
});

test("nothing of a user's enters generated code", () => {
  configure({ compile: 'always' });
  const texts = generated();
  const key = 'SECRET"]; throw 1; //';
  const SECRET = (x) => x && 'SECRET';
  const r = Reduction.fuse({ [key]: Reduction.groupBy(SECRET) });
  expect(
    Eduction.of({ [key]: 1 })
      .pluck(key)
      .map(SECRET)
      .take(987654)
      .into(r)[key].size,
  ).toBe(1);
  expect(texts.length).toBeGreaterThan(0);
  expect(texts.join()).not.toMatch(/SECRET|987654/);
});

test('pipelines with the same text keep their own callbacks and arguments', () => {
  configure({ compile: 'always' });
  const run = (n) =>
    Eduction.range(9)
      .map((x) => x * n)
      .take(n)
      .toArray();
  expect([run(2), run(3), run(0)]).toEqual([[0, 2], [0, 3, 6], []]);
});

test('a long chain is compiled in pieces', () => {
  configure({ compile: 'always' });
  let e = Eduction.range(5);
  for (let i = 0; i < 499; i++) e = e.map((x) => x + 1).take(4);
  expect([e.chunk(3).toArray(), [...e]]).toEqual([
    [[499, 500, 501], [502]],
    [499, 500, 501, 502],
  ]);
});

test('the cache is bounded: an old site is forgotten', () => {
  configure({ compile: 'auto' });
  const f = fresh();
  const texts = generated();
  Eduction.range(200_000).map(f).count();
  for (let i = 0; i < 10_000; i++) Eduction.range(2000).map(fresh()).first();
  Eduction.range(200_000).map(f).count();
  expect(texts).toHaveLength(2);
});

import { configure, Eduction, Reduction, Transducer } from 'eduction';
import { afterEach, expect, test, vi } from 'vitest';
import { fail } from '../support/sources.js';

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

test('short runs share one loop for their shape, whatever their callbacks', () => {
  configure({ compile: 'auto' });
  const texts = generated();
  for (let i = 0; i < 2000; i++)
    expect(Eduction.range(10).tap(fresh()).drop(1).tap(String).drop(1).count()).toBe(8);
  expect(texts).toHaveLength(1);
});

test("a few short runs, runs that may stop soon, and 'never' generate nothing", () => {
  configure({ compile: 'auto' });
  const texts = generated();
  for (let i = 0; i < 100; i++) Eduction.range(10).drop(1).drop(1).map(fresh()).count();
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

test.each([
  [
    'Reductions',
    (f) =>
      (
        (r) => () =>
          r.from([1, 2])
      )(Reduction.count().map(f)),
  ],
  [
    'Eductions',
    (f) =>
      (
        (e) => () =>
          e.count()
      )(Eduction.of(1, 2).map(f)),
  ],
])('%s that are kept get a loop each, though their callbacks have the same text', (_, keep) => {
  configure({ compile: 'auto' });
  const loops = [new Set(), new Set()];
  let isWatching = false;
  const runs = loops.map((seen) =>
    keep(() => isWatching && seen.add(new Error().stack.match(/eduction\d+/)[0])),
  );
  for (let i = 0; i < 20_000; i++) for (const run of runs) run();
  isWatching = true;
  expect([...runs, ...runs].map((run) => run())).toEqual([2, 2, 2, 2]);
  expect([loops[0].size, loops[1].size, new Set(loops.flatMap((s) => [...s])).size]).toEqual([
    1, 1, 2,
  ]);
});

test('generated code is laid out for reading', () => {
  configure({ compile: 'always' });
  const texts = generated();
  Eduction.of(1).filter(fresh()).sum();
  expect(texts[0]).toMatch(/\n {6}\s*let passes = filter\d+_callback\(value\d+, i\);\n/);
});

test('a result made at its expected size follows an array that grows or shrinks', () => {
  configure({ compile: 'always' });
  const run = (change) => {
    const xs = [1, 2, 3];
    return Eduction.from(xs)
      .tap((_, i) => i === 0 && change(xs))
      .toArray();
  };
  expect(run((xs) => xs.push(4))).toStrictEqual([1, 2, 3, 4]);
  expect(run((xs) => xs.pop())).toStrictEqual([1, 2]);
  expect(Eduction.range(150).chunk(100).toArray().flat()).toEqual([...Array(150).keys()]);
});

test("a user's combiner has no part in a compiled run", () => {
  configure({ compile: 'always' });
  expect(
    Reduction.max()
      .combining(fail(new Error('combined')))
      .from(['a', 'c', 'b']),
  ).toBe('c');
});

test('a fuse whose parts want no input compiles behind other steps', () => {
  configure({ compile: 'always' });
  const r = Reduction.fuse({ top: Reduction.toArray().take(0) });
  expect(Eduction.range(3).indexed().into(r)).toEqual({ top: [] });
  expect(Eduction.range(3).groupBy(() => 0, r)).toEqual(new Map([[0, { top: [] }]]));
  expect(Eduction.range(3).indexed().into(Reduction.fuse([]))).toEqual([]);
});

test.each(['never', 'always'])(
  "with '%s', scan makes its seed for its first element",
  (compile) => {
    configure({ compile });
    const seeds = [];
    const scan = (e, name) =>
      e.scan(
        (_, x) => x,
        () => seeds.push(name),
      );
    scan(Eduction.range(2), 'unused').take(0).count();
    scan(scan(Eduction.range(2), 'first'), 'second').count();
    expect(seeds).toEqual(['first', 'second']);
  },
);

test.each([
  ['eager', (e) => e.toArray(), /eduction\d+ /],
  ['iterated', (e) => [...e], /at Object\.poll \(eval at generate/],
  ['iterated and gated', (e) => [...e.chunk(1).flatten()], /at Object\.step \(eval at generate/],
])('generated code is what calls the callback of an %s run', (_, run, frame) => {
  configure({ compile: 'always' });
  const [stack] = run(Eduction.of(1).map(() => new Error().stack));
  expect(stack.split('\n')[2]).toMatch(frame);
});

test.each(['never', 'always'])("with '%s', reduce with no seed starts at index 1", (compile) => {
  configure({ compile });
  const join = (text, x, i) => `${text} ${i}${x}`;
  for (const source of [['a', 'b', 'c'], new Set('abc')]) {
    const letters = Eduction.from(source);
    expect(letters.reduce(join)).toBe('a 1b 2c');
    expect(letters.drop(1).reduce(join)).toBe('b 1c');
  }
});

test('the reductions inside a fuse or a groupBy run in the loop itself', () => {
  configure({ compile: 'always' });
  const callers = [];
  const note = () => callers.push(new Error().stack.split('\n')[2]);
  const parts = [Reduction.sum(note), Reduction.sum(note).take(1)];
  Eduction.of(1).into(Reduction.fuse([...parts, Reduction.groupBy(String, parts)]));
  expect(callers).toEqual(Array(4).fill(expect.stringMatching(/eduction\d+ /)));
});

test.each(['never', 'always'])("with '%s', each group makes each seed once", (compile) => {
  configure({ compile });
  let seeds = 0;
  const seed = Reduction.of(
    (n) => n,
    () => seeds++,
  );
  const groups = Eduction.of('a', 'b', 'a').groupBy(String, [seed, seed]);
  expect([...groups.values()]).toEqual([
    [0, 1],
    [2, 3],
  ]);
});

test.each(['never', 'always'])(
  "with '%s', groups outlive a step that loses the accumulator",
  (compile) => {
    configure({ compile });
    const careless = Transducer.create((next) => ({ step: (acc, x) => void next.step(acc, x) }));
    const e = Eduction.of(1, 1, 2).pipe(careless);
    expect([...e.countBy(String).values()]).toEqual([2, 1]);
    expect(e.fuse((t) => [t.sum(), t.count()])).toEqual([4, 3]);
  },
);

test('a stack overflow while generating does not turn the compiler off', () => {
  configure({ compile: 'always' });
  const overflow = () => overflow() + 1;
  vi.stubGlobal('Function', new Proxy(Function, { construct: overflow }));
  const run = (f) => Eduction.range(3).drop(1).keep(f).dedupe().count();
  expect(run(fresh())).toBe(2);
  vi.unstubAllGlobals();
  const texts = generated();
  run(fresh());
  expect(texts).toHaveLength(1);
});

test('a long run of unknown length moves to generated code: on its way, or if iterated, next time', () => {
  configure({ compile: 'auto' });
  const isGenerated = Eduction.generate(() => 0)
    .map(fresh())
    .map(
      (_, i) => i % 30_000 === 0 && [new Error().stack.split('\n')[2].includes('eval at generate')],
    )
    .take(30_001)
    .filter(Boolean);
  expect(isGenerated.toArray().flat()).toEqual([false, true]);
  expect([...isGenerated, ...isGenerated].flat()).toEqual([false, false, true, true]);
});

test('an inner eduction gets one loop for its shape', () => {
  configure({ compile: 'always' });
  const outer = Eduction.range(50).drop(1).drop(2).drop(3).map(fresh());
  const sumWith = (inner) => outer.flatMap((x) => inner.map(() => x)).sum();
  sumWith([1, 2]);
  const texts = generated();
  expect(sumWith(Eduction.range(5).drop(1).filter(Boolean).drop(2))).toBe(2 * outer.sum());
  expect(texts.length).toBeGreaterThan(0);
  const before = texts.length;
  sumWith(Eduction.range(5).drop(1).filter(Boolean).drop(2));
  expect(texts).toHaveLength(before);
});

test('an iterated loop filters what an inner block emits', () => {
  configure({ compile: 'always' });
  const block = (x) => Eduction.create((emit) => [x, x + 1].forEach((y) => emit(y)));
  const odd = Eduction.of(1, 4)
    .flatMap(block)
    .filter((x) => x % 2 === 1);
  expect([...odd]).toEqual([1, 5]);
});

test.each(['auto', 'always', 'never'])('zip reads an array as it grows, under %s', (compile) => {
  configure({ compile });
  const queue = [0];
  const pairs = Eduction.range(100_000)
    .zip(queue, new Uint8Array(50_000).fill(7))
    .map(([i, queued, seven]) => queue.push(queued + seven) && queued - 7 * i);
  expect(pairs.countBy((gap) => gap)).toEqual(new Map([[0, 50_000]]));
});

test('a loop that takes over a zip goes on from where the other array had got to', () => {
  configure({ compile: 'auto' });
  const texts = generated();
  const numbers = Array.from({ length: 100_000 }, (_, i) => i);
  const gaps = Eduction.from(numbers.values())
    .map(fresh())
    .zip(numbers)
    .map(([a, b]) => Math.abs(a - b));
  expect(gaps.sum()).toBe(0);
  expect(texts.join()).toContain('.readers');
});

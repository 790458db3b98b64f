// Wrong code must not pass, and right code must not be blamed, whatever its elements and settings.
import { AsyncEduction, Bag, Eduction, Reduction, Transducer } from 'eduction';
import {
  approximately,
  checkAsyncCollection,
  checkCollection,
  checkEquivalent,
  checkFusion,
  checkMapDistribution,
  checkMonoid,
  checkOrderIndependent,
  checkReduction,
  checkTransducer,
} from 'eduction/laws';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';

const int = fc.integer({ min: 0, max: 9 });
const short = { maxLength: 30, numRuns: 40 };
const REFUSED = { code: 'EDUCTION_BAD_ARGUMENT' };

/** What a check throws, if anything. */
function errorOf(check) {
  try {
    check();
  } catch (error) {
    return error;
  }
}

const wrong = (options) => checkEquivalent(Transducer.take(2), Transducer.take(3), int, options);
const right = (options) =>
  checkEquivalent(Transducer.take(2), Transducer.slice(0, 2), int, options);

test.each([
  ['approximately, not called', approximately],
  ['an async function', async (a, b) => a === b],
  ['a function that rejects', () => Promise.reject(new Error('No.'))],
  ['a function that gives a function', () => () => true],
])('equals is refused as %s', (_, equals) => {
  expect(errorOf(() => wrong({ equals }))).toMatchObject(REFUSED);
  const lists = fc.array(int).map((xs) => Eduction.from(xs));
  expect(errorOf(() => checkCollection(lists, { equals }))).toMatchObject(REFUSED);
});

class Open {
  constructor(n) {
    this.n = n;
  }
}
class Guarded {
  #n;
  constructor(n) {
    this.#n = n;
  }
  get n() {
    return this.#n;
  }
  set n(n) {
    this.#n = n;
  }
}
class Sealed {
  #n;
  constructor(n) {
    this.#n = n;
  }
  add(n) {
    this.#n += n;
    return this;
  }
  read() {
    return this.#n;
  }
}
class Bound extends Open {
  add = (n) => {
    this.n += n;
  };
}

const field = (x, by) => {
  x.n += by;
};
const KINDS = [
  ['records', int.map((n) => ({ n })), field],
  ['instances', int.map((n) => new Open(n)), field],
  ['instances with private fields', int.map((n) => new Guarded(n)), field],
  ['instances with bound methods', int.map((n) => new Bound(n)), (x, by) => x.add(by), (x) => x.n],
  ['sealed instances', int.map((n) => new Sealed(n)), (x, by) => x.add(by), (x) => x.read()],
  ['nested records', int.map((n) => ({ in: [{ n }] })), (x, by) => field(x.in[0], by)],
  ['Maps', int.map((n) => new Map([['n', n]])), (x, by) => x.set('n', x.get('n') + by)],
  ['Sets', int.map((n) => new Set([n])), (x, by) => x.add(x.size * 100 + by)],
  ['Dates', int.map((n) => new Date(n)), (x, by) => x.setTime(+x + by)],
  ['bytes', int.map((n) => Uint8Array.of(n)), (x, by) => x.fill(x[0] + by)],
  ['constants', fc.constantFrom({ n: 0 }, new Open(1)), field],
  ['constants in records', fc.record({ it: fc.constant({ n: 0 }) }), (x, by) => field(x.it, by)],
].map(([name, element, change, show = (x) => x]) => ({ name, element, change, show }));

describe.each(KINDS)('a subject that changes $name', ({ element, change, show }) => {
  const adding = (by) =>
    Transducer.tap((x) => {
      change(x, by);
    }).map(show);

  test('differs from one that changes them otherwise, on the input as generated', () => {
    const error = errorOf(() => checkEquivalent(adding(100), adding(200), element, short));
    expect(error).toMatchObject({ law: 'equivalence' });
    expect(error.counterexample).toHaveLength(1);
    const looks = (x) => fc.stringify([show(x), x.n]);
    const samples = fc.sample(element, { numRuns: 200, seed: 1 });
    expect(samples.map(looks)).toContain(looks(error.counterexample[0]));
    expect(looks(error.counterexample[0])).not.toMatch(/[12]0\d/);
  });

  test('agrees with itself', () => {
    expect(checkEquivalent(adding(1), adding(1), element, short)).toBeUndefined();
    expect(checkTransducer(adding(1), element, short)).toBeUndefined();
  });
});

describe('elements', () => {
  const record = int.map((n) => ({ n }));
  const changing = (change) => Transducer.tap(change);

  test('are copied even when two changes would undo each other', () => {
    const negate = changing((x) => {
      x.n = -x.n;
    });
    const also = changing((x) => {
      x.n *= -1;
    });
    expect(checkEquivalent(negate, also, record, short)).toBeUndefined();
    expect(
      errorOf(() => checkEquivalent(negate, Transducer.identity(), record, short)),
    ).toMatchObject({ law: 'equivalence' });
  });

  test('are copied when only one far down a long list is changed', () => {
    const marking = (mark) => changing((x, i) => i === 700 && Object.assign(x, { mark }));
    expect(errorOf(() => checkEquivalent(marking(1), marking(2), record))).toMatchObject({
      law: 'equivalence',
    });
  });

  test('keep the constants that are known by identity, and leave all as they were', () => {
    const [RED, first] = [{ name: 'red' }, { n: 0 }];
    const element = fc.record({ colour: fc.constant(RED), it: fc.constant(first) });
    const counting = changing((x) => field(x.it, 1));
    checkEquivalent(
      counting.filter((x) => x.colour === RED),
      counting,
      element,
      short,
    );
    expect(first).toEqual({ n: 0 });
  });

  test('that are constant and cannot be copied are refused, if they are changed', () => {
    const element = fc.constant(new Guarded(0));
    const check = (change) =>
      errorOf(() => checkEquivalent(changing(change), Transducer.identity(), element, short));
    expect(check((x) => field(x, 1))).toMatchObject(REFUSED);
    expect(check(() => {})).toBeUndefined();
  });

  test('that hide their state pass through a subject, and need equals between two', () => {
    const element = int.map((n) => new Sealed(n));
    checkTransducer(Transducer.chunk(2), element, short);
    checkReduction(Reduction.toArray(), element, short);
    const adding = (by) => Transducer.map((x) => x.add(by));
    expect(errorOf(() => checkEquivalent(adding(1), adding(2), element, short))).toMatchObject(
      REFUSED,
    );
  });

  test('are not shared with an after that sorts them in place', () => {
    const after = (lists) => lists.map((list) => list.sort());
    const check = (fused) =>
      checkFusion({ reduction: Reduction.toArray(), after, fused }, fc.array(int), short);
    expect(errorOf(() => check(Reduction.toArray()))).toMatchObject({ law: 'fusion' });
    check(Transducer.map((list) => list.toSorted()).toArray());
  });

  test('are reported as generated when a map changes them', () => {
    const grow = (x) => Object.assign(x, { n: x.n + 100 });
    const error = errorOf(() => checkMapDistribution(grow, (x) => x.n, record, short));
    expect(error).toMatchObject({ law: 'map distribution', counterexample: [{ n: 0 }] });
  });

  test('of a monoid may be constant instances that combine changes', () => {
    const sum = (by) => ({
      empty: () => new Open(0),
      combine: (a, b) => Object.assign(a, { n: a.n + by * b.n }),
    });
    const value = fc.constantFrom(new Open(1), new Open(2));
    checkMonoid(sum(1), value);
    expect(errorOf(() => checkMonoid(sum(2), value))).toMatchObject({
      law: 'combiner associativity',
    });
  });
});

describe('order', () => {
  class Listing {
    items = [];
    has(x) {
      return this.items.includes(x);
    }
    add(x) {
      if (!this.has(x)) this.items.push(x);
      return this;
    }
    [Symbol.iterator]() {
      return this.items.values();
    }
  }
  const swapping = (make) =>
    Reduction.of((all, x) => all.add(x) && all, make).combining((a, b) => {
      for (const x of a) b.add(x);
      return b;
    });

  test('counts in a class that has a has method', () =>
    expect(
      errorOf(() =>
        checkReduction(
          swapping(() => new Listing()),
          int,
          short,
        ),
      ),
    ).toMatchObject({ law: 'fold equals reduce' }));

  test.each([Set, Bag])('does not count in a $name', (Kind) =>
    expect(
      checkReduction(
        swapping(() => new Kind()),
        int,
        short,
      ),
    ).toBeUndefined(),
  );

  test('does not count in a set of your own, where the law says so', () =>
    expect(
      checkOrderIndependent(
        swapping(() => new Listing()),
        int,
        short,
      ),
    ).toBeUndefined());
});

describe('a seed that runs share', () => {
  const adding = (seed) => Reduction.of((total, x) => total.add(x), seed);
  const equals = (a, b) => a.read() === b.read();

  test('is found behind a getter', () => {
    const seed = new Guarded(0);
    const reduction = Reduction.of(
      (total, x) => Object.assign(total, { n: total.n + x }),
      () => seed,
    );
    expect(errorOf(() => checkReduction(reduction, int, short))).toMatchObject({
      law: 'fresh state',
    });
  });

  test.each([undefined, equals])('is found with nothing to show, equals %s', (equals) => {
    const seed = new Sealed(0);
    expect(
      errorOf(() =>
        checkReduction(
          adding(() => seed),
          int,
          { equals },
        ),
      ),
    ).toMatchObject({ law: 'fresh state' });
  });

  test('asks for equals inside a result', () => {
    const seed = new Sealed(0);
    expect(
      errorOf(() =>
        checkReduction(
          Reduction.groupBy(
            (x) => x % 2,
            adding(() => seed),
          ),
          int,
          short,
        ),
      ),
    ).toMatchObject(REFUSED);
  });

  test('is not suspected of a fresh one', () =>
    expect(
      checkReduction(
        adding(() => new Sealed(0)),
        int,
        { equals, ...short },
      ),
    ).toBeUndefined());
});

async function* awaited(n) {
  yield n;
}

test.each([
  ['async generators', awaited],
  ['promises', (n) => Promise.resolve(n)],
  ['collections that part ways very late', (n) => Eduction.range(100_001).concat([n])],
])('%s are not taken to be equal', (_, wrap) => {
  const giving = (n) => Reduction.count().completing(() => wrap(n));
  const error = errorOf(() =>
    checkEquivalent(giving(1), giving(2), int, { numRuns: 2, maxLength: 2 }),
  );
  expect(error).toMatchObject(REFUSED);
});

describe("fast-check's global settings", () => {
  const before = fc.readConfigureGlobal();
  afterEach(() => fc.configureGlobal(before));
  const configure = (settings) => fc.configureGlobal({ ...before, ...settings });

  test.each([
    { skipEqualValues: true },
    { ignoreEqualValues: true },
    { skipAllAfterTimeLimit: 0 },
    { interruptAfterTimeLimit: 0 },
    { interruptAfterTimeLimit: 0, markInterruptAsFailure: true },
    { timeout: 0 },
    { endOnFailure: true },
    { path: '90:3' },
    { examples: [['not a list']] },
    { reporter() {} },
    { async asyncReporter() {} },
    { async asyncBeforeEach() {} },
    { verbose: 2, unbiased: true, randomType: 'mersenne' },
    { numRuns: 0 },
  ])('change no verdict: %o', async (settings) => {
    configure(settings);
    right(short);
    expect(errorOf(() => wrong(short)).counterexample).toEqual([0, 0, 0]);
    const one = fc.constant(AsyncEduction.from([1]));
    await checkAsyncCollection(one, { numRuns: 3 });
    expect(fc.readConfigureGlobal()).toEqual({ ...before, ...settings });
  });

  test('give the number of runs, unless the option does', () => {
    let runs = 0;
    configure({ numRuns: 7, beforeEach: () => void runs++ });
    right();
    expect(runs).toBe(7);
    right({ numRuns: 3 });
    expect(runs).toBe(10);
  });
});

test('a subject that skips every input with fc.pre is refused, and not blamed', () => {
  const skipping = (test) => Reduction.count().completing((n) => fc.pre(test(n)) ?? n);
  expect(
    errorOf(() =>
      checkReduction(
        skipping(() => false),
        int,
        short,
      ),
    ),
  ).toMatchObject(REFUSED);
  expect(
    checkReduction(
      skipping((n) => n !== 5),
      int,
      short,
    ),
  ).toBeUndefined();
});

describe('a check of collections', () => {
  test.each([
    ['AsyncEductions', AsyncEduction.from([1]), 'checkAsyncCollection'],
    ['promises', Promise.resolve(Eduction.of(1)), 'checkAsyncCollection'],
    ['arrays', [1], 'Collections or Enumerables'],
  ])('refuses %s', (_, value, advice) =>
    expect(errorOf(() => checkCollection(fc.constant(value)))).toMatchObject({
      ...REFUSED,
      message: expect.stringContaining(advice),
    }),
  );

  test('that is async points to the other', () =>
    expect(checkAsyncCollection(fc.constant(Eduction.of(1)))).rejects.toThrow(
      'use checkCollection',
    ));

  test('reports a collection as it was before a run used it up', () => {
    const queue = (items) => ({ items, elements: () => items.splice(0) });
    expect(errorOf(() => checkCollection(fc.array(int).map(queue))).counterexample.items).toEqual([
      0,
    ]);
  });
});

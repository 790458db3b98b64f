import { AsyncEduction, Bag, Collection, Eduction, Reduction, Transducer } from 'eduction';
import { describe, expect, test, vi } from 'vitest';
import { watched } from '../support/sources.js';

const isOdd = (x) => x % 2 === 1;
const square = (x) => x * x;

test('each flip of the coin fills a new bag', () => {
  const coin = Transducer.replace(['heads', 'tails'])
    .from(Transducer.map((x) => Math.floor(x * 2)))
    .from(Eduction.generate(Math.random));
  const flip = Reduction.into(Bag).take(1000);
  const [a, b] = [flip.from(coin), flip.from(coin)];
  expect([a === b, a.occurrencesOf('heads') + a.occurrencesOf('tails'), b.size]).toEqual([
    false,
    1000,
    1000,
  ]);
});

test("a reduction's methods add their step nearer the source, and change nothing", () => {
  const sum = Reduction.sum();
  expect([sum.map(square).take(2).filter(isOdd).from([1, 2, 3, 5]), sum.from([1, 2])]).toEqual([
    10, 3,
  ]);
  expect(sum.completing(square).completing(String).from([1, 2])).toBe('9');
});

test('statics work apart from their class', () => {
  const [{ of }, { map }, { sum }] = [Eduction, Transducer, Reduction];
  expect(of(1, 2).pipe(map(square)).into(sum())).toBe(5);
});

test('a custom step may be an instance of a class, or spread the next step', () => {
  class Numbering {
    #count = 0;
    constructor(next) {
      this.next = next;
    }
    start() {
      throw new Error('Not part of the protocol.');
    }
    step(acc) {
      return this.next.step(acc, this.#count++);
    }
  }
  const t = Transducer.create((next) => new Numbering(next))
    .pipe(Transducer.create((next) => ({ ...next })))
    .chunk(2);
  expect([t.from('abc').toArray(), [...t.from('abc')]]).toEqual([
    [[0, 1], [2]],
    [[0, 1], [2]],
  ]);
});

test('a custom step that emits until it is stopped may be iterated', () => {
  const forever = Transducer.create((next) => ({
    step(acc, x) {
      for (;;) {
        const result = next.step(acc, x);
        if (result !== acc) return result;
      }
    },
  }));
  expect([...forever.take(3).from([7])]).toEqual([7, 7, 7]);
});

describe('printing', () => {
  test.each(
    [
      [Eduction.range(1, 11).filter(isOdd), 'Eduction(range(1, 11) -> filter(isOdd))'],
      [
        Eduction.from(new Set()).pluck('a').union([]).cache().cycle(2),
        'Eduction(Set -> pluck("a") -> union() -> cache() -> cycle(2))',
      ],
      [Eduction.from('x'.repeat(50)).map((x) => x), `Eduction("${'x'.repeat(40)}…" -> map(fn))`],
      [Eduction.repeat(Object.create(null), 2), 'Eduction(repeat(Object, 2))'],
      [Transducer.identity(), 'Transducer()'],
      [Reduction.sum(square).filter(isOdd), 'Reduction(filter(isOdd) -> sum(square))'],
      [Reduction.into(Bag).take(1000), 'Reduction(take(1000) -> into(Bag))'],
      [
        AsyncEduction.from([1]).map(square, { concurrency: 2 }).debounce(5),
        'AsyncEduction(Array(1) -> map(square) -> debounce(5))',
      ],
    ].map(([object, text]) => [text, object]),
  )('%s', (text, object) => expect(String(object)).toBe(text));

  test('explain', () => {
    const r = Transducer.filter(isOdd)
      .sort()
      .union([])
      .into(Reduction.sum((x, i) => x * i));
    expect(r.explain().split('\n').slice(1)).toEqual([
      '  filter(isOdd): compiles',
      '  sort(): does not compile; buffers; prevents a fold: depends on position or history',
      '  union(): does not compile; buffers; prevents a fold: depends on position or history',
      '  sum(fn): compiles; prevents a fold: has a callback that declares the index parameter (if it needs none, write (x) => f(x))',
    ]);
  });
});

describe('a collection', () => {
  class Shelf extends Collection {
    source = 'mine';
    steps = 'mine';
    pipeline = 'mine';
    calls = 0;
    *elements() {
      this.calls++;
      yield* [1, 2, 3];
    }
    filter() {
      return 'mine';
    }
    find() {
      return 'mine';
    }
    toString() {
      return 'mine';
    }
  }

  test('keeps its own names, and is asked for its elements on each run', () => {
    const shelf = new Shelf();
    const odd = shelf.select(isOdd);
    expect([
      shelf.calls,
      odd.toArray(),
      [...odd],
      shelf.detect(isOdd),
      Reduction.sum().from(shelf),
      shelf.calls,
    ]).toEqual([0, [1, 3], [1, 3], 1, 6, 4]);
    expect([Object.keys(shelf), shelf.explain()]).toEqual([
      ['source', 'steps', 'pipeline', 'calls'],
      'Eduction(Shelf)',
    ]);
    expect([odd instanceof Eduction, odd instanceof Collection]).toEqual([true, true]);
  });

  test("answers Smalltalk's protocol", () => {
    const shelf = new Shelf();
    const log = [];
    shelf.do(
      (x) => log.push(x),
      () => log.push('-'),
    );
    shelf.do((x, i) => log.push(x * i));
    expect(log.join('')).toBe('1-2-3026');
    expect([
      shelf.inject('', (a, x) => a + x),
      shelf.allSatisfy(isOdd),
      shelf.anySatisfy(isOdd),
      shelf.noneSatisfy(isOdd),
      shelf.occurrencesOf(2),
    ]).toEqual(['123', false, true, false, 1]);
    const ifNone = vi.fn(() => 'none');
    expect([
      Eduction.of(undefined).detect(() => true, ifNone),
      shelf.detect(() => false, ifNone),
      ifNone.mock.calls.length,
    ]).toEqual([undefined, 'none', 1]);
    expect(shelf.indexed().reduceKeyed((sum, k, v) => sum + k * v, 0)).toBe(8);
  });
});

test('a cursor peeks, moves and closes', () => {
  const naturals = watched();
  const cursor = Eduction.from(naturals).cursor();
  expect([
    cursor.peek(),
    cursor.peek(),
    cursor.moveNext(),
    cursor.current,
    cursor.peek(),
    cursor.current,
  ]).toEqual([0, 0, true, 0, 1, 0]);
  cursor[Symbol.dispose]();
  expect([cursor.moveNext(), cursor.peek(), naturals.reads, naturals.closes]).toEqual([
    false,
    undefined,
    2,
    1,
  ]);
  expect(() => cursor.current).toThrow('moveNext');
});

test('an iterator inherits what the runtime gives iterators', () => {
  const shared = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
  expect(Object.prototype.isPrototypeOf.call(shared, Eduction.of(1)[Symbol.iterator]())).toBe(true);
});

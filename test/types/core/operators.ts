// Each step and drain: as a method, as a static, and on an async source.
import {
  AsyncEduction,
  type Bag,
  Eduction,
  Reduction,
  reduced,
  type Settled,
  Transducer,
} from 'eduction';
import { is } from './is.js';

const numbers = Eduction.of(1, 2, 3);
const pairs = Eduction.entries({ a: 1, b: 2 });

is<Eduction<number>>()(numbers.map((x) => x * 2));
is<Eduction<number>>()(numbers.pipe(Transducer.map((x) => x * 2)));
is<AsyncEduction<number>>()(numbers.toAsync().map((x) => x * 2));
is<Eduction<number>>()(numbers.filter((x) => x > 1));
is<Eduction<number>>()(numbers.pipe(Transducer.filter((x) => x > 1)));
is<Eduction<number>>()(numbers.reject((x) => x > 1));
is<Eduction<number>>()(numbers.pipe(Transducer.reject((x) => x > 1)));
is<Eduction<number>>()(numbers.tap((x) => x.toFixed()));
is<Eduction<number>>()(numbers.pipe(Transducer.tap((x) => x.toFixed())));
is<Eduction<number>>()(Eduction.of(1, null, 0).keep());
is<Eduction<number>>()(Eduction.of(1, null, 0).pipe(Transducer.keep()));
is<Eduction<number>>()(numbers.flatMap((x) => [x, -x]));
is<Eduction<number>>()(numbers.pipe(Transducer.flatMap((x) => [x, -x])));
is<AsyncEduction<number>>()(numbers.toAsync().flatMap((x) => [x, -x]));
is<Eduction<number | string | number[]>>()(Eduction.of([1], 'ab', [[2]]).flatten());
is<Eduction<number | string | number[]>>()(
  Eduction.of([1], 'ab', [[2]]).pipe(Transducer.flatten()),
);
is<Eduction<string>>()(numbers.replace(['no', 'yes']));
is<Eduction<string>>()(numbers.pipe(Transducer.replace(['no', 'yes'])));
is<Eduction<number>>()(Eduction.of({ id: 7 }).pluck('id'));
is<Eduction<number>>()(Eduction.of({ id: 7 }).pipe(Transducer.pluck('id')));
is<Eduction<string>>()(Eduction.of(1, 'a').ofType(String));
is<Eduction<string>>()(Eduction.of(1, 'a').pipe(Transducer.ofType(String)));
is<Eduction<Settled<string, bigint>>>()(Eduction.of('1').mapSettled((x) => BigInt(x)));
is<Eduction<Settled<string, bigint>>>()(
  Eduction.of('1').pipe(Transducer.mapSettled((x) => BigInt(x))),
);
is<AsyncEduction<Settled<string, bigint>>>()(
  Eduction.of('1')
    .toAsync()
    .mapSettled((x) => BigInt(x)),
);
is<Eduction<[string, number]>>()(pairs.mapKeys((k) => k + k));
is<Eduction<[string, number]>>()(pairs.pipe(Transducer.mapKeys((k) => k + k)));
is<Eduction<[string, number]>>()(pairs.mapValues((v) => v * 2));
is<Eduction<[string, number]>>()(pairs.pipe(Transducer.mapValues((v) => v * 2)));
is<Eduction<string>>()(pairs.keys());
is<Eduction<string>>()(pairs.pipe(Transducer.keys()));
is<Eduction<number>>()(pairs.values());
is<Eduction<number>>()(pairs.pipe(Transducer.values()));
is<Eduction<[number, string]>>()(Eduction.of('a', 'b').indexed(1));
is<Eduction<[number, string]>>()(Eduction.of('a', 'b').pipe(Transducer.indexed(1)));
is<Eduction<number>>()(numbers.take(2));
is<Eduction<number>>()(numbers.pipe(Transducer.take(2)));
is<Eduction<number>>()(numbers.takeWhile((x) => x < 2));
is<Eduction<number>>()(numbers.pipe(Transducer.takeWhile((x) => x < 2)));
is<Eduction<number>>()(numbers.takeUntil((x) => x > 1));
is<Eduction<number>>()(numbers.pipe(Transducer.takeUntil((x) => x > 1)));
is<Eduction<number>>()(numbers.takeNth(2));
is<Eduction<number>>()(numbers.pipe(Transducer.takeNth(2)));
is<Eduction<number>>()(numbers.takeLast(2));
is<Eduction<number>>()(numbers.pipe(Transducer.takeLast(2)));
is<Eduction<number>>()(numbers.drop(2));
is<Eduction<number>>()(numbers.pipe(Transducer.drop(2)));
is<Eduction<number>>()(numbers.dropWhile((x) => x < 2));
is<Eduction<number>>()(numbers.pipe(Transducer.dropWhile((x) => x < 2)));
is<Eduction<number>>()(numbers.dropNth(2));
is<Eduction<number>>()(numbers.pipe(Transducer.dropNth(2)));
is<Eduction<number>>()(numbers.dropLast(2));
is<Eduction<number>>()(numbers.pipe(Transducer.dropLast(2)));
is<Eduction<number>>()(numbers.slice(1, 2));
is<Eduction<number>>()(numbers.pipe(Transducer.slice(1, 2)));
is<Eduction<number>>()(numbers.dedupe());
is<Eduction<number>>()(numbers.pipe(Transducer.dedupe()));
is<Eduction<number>>()(numbers.distinct());
is<Eduction<number>>()(numbers.pipe(Transducer.distinct()));
is<Eduction<number>>()(numbers.sample(0.5, () => 0.2));
is<Eduction<number>>()(numbers.pipe(Transducer.sample(0.5, () => 0.2)));
is<Eduction<number>>()(numbers.scan((sum, x) => sum + x, 0));
is<Eduction<number>>()(numbers.pipe(Transducer.scan((sum, x) => sum + x, 0)));
is<Eduction<number>>()(numbers.interpose(0));
is<Eduction<number>>()(numbers.pipe(Transducer.interpose(0)));
is<Eduction<number[]>>()(numbers.chunk(2));
is<Eduction<number[]>>()(numbers.pipe(Transducer.chunk(2)));
is<Eduction<number[]>>()(numbers.window(2));
is<Eduction<number[]>>()(numbers.pipe(Transducer.window(2)));
is<Eduction<number[]>>()(numbers.chunkBy((x) => x > 1));
is<Eduction<number[]>>()(numbers.pipe(Transducer.chunkBy((x) => x > 1)));
is<Eduction<number>>()(numbers.batch(Reduction.sum().take(2)));
is<Eduction<number>>()(numbers.pipe(Transducer.batch(Reduction.sum().take(2))));
is<Eduction<number>>()(numbers.sort());
is<Eduction<number>>()(numbers.pipe(Transducer.sort()));
is<Eduction<string>>()(Eduction.of('a', 'bc').sortBy((s) => s.length, 'desc'));
is<Eduction<string>>()(Eduction.of('a', 'bc').pipe(Transducer.sortBy((s) => s.length, 'desc')));
is<Eduction<number>>()(numbers.reverse());
is<Eduction<number>>()(numbers.pipe(Transducer.reverse()));
is<Eduction<number>>()(numbers.concat([2], [3]));
is<Eduction<number>>()(numbers.pipe(Transducer.concat([2], [3])));
is<AsyncEduction<number>>()(numbers.toAsync().concat([2], [3]));
is<Eduction<number>>()(numbers.prepend([1], [2]));
is<Eduction<number>>()(numbers.pipe(Transducer.prepend([1], [2])));
is<Eduction<[number, string]>>()(numbers.zip('ab'));
is<Eduction<[number, string]>>()(numbers.pipe(Transducer.zip('ab')));
is<AsyncEduction<[number, string]>>()(numbers.toAsync().zip('ab'));
is<Eduction<number | string>>()(numbers.interleave('ab'));
is<Eduction<number | string>>()(numbers.pipe(Transducer.interleave('ab')));
is<Eduction<number>>()(numbers.union([2, 3]));
is<Eduction<number>>()(numbers.pipe(Transducer.union([2, 3])));
is<AsyncEduction<number>>()(numbers.toAsync().union([2, 3]));
is<Eduction<number>>()(numbers.intersection([3, 1]));
is<Eduction<number>>()(numbers.pipe(Transducer.intersection([3, 1])));
is<Eduction<number>>()(numbers.difference([3, 1]));
is<Eduction<number>>()(numbers.pipe(Transducer.difference([3, 1])));
is<Eduction<[number, string]>>()(
  numbers.innerJoin(
    ['a'],
    (n) => n,
    (s) => s.length,
  ),
);
is<Eduction<[number, string]>>()(
  numbers.pipe(
    Transducer.innerJoin(
      ['a'],
      (n) => n,
      (s) => s.length,
    ),
  ),
);
is<Eduction<[number, string | undefined]>>()(
  numbers.leftJoin(
    ['a'],
    (n) => n,
    (s) => s.length,
  ),
);
is<Eduction<[number, string | undefined]>>()(
  numbers.pipe(
    Transducer.leftJoin(
      ['a'],
      (n) => n,
      (s) => s.length,
    ),
  ),
);
is<AsyncEduction<[number, string | undefined]>>()(
  numbers.toAsync().leftJoin(
    ['a'],
    (n) => n,
    (s) => s.length,
  ),
);
is<Eduction<[number, number]>>()(numbers.byKey((x) => x % 2, Transducer.take(1)));
is<Eduction<[number, number]>>()(numbers.pipe(Transducer.byKey((x) => x % 2, Transducer.take(1))));
is<Eduction<number | number[]>>()(numbers.multiplex(Transducer.take(1), Transducer.chunk(2)));
is<Eduction<number | number[]>>()(
  numbers.pipe(Transducer.multiplex(Transducer.take(1), Transducer.chunk(2))),
);
is<Eduction<string>>()(Eduction.of('a\r', '\nb', 'c').lines());
is<Eduction<string>>()(Eduction.of('a\r', '\nb', 'c').pipe(Transducer.lines()));
is<Eduction<number>>()(numbers.collect((x) => x * 2));
is<Eduction<number>>()(numbers.pipe(Transducer.collect((x) => x * 2)));
is<Eduction<number>>()(numbers.select((x) => x > 1));
is<Eduction<number>>()(numbers.pipe(Transducer.select((x) => x > 1)));
is<Eduction<number>>()(numbers.flatCollect((x) => [x, -x]));
is<Eduction<number>>()(numbers.pipe(Transducer.flatCollect((x) => [x, -x])));

is<Set<number>>()(numbers.into(Set));
is<Set<number>>()(numbers.into(Reduction.into(Set)));
is<Promise<Set<number>>>()(numbers.toAsync().into(Set));
is<number[]>()(numbers.toArray());
is<number[]>()(numbers.into(Reduction.toArray()));
is<Set<number>>()(numbers.toSet());
is<Set<number>>()(numbers.into(Reduction.toSet()));
is<Bag<number>>()(numbers.toBag());
is<Bag<number>>()(numbers.into(Reduction.toBag()));
is<Map<string, number>>()(pairs.toMap());
is<Map<string, number>>()(pairs.into(Reduction.toMap()));
is<Promise<Map<string, number>>>()(pairs.toAsync().toMap());
is<Record<string, number>>()(pairs.toObject());
is<Record<string, number>>()(pairs.into(Reduction.toObject()));
is<string>()(numbers.join('-'));
is<string>()(numbers.into(Reduction.join('-')));
is<number>()(numbers.count((x) => x > 1));
is<number>()(numbers.into(Reduction.count((x) => x > 1)));
is<number>()(Eduction.of(1, null, 3).sum());
is<number>()(Eduction.of(1, null, 3).into(Reduction.sum()));
is<number>()(numbers.product());
is<number>()(numbers.into(Reduction.product()));
is<number | undefined>()(numbers.mean());
is<number | undefined>()(numbers.into(Reduction.mean()));
is<number | undefined>()(numbers.min());
is<number | undefined>()(numbers.into(Reduction.min()));
is<number | undefined>()(numbers.max());
is<number | undefined>()(numbers.into(Reduction.max()));
is<string | undefined>()(Eduction.of('ab', 'c').minBy((s) => s.length));
is<string | undefined>()(Eduction.of('ab', 'c').into(Reduction.minBy((s) => s.length)));
is<string | undefined>()(Eduction.of('ab', 'c').maxBy((s) => s.length));
is<string | undefined>()(Eduction.of('ab', 'c').into(Reduction.maxBy((s) => s.length)));
is<number[]>()(numbers.largest(2));
is<number[]>()(numbers.into(Reduction.largest(2)));
is<number[]>()(numbers.smallest(2));
is<number[]>()(numbers.into(Reduction.smallest(2)));
is<number | undefined>()(numbers.first());
is<number | undefined>()(numbers.into(Reduction.first()));
is<number | undefined>()(numbers.last());
is<number | undefined>()(numbers.into(Reduction.last()));
is<number | undefined>()(numbers.at(-1));
is<number | undefined>()(numbers.into(Reduction.at(-1)));
is<number | undefined>()(numbers.find((x) => x > 1));
is<number | undefined>()(numbers.into(Reduction.find((x) => x > 1)));
is<Promise<number | undefined>>()(numbers.toAsync().find((x) => x > 1));
is<number | undefined>()(numbers.findLast((x) => x < 3));
is<number | undefined>()(numbers.into(Reduction.findLast((x) => x < 3)));
is<number>()(numbers.bisect((x) => x > 1));
is<number>()(numbers.into(Reduction.bisect((x) => x > 1)));
is<number>()(numbers.findIndex((x) => x > 1));
is<number>()(numbers.into(Reduction.findIndex((x) => x > 1)));
is<boolean>()(numbers.some((x) => x > 2));
is<boolean>()(numbers.into(Reduction.some((x) => x > 2)));
is<boolean>()(numbers.every((x) => x > 2));
is<boolean>()(numbers.into(Reduction.every((x) => x > 2)));
is<boolean>()(numbers.includes(2));
is<boolean>()(numbers.into(Reduction.includes(2)));
is<boolean>()(numbers.isEmpty());
is<boolean>()(numbers.into(Reduction.isEmpty()));
is<Map<number, number>>()(numbers.groupBy((x) => x % 2, Reduction.sum()));
is<Map<number, number>>()(numbers.into(Reduction.groupBy((x) => x % 2, Reduction.sum())));
is<Map<number, number>>()(numbers.countBy((x) => x % 2));
is<Map<number, number>>()(numbers.into(Reduction.countBy((x) => x % 2)));
is<[number[], number[]]>()(numbers.partition((x) => x > 1));
is<[number[], number[]]>()(numbers.into(Reduction.partition((x) => x > 1)));
is<void>()(numbers.forEach((x) => x.toFixed()));
is<void>()(numbers.into(Reduction.forEach((x) => x.toFixed())));
is<Promise<void>>()(numbers.toAsync().forEach((x) => x.toFixed()));
is<Eduction<number[]>>()(numbers.splitOn((x) => x > 1));
is<Eduction<number[]>>()(Eduction.of(1, null).splitOn((x): x is null => x === null));
is<Eduction<number[]>>()(numbers.pipe(Transducer.splitOn((x) => x > 1)));
is<Transducer<number, number[]>>()(Transducer.take(9).splitOn((x: number) => x > 1));
is<Eduction<number[]>>()(numbers.chunkWhile((a, b) => a < b));
is<Eduction<number[]>>()(numbers.pipe(Transducer.chunkWhile((a, b) => a < b)));
is<Transducer<number, number[]>>()(Transducer.take(9).chunkWhile((a: number, b: number) => a < b));
is<Eduction<number[]>>()(numbers.window(2, 1, { partial: true }));
is<Eduction<number | string>>()(numbers.ifEmpty(['none']));
is<Eduction<number | string>>()(numbers.pipe(Transducer.ifEmpty(['none'])));
is<AsyncEduction<number>>()(numbers.toAsync().ifEmpty(async () => [0]));
is<Eduction<[number | undefined, string | undefined]>>()(numbers.zipLongest('ab'));
is<Eduction<[number | undefined, string | undefined]>>()(numbers.pipe(Transducer.zipLongest('ab')));
is<Eduction<[number | undefined, string | undefined]>>()(Eduction.zipLongest(numbers, 'ab'));
is<AsyncEduction<[number | undefined, string | undefined]>>()(
  AsyncEduction.zipLongest(numbers, 'ab'),
);
is<Eduction<[number, string]>>()(numbers.zipExact('ab'));
is<Eduction<[number, string]>>()(numbers.pipe(Transducer.zipExact('ab')));
is<Eduction<[number, string]>>()(Eduction.zipExact(numbers, 'ab'));
is<AsyncEduction<[number, string]>>()(AsyncEduction.zipExact(numbers, 'ab'));
is<Eduction<number>>()(numbers.mergeSorted([2], (x) => -x));
is<Eduction<number>>()(numbers.pipe(Transducer.mergeSorted([2])));
is<Transducer<number, number>>()(Transducer.mergeSorted([2], (x) => -x));
is<Eduction<number>>()(numbers.shuffled());
is<Eduction<number>>()(numbers.pipe(Transducer.shuffled(Math.random)));

const people = Eduction.of({ id: 1, name: 'Ada' });
type Person = { id: number; name: string };
is<Eduction<Person>>()(people.union(people, (p) => p.id));
is<Eduction<Person>>()(people.intersection([{ id: 1 }], (p) => p.id));
is<Eduction<Person>>()(people.difference([{ id: 1 }], (p) => p.id));
is<Eduction<Person>>()(people.pipe(Transducer.union(people, (p) => p.id)));
is<Eduction<Person>>()(people.pipe(Transducer.difference([{ id: 1 }], (p) => p.id)));

is<Map<number, Person>>()(people.toMap((p) => p.id));
is<Map<number, string>>()(
  people.toMap(
    (p) => p.id,
    (p) => p.name,
  ),
);
is<Map<number, Person>>()(people.into(Reduction.toMap((p) => p.id)));
is<Record<string, number>>()(
  people.toObject(
    (p) => p.name,
    (p) => p.id,
  ),
);
is<Record<string, Person>>()(people.into(Reduction.toObject((p) => p.name)));

is<Person>()(people.exactlyOne());
is<Person>()(people.into(Reduction.exactlyOne()));

is<boolean>()(people.hasEqualElements([{ id: 1 }], (p) => p.id));
is<boolean>()(numbers.into(Reduction.hasEqualElements([1])));
is<Promise<boolean>>()(numbers.toAsync().hasEqualElements('ab'));

is<Eduction<Person>>()(people.sortBy((p) => p.name, { collator: new Intl.Collator('sv') }));

is<Eduction<number[]>>()(Eduction.combinations(numbers, 2));
is<Eduction<string[]>>()(Eduction.permutations('abc'));

is<Eduction<number>>()(numbers.cursor().rest());

is<AsyncEduction<number>>()(
  AsyncEduction.iterate(Promise.resolve(1), async (n) => (n > 9 ? reduced() : n + 1)),
);
is<AsyncEduction<number>>()(AsyncEduction.iterate(1, (n) => n + 1));
is<AsyncEduction<number | string>>()(numbers.toAsync().recover(async () => ['none']));
is<AsyncEduction<number>>()(numbers.toAsync().prefetch(2).cache().take(1));

const lengthOf = (s: string) => s.length;
is<Eduction<number>>()(numbers.semiJoin(['a'], (n) => n, lengthOf));
is<Eduction<number>>()(numbers.pipe(Transducer.antiJoin(['a'], (n: number) => n, lengthOf)));
is<Eduction<[number, string | undefined] | [undefined, string]>>()(
  numbers.fullJoin(['a'], (n) => n, lengthOf),
);

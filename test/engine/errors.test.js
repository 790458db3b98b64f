// Bad input is refused when the method is called, with a code, the method's name and the cure.
import { AsyncEduction, Bag, Channel, configure, Eduction, Reduction, Transducer } from 'eduction';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../support/sources.js';

const e = Eduction.of(1, 2);
const later = e.toAsync();
const stream = async function* () {};
const yes = async () => true;
const rejecting = () => Promise.reject(new Error('unseen'));

function expectError(error, name, code, message) {
  expect(error).toMatchObject({
    name,
    code: `EDUCTION_${code}`,
    message: expect.stringMatching(message),
  });
}

test.each(
  'map filter reject tap keep flatMap mapSettled mapKeys mapValues takeWhile takeUntil dropWhile dedupe distinct scan chunkBy sort sortBy ofType collect select flatCollect count sum product mean min max minBy maxBy find findLast findIndex some every groupBy countBy partition forEach reduce reduceKeyed do detect allSatisfy anySatisfy noneSatisfy'.split(
    ' ',
  ),
)('%s wants a function', (name) => {
  expectError(
    thrownBy(() => e[name]('id')),
    'TypeError',
    'BAD_ARGUMENT',
    `^${name}: expected a function, but got "id"`,
  );
});

describe.each([
  'take',
  'drop',
  'takeLast',
  'dropLast',
  'slice',
  'flatten',
  'cycle',
  'largest',
  'smallest',
])('the count of %s', (name) => {
  test.each([-1, NaN, -Infinity])('may not be %d', (n) =>
    expectError(
      thrownBy(() => e[name](n)),
      'RangeError',
      'BAD_ARGUMENT',
      `^${name}: .*${n}`,
    ),
  );
  test('may not be text', () =>
    expectError(
      thrownBy(() => e[name]('1')),
      'TypeError',
      'BAD_ARGUMENT',
      `^${name}: `,
    ));
  test('is truncated', () =>
    expect([[...e[name](1.9)], [...e[name](-0.5)]]).toEqual([[...e[name](1)], [...e[name](0)]]));
});

test.each(['chunk', 'window', 'takeNth', 'dropNth'])(
  'the size of %s is a positive integer',
  (name) => {
    for (const n of [0, -1, 1.5, NaN, Infinity])
      expectError(
        thrownBy(() => e[name](n)),
        'RangeError',
        'BAD_ARGUMENT',
        `^${name}: .*positive integer`,
      );
  },
);

test.each([
  [() => Eduction.from({ a: 1 }), 'BAD_SOURCE', /Eduction\.entries/],
  [() => Eduction.from(null), 'BAD_SOURCE', /^from: .* null\.$/],
  [() => AsyncEduction.from(7), 'BAD_SOURCE', /7/],
  [() => Eduction.from({ next: () => 1 }).count(), 'BAD_SOURCE', /value, done/],
  [() => Eduction.from({ next: yes }).count(), 'BAD_SOURCE', /AsyncEduction/],
  [() => Eduction.from(stream()), 'ASYNC_SOURCE', /AsyncEduction\.from/],
  [() => Eduction.from(new ReadableStream()), 'ASYNC_SOURCE', /AsyncEduction\.from/],
  [() => Transducer.take(1).from(stream).count(), 'ASYNC_SOURCE', /AsyncEduction\.from/],
  [() => Reduction.sum().from(rejecting), 'ASYNC_SOURCE', /AsyncEduction\.from/],
  [() => e.flatMap(() => 'ab').count(), 'BAD_SOURCE', /^flatMap: .*\[text\]/],
  [() => e.flatMap(() => 1).count(), 'BAD_SOURCE', /^flatMap: /],
  ...['concat', 'prepend', 'union', 'intersection', 'difference'].map((name) => [
    () => e[name]('ab'),
    'BAD_SOURCE',
    `^${name}: .*"ab"`,
  ]),
  [() => Eduction.concat('ab'), 'BAD_SOURCE', /^concat: /],
  [() => AsyncEduction.merge('ab'), 'BAD_SOURCE', /^merge: /],
  ...['min', 'max', 'sort'].map((name) => [
    () => e[name]((x) => x),
    'BAD_ARGUMENT',
    `Use ${name}By`,
  ]),
  [() => e.filter(rejecting).count(), 'UNAWAITED_PROMISE', /^filter: .*AsyncEduction's filter/],
  [() => e.every(yes), 'UNAWAITED_PROMISE', /AsyncEduction's every/],
  ...['takeWhile', 'takeUntil', 'dropWhile', 'reject'].map((name) => [
    () => e[name](yes).count(),
    'UNAWAITED_PROMISE',
    `^${name}: `,
  ]),
  ...['count', 'find', 'findLast', 'findIndex', 'some', 'partition', 'detect'].map((name) => [
    () => e[name](yes),
    'UNAWAITED_PROMISE',
    `^${name}: `,
  ]),
  [() => Eduction.create(yes).count(), 'UNAWAITED_PROMISE', /^create: .*async generator/],
  [() => Reduction.of((xs) => xs, []), 'SHARED_STATE', /\(\) => \[\]/],
  [() => e.scan((xs) => xs, {}), 'SHARED_STATE', /factory/],
  [() => e.groupBy(String, Reduction.into([])), 'SHARED_STATE', /^groupBy: .*class/],
  [() => e.batch(Reduction.fuse([Reduction.into(new Set())])), 'SHARED_STATE', /^batch: /],
  [() => e.fold(Reduction.into([])), 'NOT_FOLDABLE', /existing collection/],
  [() => e.fold(Reduction.of((a) => a, 0)), 'NOT_FOLDABLE', /of\(fn\) has no combiner/],
  [() => e.fold(Reduction.sum().take(1)), 'NOT_FOLDABLE', /take\(1\) depends on position/],
  [() => e.fold(Reduction.sum().map(JSON.parse)), 'NOT_FOLDABLE', /map\(parse\).*\(x\) => f\(x\)/],
  [
    () => e.fold(Reduction.groupBy(String, Reduction.sum().dedupe())),
    'NOT_FOLDABLE',
    /groupBy.*dedupe/,
  ],
  [
    () =>
      Reduction.sum()
        .from(Transducer.create((next) => next, { name: 'mine' }))
        .partial([]),
    'NOT_FOLDABLE',
    /mine\(\) is not marked stateless/,
  ],
  [() => Eduction.of('1').sum(), 'BAD_ELEMENT', /^sum: .*"1"/],
  [() => Eduction.of(1n).mean(), 'BAD_ELEMENT', /^mean: .*1n/],
  [() => Eduction.of(true).product(), 'BAD_ELEMENT', /^product: .*true/],
  [() => Eduction.of('ab').toMap(), 'BAD_ELEMENT', /^toMap: .*entry/],
  [() => Eduction.of(null).pluck('id').count(), 'BAD_ELEMENT', /^pluck: .*"id".*null/],
  [() => Eduction.of(Buffer.alloc(1)).lines().count(), 'BAD_ELEMENT', /decode bytes/],
  [() => e.into(Reduction.facet(Reduction.sum())), 'BAD_ELEMENT', /^facet: /],
  [() => Eduction.empty().reduce(Math.max), 'NOT_FOUND', /seed/],
  [() => e.cursor().current, 'NOT_FOUND', /moveNext/],
  [() => e.batch(Reduction.sum().take(0)).count(), 'BAD_ARGUMENT', /^batch: /],
  [() => e.map(String, { concurrency: 2 }), 'BAD_ARGUMENT', /toAsync/],
  [() => e.pipe(Reduction.sum()), 'BAD_ARGUMENT', /^pipe: expected a Transducer/],
  [() => e.groupBy(String, Transducer.take(1)), 'BAD_ARGUMENT', /a Reduction/],
  [() => e.into({}), 'BAD_ARGUMENT', /Object/],
  [() => e.into(() => {}), 'BAD_ARGUMENT', /forEach/],
  [() => e.into(new WritableStream()), 'BAD_ARGUMENT', /AsyncEduction/],
  [() => e.pluck({}), 'BAD_ARGUMENT', /property key/],
  [() => e.replace('ab'), 'BAD_ARGUMENT', /a Map/],
  [() => e.join(1), 'BAD_ARGUMENT', /a string/],
  [() => e.fold(Reduction.sum(), 4), 'BAD_ARGUMENT', /options/],
  [() => Eduction.entries(new Map()), 'BAD_ARGUMENT', /Eduction\.from/],
  [() => Reduction.fuse(Reduction.sum()), 'BAD_ARGUMENT', /record or an array/],
  [() => Reduction.fuse(new Map()), 'BAD_ARGUMENT', /record or an array/],
  [() => Reduction.create({ step() {} }), 'BAD_ARGUMENT', /init/],
  [() => Reduction.sum().finish(3), 'BAD_ARGUMENT', /state, stopped/],
  [
    () =>
      Transducer.create(() => ({}))
        .from([])
        .count(),
    'BAD_ARGUMENT',
    /step/,
  ],
  [() => Transducer.take(1).transform(), 'BAD_ARGUMENT', /^transform: /],
  [() => later.withSignal(new AbortController()), 'BAD_ARGUMENT', /AbortSignal/],
  [() => later.map(String, { ordered: 'no' }), 'BAD_ARGUMENT', /true or false/],
  [() => new Channel({ transducer: String }), 'BAD_ARGUMENT', /Transducer/],
])('a TypeError: %s', (action, code, message) =>
  expectError(thrownBy(action), 'TypeError', code, message),
);

test.each([
  [() => Eduction.range(0, 1, 0), 'BAD_ARGUMENT', /other than 0/],
  [() => Eduction.range(NaN), 'BAD_ARGUMENT', /end/],
  [() => Eduction.range(-Infinity, 0), 'BAD_ARGUMENT', /start/],
  [() => Eduction.tree(0, String, 'in'), 'BAD_ARGUMENT', /"pre" or "post" or "breadth"/],
  [() => e.sortBy(String, 'down'), 'BAD_ARGUMENT', /"asc" or "desc"/],
  [() => e.sample(1.5), 'BAD_ARGUMENT', /from 0 to 1/],
  [() => e.window(2, 0), 'BAD_ARGUMENT', /stride/],
  [() => e.at(NaN), 'BAD_ARGUMENT', /index/],
  [() => e.fold(Reduction.sum(), { chunkSize: 0 }), 'BAD_ARGUMENT', /chunkSize/],
  [() => later.map(String, { concurrency: 0 }), 'BAD_ARGUMENT', /concurrency/],
  [() => later.debounce(2 ** 31), 'BAD_ARGUMENT', /milliseconds/],
  [() => new Bag().add(1, -1), 'BAD_ARGUMENT', /times/],
  [() => configure({ compile: 'yes' }), 'BAD_ARGUMENT', /"auto" or "never" or "always"/],
  [() => Eduction.of('toString').replace({}).count(), 'NOT_FOUND', /"toString".*fallback/],
  [() => e.detect(() => false), 'NOT_FOUND', /ifNone/],
])('a RangeError: %s', (action, code, message) =>
  expectError(thrownBy(action), 'RangeError', code, message),
);

test.each([
  [() => later.pipe(Transducer.tap(rejecting)).count(), /AsyncEduction's tap/],
  [() => later.into(Reduction.forEach(yes)), /AsyncEduction's forEach/],
  [() => later.groupBy(String, Reduction.forEach(yes)), /AsyncEduction's forEach/],
  [() => later.pipe(Transducer.filter(yes)).count(), /AsyncEduction's filter/],
  [() => later.takeWhile(yes).count(), /^takeWhile: /],
])('an async run refuses a promise that it would not await: %s', async (action, message) => {
  expectError(await action().catch((error) => error), 'TypeError', 'UNAWAITED_PROMISE', message);
});

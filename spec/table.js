// The one table of operators. Every law, and every way of running, is checked on every row.
//
//   args       an arbitrary for each argument
//   model      the meaning, on plain arrays
//   prepare    makes any element into one that the operator takes
//   length     the only length of input that it takes: the input is cut or padded to this
//   early      what it has emitted before it completes, if that is not all
//   mayStop    for a step: it may stop of its own accord, before the input ends
//   stateless  for a step: whether it may be folded, given callbacks that declare no index
import { Bag, Reduction, reduced, Transducer } from 'eduction';
import fc from 'fast-check';
import {
  callbacks,
  comparator,
  count,
  element,
  equalByValue,
  expander,
  key,
  made,
  mapper,
  num,
  optional,
  predicate,
  rank,
  size,
  source,
  sourceOf,
} from './support/values.js';

const same = (a, b) => [a].includes(b);
const missing = (x) => x === null || x === undefined;
const identity = (x) => x;

/** The keys of some elements. Those that are equal by value become the first of their kind. */
function keysOf(xs, by = identity, isByValue = by.isByValue) {
  const keys = xs.map(by);
  return isByValue ? keys.map((k) => keys.find((other) => equalByValue(k, other))) : keys;
}

/** The same for two lists, whose keys are compared with each other. */
function keysOfBoth(xs, ys, left = identity, right = left) {
  const keys = keysOf(
    [...xs.map(left), ...ys.map(right)],
    identity,
    left.isByValue || right.isByValue,
  );
  return [keys.slice(0, xs.length), keys.slice(xs.length)];
}

const unique = (xs, by) =>
  keysOf(xs, by).flatMap((k, i, keys) => (keys.slice(0, i).includes(k) ? [] : [xs[i]]));
const firstFailing = (xs, p) => (xs.every(p) ? xs.length : xs.findIndex((x, i) => !p(x, i)));
const starts = (length, stride) =>
  Array.from({ length: Math.ceil(length / stride) }, (_, i) => i * stride);
const chunks = (xs, n) => starts(xs.length, n).map((i) => xs.slice(i, i + n));
const whole = (xs, n) => chunks(xs, n).filter((chunk) => chunk.length === n);
const windows = (xs, n, stride = 1, { partial } = {}) =>
  starts(xs.length, stride)
    .map((i) => xs.slice(i, i + n))
    .filter((w) => partial || w.length === n);
const rounds = (...lists) =>
  starts(Math.min(...lists.map((xs) => xs.length)), 1).map((i) => lists.map((xs) => xs[i]));
const padded = (...lists) =>
  starts(Math.max(...lists.map((xs) => xs.length)), 1).map((i) => lists.map((xs) => xs[i]));
const nothing = () => [];
const toEntry = (x) => [num(x) % 2 ? '__proto__' : num(x), x];
const toNumber = (x) => (missing(x) ? x : num(x));
const present = (xs, by = (x) => x) => xs.map(by).filter((x) => !missing(x));
const unordered = (x) => missing(x) || Number.isNaN(x);

function runsBy(xs, by) {
  const keys = keysOf(xs, by);
  const cuts = keys.flatMap((k, i) => (i === 0 || !same(k, keys[i - 1]) ? [i] : []));
  return cuts.map((start, i) => xs.slice(start, cuts[i + 1]));
}

function pieces(xs, p) {
  const cuts = [-1, ...xs.flatMap((x, i) => (p(x, i) ? [i] : []))];
  return xs.length === 0 ? [] : cuts.map((cut, i) => xs.slice(cut + 1, cuts[i + 1]));
}

function neighbours(xs, p) {
  const cuts = xs.flatMap((x, i) => (i > 0 && p(xs[i - 1], x) ? [] : [i]));
  return cuts.map((start, i) => xs.slice(start, cuts[i + 1]));
}

/** `[key, side, element]`, in order. A stable sort of both lists is their stable merge. */
const merged = (xs, ys, by) =>
  [xs, ys]
    .flatMap((list, side) => list.map((x, i) => [by(x, i), side, x]))
    .sort(([a], [b]) => a - b);

function groups(xs, by) {
  const keys = keysOf(xs, by);
  return unique(keys).map((k) => [k, xs.filter((_, i) => same(keys[i], k))]);
}

/** The elements with a key, by key. */
function ranked(xs, by = (x) => x, sign = 1) {
  const pairs = xs.map((x, i) => [by(x, i), x]).filter(([k]) => !missing(k));
  return pairs.sort(([a], [b]) => sign * (a - b)).map(([, x]) => x);
}

function extreme(xs, sign, compare = (a, b) => a - b) {
  return xs.includes(NaN) ? NaN : present(xs).sort((a, b) => sign * compare(a, b))[0];
}

function members(wanted, xs, ys, by) {
  const [keys, others] = keysOfBoth(xs, ys, by);
  const isFirst = (i) => !keys.slice(0, i).includes(keys[i]);
  return xs.filter((_, i) => isFirst(i) && others.includes(keys[i]) === wanted);
}

function join(xs, ys, left, right, miss) {
  const [leftKeys, keys] = keysOfBoth(xs, ys, left, right);
  return xs.flatMap((x, i) => {
    const k = leftKeys[i];
    const matches = ys.filter((_, j) => !missing(k) && same(keys[j], k));
    return (matches.length > 0 ? matches : miss).map((y) => [x, y]);
  });
}

function withMatch(xs, ys, left, right, wanted) {
  const [leftKeys, keys] = keysOfBoth(xs, ys, left, right);
  return xs.filter((_, i) => (!missing(leftKeys[i]) && keys.includes(leftKeys[i])) === wanted);
}

/** Inner transducers: what each emits for the input so far, and what it adds on completing. */
const branch = fc
  .constantFrom(
    { t: () => Transducer.take(2), early: (xs) => xs.slice(0, 2), flush: nothing },
    {
      t: () => Transducer.chunk(2),
      early: (xs) => whole(xs, 2),
      flush: (xs) => (xs.length % 2 ? [xs.slice(-1)] : []),
    },
    {
      t: (probe) => Transducer.flatMap(probe.spy((x, i) => [x, i])),
      early: (xs) => xs.flatMap((x, i) => [x, i]),
      flush: nothing,
    },
  )
  .map(({ t, early, flush }) =>
    made(String(t), (probe) => Object.assign(t(probe), { early, flush })),
  );

const latest = (t, xs) => t.early(xs).slice(t.early(xs.slice(0, -1)).length);
const multiplexed = (xs, ...ts) =>
  xs.flatMap((_, i) => ts.flatMap((t) => latest(t, xs.slice(0, i + 1))));

function byKeyEarly(xs, by, t) {
  const keys = keysOf(xs, by);
  return keys.flatMap((k, i) =>
    latest(
      t,
      xs.filter((_, j) => j <= i && same(keys[j], k)),
    ).map((out) => [k, out]),
  );
}

/** Inner reductions, each with its model. */
const inner = fc
  .constantFrom(
    [() => Reduction.toArray(), (xs) => xs],
    [() => Reduction.first(), (xs) => xs[0]],
    [
      (probe) => Reduction.sum(probe.spy((x) => num(x))),
      (xs) => xs.reduce((n, x) => n + num(x), 0),
    ],
    [
      (probe) =>
        Transducer.chunk(2)
          .map(probe.spy((x) => x))
          .take(2)
          .into(Array),
      (xs) => chunks(xs, 2).slice(0, 2),
    ],
    [
      (probe) =>
        Transducer.drop(1)
          .map(probe.spy((x, i) => num(x) - i))
          .into(Reduction.max()),
      (xs) => (xs.length > 1 ? Math.max(...xs.slice(1).map((x, i) => num(x) - i)) : undefined),
    ],
    [
      (probe) => Reduction.count(probe.spy((x) => num(x) % 2)),
      (xs) => xs.filter((x) => num(x) % 2).length,
    ],
  )
  .map(([r, model]) => made(String(r), (probe) => Object.assign(r(probe), { model })));

const grouped = (xs, by, r) => groups(xs, by).map(([k, group]) => [k, r ? r.model(group) : group]);

const map = { args: [mapper], model: (xs, f) => xs.map(f), stateless: true };
const filter = { args: [predicate], model: (xs, p) => xs.filter(p), stateless: true };
const flatMap = { args: [expander], model: (xs, f) => xs.flatMap(f), stateless: true };
const onEntries = { prepare: toEntry, stateless: true };

export const STEPS = {
  map,
  collect: map,
  filter,
  select: filter,
  flatMap,
  flatCollect: flatMap,
  reject: { ...filter, model: (xs, p) => xs.filter((x, i) => !p(x, i)) },
  tap: { ...map, model: (xs) => xs },
  keep: { args: [optional(mapper)], model: present, stateless: true },
  flatten: { args: [optional(count)], model: (xs, depth) => xs.flat(depth), stateless: true },
  replace: {
    args: [
      fc.constantFrom(
        ['a', 'b'],
        { 0: 'a', 1: 'b' },
        new Map([
          [0, 'a'],
          [1, 'b'],
        ]),
      ),
      mapper,
    ],
    prepare: (x) => (typeof x === 'string' ? 'length' : num(x)),
    model: (xs, _, f) => xs.map((x, i) => (x < 2 ? 'ab'[x] : f(x, i))),
    stateless: true,
  },
  pluck: {
    ...onEntries,
    args: [fc.constantFrom(0, 1, 'length', 'none')],
    model: (xs, k) => xs.map((x) => x[k]),
  },
  ofType: {
    args: [fc.constantFrom(Array, Number, String)],
    model: (xs, type) => xs.filter((x) => x?.constructor === type),
    stateless: true,
  },
  mapSettled: {
    args: [fc.constant((x) => (num(x) % 2 ? x : Object.create(1)))],
    model: (xs) =>
      xs.map((x) =>
        num(x) % 2
          ? { status: 'fulfilled', value: x }
          : {
              status: 'rejected',
              reason: new TypeError('Object prototype may only be an Object or null: 1'),
              input: x,
            },
      ),
    stateless: true,
  },
  mapKeys: { ...onEntries, args: [mapper], model: (xs, f) => xs.map(([k, v], i) => [f(k, i), v]) },
  mapValues: {
    ...onEntries,
    args: [mapper],
    model: (xs, f) => xs.map(([k, v], i) => [k, f(v, i)]),
  },
  keys: { ...onEntries, args: [], model: (xs) => xs.map(([k]) => k) },
  values: { ...onEntries, args: [], model: (xs) => xs.map(([, v]) => v) },
  indexed: { args: [optional(size)], model: (xs, start = 0) => xs.map((x, i) => [start + i, x]) },
  take: { mayStop: true, args: [count], model: (xs, n) => xs.slice(0, n) },
  takeWhile: {
    mayStop: true,
    args: [predicate],
    model: (xs, p) => xs.slice(0, firstFailing(xs, p)),
  },
  takeUntil: {
    mayStop: true,
    args: [predicate],
    model: (xs, p) => xs.slice(0, firstFailing(xs, (x, i) => !p(x, i)) + 1),
  },
  takeNth: { args: [size], model: (xs, n) => xs.filter((_, i) => i % n === 0) },
  takeLast: {
    args: [count],
    model: (xs, n) => xs.filter((_, i) => i >= xs.length - n),
    early: nothing,
  },
  drop: { args: [count], model: (xs, n) => xs.slice(n) },
  dropWhile: { args: [predicate], model: (xs, p) => xs.slice(firstFailing(xs, p)) },
  dropNth: { args: [size], model: (xs, n) => xs.filter((_, i) => i % n !== 0) },
  dropLast: { args: [count], model: (xs, n) => xs.filter((_, i) => i < xs.length - n) },
  slice: {
    mayStop: true,
    args: [count, optional(count)],
    model: (xs, start, end) => xs.slice(start, end),
  },
  dedupe: { args: [optional(key)], model: (xs, by) => runsBy(xs, by).map((run) => run[0]) },
  distinct: { args: [optional(key)], model: unique },
  sample: {
    args: [
      fc.constantFrom(0, 0.5, 1),
      fc.constantFrom(
        () => 0,
        () => 0.5,
      ),
    ],
    model: (xs, p, random) => xs.filter(() => random() < p),
    stateless: true,
  },
  scan: {
    mayStop: true,
    args: [
      callbacks(
        (n, x, i) => n + num(x) + i,
        (n, x) => (n > 9 ? reduced(-1) : n + num(x)),
      ),
      fc.nat(2),
    ],
    model(xs, f, seed) {
      const totals = [seed];
      xs.some((x, i) => totals.push(f(totals[i], x, i)) && totals[i + 1].value);
      return totals.slice(1).map((total) => total.value ?? total);
    },
  },
  interpose: {
    args: [element],
    model: (xs, separator) => xs.flatMap((x) => [separator, x]).slice(1),
  },
  chunk: { args: [size], model: chunks, early: whole },
  window: {
    args: [size, optional(size), fc.constantFrom(undefined, { partial: false }, { partial: true })],
    model: windows,
    early: (xs, n, stride) => windows(xs, n, stride),
  },
  chunkBy: { args: [key], model: runsBy, early: (xs, by) => runsBy(xs, by).slice(0, -1) },
  splitOn: { args: [predicate], model: pieces, early: (xs, p) => pieces(xs, p).slice(0, -1) },
  chunkWhile: {
    args: [
      callbacks(
        (a, b) => num(a) <= num(b),
        (a) => a,
      ),
    ],
    model: neighbours,
    early: (xs, p) => neighbours(xs, p).slice(0, -1),
  },
  batch: {
    args: [
      size.map((n) =>
        made(`toArray().take(${n})`, () => Object.assign(Reduction.toArray().take(n), { n })),
      ),
    ],
    model: (xs, { n }) => chunks(xs, n),
    early: (xs, { n }) => whole(xs, n),
  },
  sort: {
    args: [optional(comparator)],
    prepare: (x) => (unordered(x) ? x : num(x)),
    model: (xs, compare = (a, b) => a - b) => [
      ...xs.filter((x) => !unordered(x)).sort(compare),
      ...xs.filter(unordered),
    ],
    early: nothing,
  },
  sortBy: {
    args: [rank, fc.constantFrom(undefined, 'asc', 'desc', {}, { direction: 'desc' })],
    model: (xs, by, order) => [
      ...ranked(xs, by, (order?.direction ?? order) === 'desc' ? -1 : 1),
      ...xs.filter((x, i) => missing(by(x, i))),
    ],
    early: nothing,
  },
  reverse: { args: [], model: (xs) => xs.toReversed(), early: nothing },
  shuffled: {
    args: [
      fc.constantFrom(
        () => 0,
        () => 0.999999,
      ),
    ],
    model: (xs, random) => (random() ? xs : [...xs.slice(1), ...xs.slice(0, 1)]),
    early: nothing,
  },
  concat: {
    args: [source, source],
    model: (xs, ys, zs) => [...xs, ...ys, ...zs],
    early: (xs) => xs,
  },
  prepend: { args: [source, source], model: (xs, ys, zs) => [...ys, ...zs, ...xs] },
  ifEmpty: { args: [source], model: (xs, ys) => (xs.length > 0 ? xs : ys), early: (xs) => xs },
  zip: { mayStop: true, args: [source, source], model: rounds },
  zipLongest: {
    args: [source, source],
    model: padded,
    early: (xs, ...others) => padded(xs, ...others).slice(0, xs.length),
  },
  zipExact: {
    mayStop: true,
    length: 3,
    args: [sourceOf({ minLength: 3, maxLength: 3 })],
    model: rounds,
  },
  interleave: {
    mayStop: true,
    args: [source, source],
    model: (...lists) => rounds(...lists).flat(),
  },
  mergeSorted: {
    args: [
      source,
      callbacks(
        (_, i) => i,
        (_, i) => i >> 1,
        () => 0,
      ),
    ],
    model: (...args) => merged(...args).map(([, , x]) => x),
    early: (...args) =>
      merged(...args)
        .filter((_, i, all) => i <= all.findLastIndex(([, side]) => side === 0))
        .map(([, , x]) => x),
  },
  union: {
    args: [source, optional(key)],
    model: (xs, ys, by) => unique([...xs, ...ys], by),
    early: (xs, _, by) => unique(xs, by),
  },
  intersection: {
    mayStop: true,
    args: [source, optional(key)],
    model: (...args) => members(true, ...args),
  },
  difference: { args: [source, optional(key)], model: (...args) => members(false, ...args) },
  innerJoin: { args: [source, key, key], model: (...args) => join(...args, []) },
  leftJoin: { args: [source, key, key], model: (...args) => join(...args, [undefined]) },
  fullJoin: {
    args: [source, key, key],
    model: (xs, ys, left, right) => [
      ...join(xs, ys, left, right, [undefined]),
      ...withMatch(ys, xs, right, left, false).map((y) => [undefined, y]),
    ],
    early: (...args) => join(...args, [undefined]),
  },
  semiJoin: { args: [source, key, key], model: (...args) => withMatch(...args, true) },
  antiJoin: { args: [source, key, key], model: (...args) => withMatch(...args, false) },
  byKey: {
    args: [key, branch],
    model: (xs, by, t) => [
      ...byKeyEarly(xs, by, t),
      ...groups(xs, by).flatMap(([k, group]) => t.flush(group).map((out) => [k, out])),
    ],
    early: byKeyEarly,
  },
  groupedBy: {
    args: [key, optional(inner)],
    model: grouped,
    early: nothing,
  },
  multiplex: {
    mayStop: true,
    args: [branch, branch],
    model: (xs, ...ts) => [...multiplexed(xs, ...ts), ...ts.flatMap((t) => t.flush(xs))],
    early: multiplexed,
  },
  lines: {
    args: [],
    prepare: (x) => ['a', '\r', '\n', 'b\r\nc', '', '\u2028', '\n\n'][num(x) % 7],
    model: (xs) =>
      xs
        .join('')
        .split(/\r\n|\r|\n/)
        .filter((line, i, all) => line !== '' || i < all.length - 1),
    early: (xs) =>
      xs
        .join('')
        .split(/\r\n|\r|\n/)
        .slice(0, -1),
  },
};

const arithmetic = { args: [optional(rank)], prepare: toNumber };
const total = (xs) => xs.reduce((a, b) => a + b, 0);
const extremes = { args: [optional(comparator)], prepare: (x) => (unordered(x) ? x : num(x)) };
const top = { args: [count, optional(rank)], prepare: toNumber };
const tested = (model) => ({ args: [predicate], model });

const entriesOf = (xs, by, value = identity) =>
  by ? keysOf(xs, by).map((k, i) => [k, value(xs[i], i)]) : xs;

class Stack {
  items = [];
  push(item) {
    this.items.unshift(item);
  }
}

export const DRAINS = {
  toArray: { args: [], model: (xs) => xs },
  toSet: { args: [], model: (xs) => new Set(xs) },
  toBag: { args: [], model: (xs) => new Bag(xs) },
  toMap: {
    args: [optional(key), optional(mapper)],
    prepare: toEntry,
    model: (...args) => new Map(entriesOf(...args)),
  },
  toObject: {
    args: [optional(rank), optional(mapper)],
    prepare: toEntry,
    model: (...args) => Object.fromEntries(entriesOf(...args)),
  },
  join: {
    args: [fc.constantFrom(undefined, '', '--')],
    model: (xs, separator) => xs.join(separator),
  },
  into: {
    args: [fc.constantFrom(Array, Set, Bag, String, Float64Array, Stack)],
    prepare: num,
    model(xs, type) {
      if (type === Stack) return Object.assign(new Stack(), { items: xs.toReversed() });
      return type === Array ? xs : type === String ? xs.join('') : new type(xs);
    },
  },
  count: { args: [optional(predicate)], model: (xs, p = () => true) => xs.filter(p).length },
  sum: { ...arithmetic, model: (xs, by) => total(present(xs, by)) },
  product: {
    ...arithmetic,
    prepare: (x) => (missing(x) ? x : 2 ** ((num(x) % 3) - 1)),
    args: [fc.constantFrom(undefined, (x) => x && 1 / x)],
    model: (xs, by) => present(xs, by).reduce((a, b) => a * b, 1),
  },
  mean: {
    ...arithmetic,
    model: (xs, by) =>
      present(xs, by).length ? total(present(xs, by)) / present(xs, by).length : undefined,
  },
  min: { ...extremes, model: (xs, compare) => extreme(xs, 1, compare) },
  max: { ...extremes, model: (xs, compare) => extreme(xs, -1, compare) },
  minBy: { args: [rank], model: (xs, by) => ranked(xs, by)[0] },
  maxBy: { args: [rank], model: (xs, by) => ranked(xs, by, -1)[0] },
  smallest: { ...top, model: (xs, n, by) => ranked(xs, by).slice(0, n) },
  largest: { ...top, model: (xs, n, by) => ranked(xs, by, -1).slice(0, n) },
  first: { args: [], model: (xs) => xs[0] },
  last: { args: [], model: (xs) => xs.at(-1) },
  at: { args: [fc.integer({ min: -4, max: 6 })], model: (xs, i) => xs.at(i) },
  exactlyOne: { length: 1, args: [], model: ([x]) => x },
  find: tested((xs, p) => xs.find(p)),
  findLast: tested((xs, p) => xs.findLast(p)),
  findIndex: tested((xs, p) => xs.findIndex(p)),
  bisect: {
    args: [
      callbacks(
        () => true,
        () => false,
        (_, i) => i > 2,
      ),
    ],
    model: (xs, p) => firstFailing(xs, (x, i) => !p(x, i)),
  },
  some: tested((xs, p) => xs.some(p)),
  every: tested((xs, p) => xs.every(p)),
  includes: { args: [element], model: (xs, x) => xs.includes(x) },
  isEmpty: { args: [], model: (xs) => xs.length === 0 },
  hasEqualElements: {
    args: [source, optional(key)],
    model(xs, ys, by) {
      const [keys, others] = keysOfBoth(xs, ys, by);
      return xs.length === ys.length && keys.every((k, i) => same(k, others[i]));
    },
  },
  groupBy: {
    args: [key, optional(inner)],
    model: (...args) => new Map(grouped(...args)),
  },
  countBy: {
    args: [key],
    model: (xs, by) => new Map(groups(xs, by).map(([k, group]) => [k, group.length])),
  },
  partition: tested((xs, p) => [xs.filter(p), xs.filter((x, i) => !p(x, i))]),
  forEach: { args: [mapper], model: () => undefined },
  fuse: {
    args: [
      fc.array(inner, { maxLength: 3 }).map((parts) =>
        made(fc.stringify(parts), (probe) => {
          const reductions = parts.map((part) => part.make(probe));
          return Object.assign(() => reductions, { reductions });
        }),
      ),
    ],
    model: (xs, { reductions }) => reductions.map((part) => part.model(xs)),
  },
};

/** The reductions that are statics of Reduction only. */
export const REDUCTIONS = {
  of: {
    args: [
      callbacks(
        (text, x, i) => text + num(x) + i,
        (text, x) => text + num(x),
      ),
      fc.constant(''),
    ],
    model: (xs, f, seed) => xs.reduce(f, seed),
  },
  ofKeyed: {
    args: [callbacks((text, k, v, i) => text + k + num(v) + i), fc.constant('')],
    prepare: toEntry,
    model: (xs, f, seed) => xs.reduce((text, [k, v], i) => f(text, k, v, i), seed),
  },
  create: {
    args: [
      fc.constant({
        init: () => '',
        step: (text, x) => (num(x) === 5 ? reduced(text) : text + num(x)),
        combine: (a, b) => a + b,
        complete: (text) => [text],
      }),
    ],
    model: (xs) => [
      xs
        .slice(
          0,
          firstFailing(xs, (x) => num(x) !== 5),
        )
        .map(num)
        .join(''),
    ],
  },

  facet: {
    args: [inner],
    prepare: (x) => (num(x) % 2 ? { a: x } : { a: 0, b: x }),
    model: (xs, r) =>
      Object.fromEntries(
        groups(xs.flatMap(Object.entries), ([k]) => k).map(([k, group]) => [
          k,
          r.model(group.map(([, v]) => v)),
        ]),
      ),
  },
};

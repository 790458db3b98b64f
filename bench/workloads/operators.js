// Other operators, sources and ways of running. A library takes part where it has the operator.
export function operators({
  Eduction,
  Reduction,
  Transducer,
  stats,
  thing,
  longster,
  cognitect,
  chainFrom,
  R,
  _,
  Lazy,
  iterate,
  remeda,
  ops,
}) {
  const total = (xs) => {
    let sum = 0;
    for (const x of xs) sum += x;
    return sum;
  };

  /** Filter, map and sum over a source that is no array. `open` gives its iterable. */
  const fromSource = (open) => ({
    'iterator helpers': (xs) =>
      open(xs)
        [Symbol.iterator]()
        .filter((x) => x % 2 === 1)
        .map((x) => x * 3)
        .reduce((a, b) => a + b, 0),
    '@thi.ng/transducers': (xs) =>
      thing.transduce(
        thing.comp(
          thing.filter((x) => x % 2 === 1),
          thing.map((x) => x * 3),
        ),
        thing.add(),
        open(xs),
      ),
    'transducers-js': (xs) =>
      cognitect.transduce(
        cognitect.comp(
          cognitect.filter((x) => x % 2 === 1),
          cognitect.map((x) => x * 3),
        ),
        (a, b) => a + b,
        0,
        open(xs),
      ),
    transducist: (xs) =>
      chainFrom(open(xs))
        .filter((x) => x % 2 === 1)
        .map((x) => x * 3)
        .sum(),
    Ramda: (xs) =>
      R.transduce(
        R.compose(
          R.filter((x) => x % 2 === 1),
          R.map((x) => x * 3),
        ),
        (a, b) => a + b,
        0,
        open(xs),
      ),
    iterare: (xs) =>
      iterate(open(xs))
        .filter((x) => x % 2 === 1)
        .map((x) => x * 3)
        .reduce((a, b) => a + b, 0),
    'iter-ops': (xs) =>
      ops.pipeSync(
        open(xs),
        ops.filter((x) => x % 2 === 1),
        ops.map((x) => x * 3),
        ops.reduce((a, b) => a + b, 0),
      ).first,
  });

  class Differences {
    prior = 0;
    constructor(next) {
      this.next = next;
    }
    '@@transducer/init'() {
      return this.next['@@transducer/init']();
    }
    '@@transducer/result'(acc) {
      return this.next['@@transducer/result'](acc);
    }
    '@@transducer/step'(acc, x) {
      const difference = x - this.prior;
      this.prior = x;
      return this.next['@@transducer/step'](acc, difference);
    }
  }

  return {
    'flatMap, take': {
      'hand loop'(xs) {
        const out = [];
        for (let i = 0; i < xs.length; i++) {
          for (const x of [xs[i], xs[i] + 1]) if (out.push(x) === xs.length) return out;
        }
      },
      eduction: (xs) =>
        Eduction.from(xs)
          .flatMap((x) => [x, x + 1])
          .take(xs.length)
          .toArray(),
      'Array methods': (xs) => xs.flatMap((x) => [x, x + 1]).slice(0, xs.length),
      'iterator helpers': (xs) =>
        xs
          .values()
          .flatMap((x) => [x, x + 1])
          .take(xs.length)
          .toArray(),
      '@thi.ng/transducers': (xs) =>
        thing.transduce(
          thing.comp(
            thing.mapcat((x) => [x, x + 1]),
            thing.take(xs.length),
          ),
          thing.push(),
          xs,
        ),
      'transducers.js': (xs) =>
        longster.toArray(
          xs,
          longster.compose(
            longster.mapcat((x) => [x, x + 1]),
            longster.take(xs.length),
          ),
        ),
      'transducers-js': (xs) =>
        cognitect.into(
          [],
          cognitect.comp(
            cognitect.mapcat((x) => [x, x + 1]),
            cognitect.take(xs.length),
          ),
          xs,
        ),
      transducist: (xs) =>
        chainFrom(xs)
          .flatMap((x) => [x, x + 1])
          .take(xs.length)
          .toArray(),
      Ramda: (xs) =>
        R.into(
          [],
          R.compose(
            R.chain((x) => [x, x + 1]),
            R.take(xs.length),
          ),
          xs,
        ),
      lodash: (xs) =>
        _(xs)
          .flatMap((x) => [x, x + 1])
          .take(xs.length)
          .value(),
      'lazy.js': (xs) =>
        Lazy(xs)
          .map((x) => [x, x + 1])
          .flatten()
          .take(xs.length)
          .toArray(),
      iterare: (xs) =>
        iterate(xs)
          .map((x) => [x, x + 1])
          .flatten()
          .take(xs.length)
          .toArray(),
      remeda: (xs) =>
        remeda.pipe(
          xs,
          remeda.flatMap((x) => [x, x + 1]),
          remeda.take(xs.length),
        ),
      'iter-ops': (xs) =>
        ops.pipeSync(
          xs,
          ops.flatMap((x) => [x, x + 1]),
          ops.take(xs.length),
          ops.toArray(),
        ).first,
    },
    'a stateful chain: drop, map, dedupe, take': {
      'hand loop'(xs) {
        const out = [];
        let prior;
        for (let i = 10; i < xs.length && out.length < xs.length >> 1; i++) {
          const x = xs[i] >> 8;
          if (x !== prior) out.push(x);
          prior = x;
        }
        return out;
      },
      eduction: (xs) =>
        Eduction.from(xs)
          .drop(10)
          .map((x) => x >> 8)
          .dedupe()
          .take(xs.length >> 1)
          .toArray(),
      'Array methods': (xs) =>
        xs
          .slice(10)
          .map((x) => x >> 8)
          .filter((x, i, all) => i === 0 || x !== all[i - 1])
          .slice(0, xs.length >> 1),
      '@thi.ng/transducers': (xs) =>
        thing.transduce(
          thing.comp(
            thing.drop(10),
            thing.map((x) => x >> 8),
            thing.dedupe(),
            thing.take(xs.length >> 1),
          ),
          thing.push(),
          xs,
        ),
      'transducers.js': (xs) =>
        longster.toArray(
          xs,
          longster.compose(
            longster.drop(10),
            longster.map((x) => x >> 8),
            longster.dedupe(),
            longster.take(xs.length >> 1),
          ),
        ),
      transducist: (xs) =>
        chainFrom(xs)
          .drop(10)
          .map((x) => x >> 8)
          .dedupe()
          .take(xs.length >> 1)
          .toArray(),
      Ramda: (xs) =>
        R.into(
          [],
          R.compose(
            R.drop(10),
            R.map((x) => x >> 8),
            R.dropRepeats,
            R.take(xs.length >> 1),
          ),
          xs,
        ),
      lodash: (xs) =>
        _(xs)
          .drop(10)
          .map((x) => x >> 8)
          .sortedUniq()
          .take(xs.length >> 1)
          .value(),
    },
    scan: {
      'hand loop'(xs) {
        const out = [];
        for (let i = 0, sum = 0; i < xs.length; i++) {
          sum += xs[i];
          out.push(sum);
        }
        return out;
      },
      eduction: (xs) =>
        Eduction.from(xs)
          .scan((sum, x) => sum + x, 0)
          .toArray(),
      '@thi.ng/transducers': (xs) => thing.transduce(thing.scan(thing.add()), thing.push(), xs),
      Ramda: (xs) => R.mapAccum((sum, x) => [sum + x, sum + x], 0, xs)[1],
      remeda: (xs) => remeda.mapWithFeedback(xs, (sum, x) => sum + x, 0),
    },
    chunk: {
      'hand loop'(xs) {
        const out = [];
        for (let i = 0; i < xs.length; i += 8) out.push(xs.slice(i, i + 8));
        return out;
      },
      eduction: (xs) => Eduction.from(xs).chunk(8).toArray(),
      '@thi.ng/transducers': (xs) => thing.transduce(thing.partition(8, true), thing.push(), xs),
      'transducers.js': (xs) => longster.toArray(xs, longster.partition(8)),
      'transducers-js': (xs) => cognitect.into([], cognitect.partitionAll(8), xs),
      transducist: (xs) => chainFrom(xs).partitionAll(8).toArray(),
      Ramda: (xs) => R.splitEvery(8, xs),
      lodash: (xs) => _.chunk(xs, 8),
      'lazy.js': (xs) => Lazy(xs).chunk(8).toArray(),
      remeda: (xs) => remeda.chunk(xs, 8),
      'iter-ops': (xs) => ops.pipeSync(xs, ops.page(8), ops.toArray()).first,
    },
    distinct: {
      'hand loop'(xs) {
        const seen = new Set();
        const out = [];
        for (let i = 0; i < xs.length; i++) {
          if (seen.has(xs[i])) continue;
          seen.add(xs[i]);
          out.push(xs[i]);
        }
        return out;
      },
      eduction: (xs) => Eduction.from(xs).distinct().toArray(),
      '@thi.ng/transducers': (xs) => thing.transduce(thing.distinct(), thing.push(), xs),
      Ramda: (xs) => R.uniq(xs),
      lodash: (xs) => _.uniq(xs),
      'lazy.js': (xs) => Lazy(xs).uniq().toArray(),
      remeda: (xs) => remeda.unique(xs),
      'iter-ops': (xs) => ops.pipeSync(xs, ops.distinct(), ops.toArray()).first,
    },
    groupBy: {
      // Each gives its own kind of table, so one group is compared.
      data: 'flights',
      'hand loop'(xs) {
        const groups = new Map();
        for (let i = 0; i < xs.length; i++) {
          const key = xs[i].distance >> 8;
          const group = groups.get(key);
          if (group) group.push(xs[i]);
          else groups.set(key, [xs[i]]);
        }
        return groups.get(1);
      },
      eduction: (xs) =>
        Eduction.from(xs)
          .groupBy((f) => f.distance >> 8)
          .get(1),
      '@thi.ng/transducers': (xs) => thing.groupByMap({ key: (f) => f.distance >> 8 }, xs).get(1),
      transducist: (xs) =>
        chainFrom(xs)
          .toMapGroupBy((f) => f.distance >> 8)
          .get(1),
      Ramda: (xs) => R.groupBy((f) => f.distance >> 8, xs)[1],
      lodash: (xs) => _.groupBy(xs, (f) => f.distance >> 8)[1],
      'lazy.js': (xs) =>
        Lazy(xs)
          .groupBy((f) => f.distance >> 8)
          .toObject()[1],
      remeda: (xs) => remeda.groupBy(xs, (f) => f.distance >> 8)[1],
    },
    'fuse of count, mean, max and variance': {
      'hand loop'(xs) {
        let [count, mean, squares, max] = [0, 0, 0, -Infinity];
        for (let i = 0; i < xs.length; i++) {
          const delta = xs[i] - mean;
          mean += delta / ++count;
          squares += delta * (xs[i] - mean);
          if (xs[i] > max) max = xs[i];
        }
        return [count, mean, max, squares / (count - 1)].map(Math.fround);
      },
      eduction: (xs) =>
        Eduction.from(xs)
          .into(
            Reduction.fuse([
              Reduction.count(),
              Reduction.mean(),
              Reduction.max(),
              stats.variance(),
            ]),
          )
          .map(Math.fround),
      '@thi.ng/transducers'(xs) {
        const welford = [
          () => ({ count: 0, mean: 0, squares: 0 }),
          (m) => m.squares / (m.count - 1),
          (m, x) => {
            const delta = x - m.mean;
            m.mean += delta / ++m.count;
            m.squares += delta * (x - m.mean);
            return m;
          },
        ];
        return thing
          .reduce(thing.juxtR(thing.count(), thing.mean(), thing.max(), welford), xs)
          .map(Math.fround);
      },
      lodash(xs) {
        const mean = _.mean(xs);
        return [
          xs.length,
          mean,
          _.max(xs),
          _.sumBy(xs, (x) => (x - mean) * (x - mean)) / (xs.length - 1),
        ].map(Math.fround);
      },
    },
    'a Set as source': {
      data: 'set',
      'hand loop'(xs) {
        let sum = 0;
        for (const x of xs) if (x % 2 === 1) sum += x * 3;
        return sum;
      },
      eduction: (xs) =>
        Eduction.from(xs)
          .filter((x) => x % 2 === 1)
          .map((x) => x * 3)
          .sum(),
      ...fromSource((set) => set),
    },
    'a Map as source': {
      data: 'map',
      'hand loop'(xs) {
        let sum = 0;
        for (const [key, value] of xs) if (key % 2 === 1) sum += value;
        return sum;
      },
      eduction: (xs) =>
        Eduction.from(xs)
          .filter(([key]) => key % 2 === 1)
          .map(([, value]) => value)
          .sum(),
      'iterator helpers': (xs) =>
        xs
          .entries()
          .filter(([key]) => key % 2 === 1)
          .map(([, value]) => value)
          .reduce((a, b) => a + b, 0),
      '@thi.ng/transducers': (xs) =>
        thing.transduce(
          thing.comp(
            thing.filter(([key]) => key % 2 === 1),
            thing.map(([, value]) => value),
          ),
          thing.add(),
          xs,
        ),
      transducist: (xs) =>
        chainFrom(xs)
          .filter(([key]) => key % 2 === 1)
          .map(([, value]) => value)
          .sum(),
      iterare: (xs) =>
        iterate(xs)
          .filter(([key]) => key % 2 === 1)
          .map(([, value]) => value)
          .reduce((a, b) => a + b, 0),
      'iter-ops': (xs) =>
        ops.pipeSync(
          xs,
          ops.filter(([key]) => key % 2 === 1),
          ops.map(([, value]) => value),
          ops.reduce((a, b) => a + b, 0),
        ).first,
    },
    'a generator as source': {
      data: 'generator',
      'hand loop'(xs) {
        let sum = 0;
        for (const x of xs()) if (x % 2 === 1) sum += x * 3;
        return sum;
      },
      eduction: (xs) =>
        Eduction.from(xs)
          .filter((x) => x % 2 === 1)
          .map((x) => x * 3)
          .sum(),
      ...fromSource((generator) => generator()),
    },
    "a user's step": {
      eduction(xs) {
        const differences = Transducer.create((next) => {
          let prior = 0;
          return {
            step(acc, x) {
              const difference = x - prior;
              prior = x;
              return next.step(acc, difference);
            },
          };
        });
        return Eduction.from(xs)
          .map((x) => x * 3)
          .pipe(differences)
          .filter((x) => x > 0)
          .sum();
      },
      '@thi.ng/transducers'(xs) {
        const differences = (next) => {
          let prior = 0;
          return thing.compR(next, (acc, x) => {
            const difference = x - prior;
            prior = x;
            return next[2](acc, difference);
          });
        };
        return thing.transduce(
          thing.comp(
            thing.map((x) => x * 3),
            differences,
            thing.filter((x) => x > 0),
          ),
          thing.add(),
          xs,
        );
      },
      'transducers-js': (xs) =>
        cognitect.transduce(
          cognitect.comp(
            cognitect.map((x) => x * 3),
            (next) => new Differences(next),
            cognitect.filter((x) => x > 0),
          ),
          (a, b) => a + b,
          0,
          xs,
        ),
      transducist: (xs) =>
        chainFrom(xs)
          .map((x) => x * 3)
          .compose((next) => new Differences(next))
          .filter((x) => x > 0)
          .sum(),
      Ramda: (xs) =>
        R.transduce(
          R.compose(
            R.map((x) => x * 3),
            (next) => new Differences(next),
            R.filter((x) => x > 0),
          ),
          (a, b) => a + b,
          0,
          xs,
        ),
    },
    "a user's drain": {
      eduction: (xs) =>
        Eduction.from(xs)
          .map((x) => x * 3)
          .into(Reduction.create({ init: () => 7, step: (hash, x) => (hash * 31 + x) | 0 })),
      '@thi.ng/transducers': (xs) =>
        thing.transduce(
          thing.map((x) => x * 3),
          thing.reducer(
            () => 7,
            (hash, x) => (hash * 31 + x) | 0,
          ),
          xs,
        ),
      'transducers.js': (xs) =>
        longster.transduce(
          xs,
          longster.map((x) => x * 3),
          longster.transformer((hash, x) => (hash * 31 + x) | 0),
          7,
        ),
      'transducers-js': (xs) =>
        cognitect.transduce(
          cognitect.map((x) => x * 3),
          (hash, x) => (hash * 31 + x) | 0,
          7,
          xs,
        ),
      transducist: (xs) =>
        chainFrom(xs)
          .map((x) => x * 3)
          .reduce((hash, x) => (hash * 31 + x) | 0, 7),
      Ramda: (xs) =>
        R.transduce(
          R.map((x) => x * 3),
          (hash, x) => (hash * 31 + x) | 0,
          7,
          xs,
        ),
    },
    'for…of': {
      eduction: (xs) =>
        total(
          Eduction.from(xs)
            .filter((x) => x % 2 === 1)
            .map((x) => x * 3),
        ),
      iterare: (xs) =>
        total(
          iterate(xs)
            .filter((x) => x % 2 === 1)
            .map((x) => x * 3),
        ),
      'iterator helpers': (xs) =>
        total(
          xs
            .values()
            .filter((x) => x % 2 === 1)
            .map((x) => x * 3),
        ),
      'iter-ops': (xs) =>
        total(
          ops.pipeSync(
            xs,
            ops.filter((x) => x % 2 === 1),
            ops.map((x) => x * 3),
          ),
        ),
    },
  };
}

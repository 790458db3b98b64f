// Chains of map and filter, written for each library as its own docs advise. The function takes
// all it needs as an argument, so that copies of it can be made from its text.
export function chains({
  Eduction,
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
  return {
    'map, map, filter, filter': {
      'hand loop'(xs) {
        const out = [];
        for (let i = 0; i < xs.length; i++) {
          const x = (xs[i] + 10) * 3;
          if (x % 5 === 0 && x % 2 === 0) out.push(x);
        }
        return out;
      },
      eduction: (xs) =>
        Eduction.from(xs)
          .map((x) => x + 10)
          .map((x) => x * 3)
          .filter((x) => x % 5 === 0)
          .filter((x) => x % 2 === 0)
          .toArray(),
      'Array methods': (xs) =>
        xs
          .map((x) => x + 10)
          .map((x) => x * 3)
          .filter((x) => x % 5 === 0)
          .filter((x) => x % 2 === 0),
      'iterator helpers': (xs) =>
        xs
          .values()
          .map((x) => x + 10)
          .map((x) => x * 3)
          .filter((x) => x % 5 === 0)
          .filter((x) => x % 2 === 0)
          .toArray(),
      '@thi.ng/transducers': (xs) =>
        thing.transduce(
          thing.comp(
            thing.map((x) => x + 10),
            thing.map((x) => x * 3),
            thing.filter((x) => x % 5 === 0),
            thing.filter((x) => x % 2 === 0),
          ),
          thing.push(),
          xs,
        ),
      'transducers.js': (xs) =>
        longster.toArray(
          xs,
          longster.compose(
            longster.map((x) => x + 10),
            longster.map((x) => x * 3),
            longster.filter((x) => x % 5 === 0),
            longster.filter((x) => x % 2 === 0),
          ),
        ),
      'transducers-js': (xs) =>
        cognitect.into(
          [],
          cognitect.comp(
            cognitect.map((x) => x + 10),
            cognitect.map((x) => x * 3),
            cognitect.filter((x) => x % 5 === 0),
            cognitect.filter((x) => x % 2 === 0),
          ),
          xs,
        ),
      transducist: (xs) =>
        chainFrom(xs)
          .map((x) => x + 10)
          .map((x) => x * 3)
          .filter((x) => x % 5 === 0)
          .filter((x) => x % 2 === 0)
          .toArray(),
      Ramda: (xs) =>
        R.into(
          [],
          R.compose(
            R.map((x) => x + 10),
            R.map((x) => x * 3),
            R.filter((x) => x % 5 === 0),
            R.filter((x) => x % 2 === 0),
          ),
          xs,
        ),
      lodash: (xs) =>
        _(xs)
          .map((x) => x + 10)
          .map((x) => x * 3)
          .filter((x) => x % 5 === 0)
          .filter((x) => x % 2 === 0)
          .value(),
      'lazy.js': (xs) =>
        Lazy(xs)
          .map((x) => x + 10)
          .map((x) => x * 3)
          .filter((x) => x % 5 === 0)
          .filter((x) => x % 2 === 0)
          .toArray(),
      iterare: (xs) =>
        iterate(xs)
          .map((x) => x + 10)
          .map((x) => x * 3)
          .filter((x) => x % 5 === 0)
          .filter((x) => x % 2 === 0)
          .toArray(),
      remeda: (xs) =>
        remeda.pipe(
          xs,
          remeda.map((x) => x + 10),
          remeda.map((x) => x * 3),
          remeda.filter((x) => x % 5 === 0),
          remeda.filter((x) => x % 2 === 0),
        ),
      'iter-ops': (xs) =>
        ops.pipeSync(
          xs,
          ops.map((x) => x + 10),
          ops.map((x) => x * 3),
          ops.filter((x) => x % 5 === 0),
          ops.filter((x) => x % 2 === 0),
          ops.toArray(),
        ).first,
    },
    'filter, map, sum': {
      'hand loop'(xs) {
        let sum = 0;
        for (let i = 0; i < xs.length; i++) if (xs[i] % 2 === 1) sum += xs[i] * 3;
        return sum;
      },
      eduction: (xs) =>
        Eduction.from(xs)
          .filter((x) => x % 2 === 1)
          .map((x) => x * 3)
          .sum(),
      'Array methods': (xs) =>
        xs
          .filter((x) => x % 2 === 1)
          .map((x) => x * 3)
          .reduce((a, b) => a + b, 0),
      'iterator helpers': (xs) =>
        xs
          .values()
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
          xs,
        ),
      'transducers.js': (xs) =>
        longster.transduce(
          xs,
          longster.compose(
            longster.filter((x) => x % 2 === 1),
            longster.map((x) => x * 3),
          ),
          longster.transformer((a, b) => a + b),
          0,
        ),
      'transducers-js': (xs) =>
        cognitect.transduce(
          cognitect.comp(
            cognitect.filter((x) => x % 2 === 1),
            cognitect.map((x) => x * 3),
          ),
          (a, b) => a + b,
          0,
          xs,
        ),
      transducist: (xs) =>
        chainFrom(xs)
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
          xs,
        ),
      lodash: (xs) =>
        _(xs)
          .filter((x) => x % 2 === 1)
          .map((x) => x * 3)
          .sum(),
      'lazy.js': (xs) =>
        Lazy(xs)
          .filter((x) => x % 2 === 1)
          .map((x) => x * 3)
          .sum(),
      iterare: (xs) =>
        iterate(xs)
          .filter((x) => x % 2 === 1)
          .map((x) => x * 3)
          .reduce((a, b) => a + b, 0),
      remeda: (xs) =>
        remeda.pipe(
          xs,
          remeda.filter((x) => x % 2 === 1),
          remeda.map((x) => x * 3),
          remeda.sum(),
        ),
      'iter-ops': (xs) =>
        ops.pipeSync(
          xs,
          ops.filter((x) => x % 2 === 1),
          ops.map((x) => x * 3),
          ops.reduce((a, b) => a + b, 0),
        ).first,
    },
    'filter, map, sum on flights': {
      data: 'flights',
      'hand loop'(xs) {
        let sum = 0;
        for (let i = 0; i < xs.length; i++) if (xs[i].delay > 15) sum += xs[i].distance;
        return sum;
      },
      eduction: (xs) =>
        Eduction.from(xs)
          .filter((f) => f.delay > 15)
          .map((f) => f.distance)
          .sum(),
      'Array methods': (xs) =>
        xs
          .filter((f) => f.delay > 15)
          .map((f) => f.distance)
          .reduce((a, b) => a + b, 0),
      'iterator helpers': (xs) =>
        xs
          .values()
          .filter((f) => f.delay > 15)
          .map((f) => f.distance)
          .reduce((a, b) => a + b, 0),
      '@thi.ng/transducers': (xs) =>
        thing.transduce(
          thing.comp(
            thing.filter((f) => f.delay > 15),
            thing.map((f) => f.distance),
          ),
          thing.add(),
          xs,
        ),
      'transducers.js': (xs) =>
        longster.transduce(
          xs,
          longster.compose(
            longster.filter((f) => f.delay > 15),
            longster.map((f) => f.distance),
          ),
          longster.transformer((a, b) => a + b),
          0,
        ),
      'transducers-js': (xs) =>
        cognitect.transduce(
          cognitect.comp(
            cognitect.filter((f) => f.delay > 15),
            cognitect.map((f) => f.distance),
          ),
          (a, b) => a + b,
          0,
          xs,
        ),
      transducist: (xs) =>
        chainFrom(xs)
          .filter((f) => f.delay > 15)
          .map((f) => f.distance)
          .sum(),
      Ramda: (xs) =>
        R.transduce(
          R.compose(
            R.filter((f) => f.delay > 15),
            R.map((f) => f.distance),
          ),
          (a, b) => a + b,
          0,
          xs,
        ),
      lodash: (xs) =>
        _(xs)
          .filter((f) => f.delay > 15)
          .map((f) => f.distance)
          .sum(),
      'lazy.js': (xs) =>
        Lazy(xs)
          .filter((f) => f.delay > 15)
          .map((f) => f.distance)
          .sum(),
      iterare: (xs) =>
        iterate(xs)
          .filter((f) => f.delay > 15)
          .map((f) => f.distance)
          .reduce((a, b) => a + b, 0),
      remeda: (xs) =>
        remeda.pipe(
          xs,
          remeda.filter((f) => f.delay > 15),
          remeda.map((f) => f.distance),
          remeda.sum(),
        ),
      'iter-ops': (xs) =>
        ops.pipeSync(
          xs,
          ops.filter((f) => f.delay > 15),
          ops.map((f) => f.distance),
          ops.reduce((a, b) => a + b, 0),
        ).first,
    },
  };
}

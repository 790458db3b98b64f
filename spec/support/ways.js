// Every way of running a transducer into a reduction.
import {
  AsyncEduction,
  Channel,
  configure,
  Eduction,
  isReduced,
  Reduction,
  Transducer,
  unreduced,
} from 'eduction';

import { tuning } from '../../src/compiler/choose.ts';
import { forgetShapes } from '../../src/engine/shape.ts';
import { GUISES } from './guises.js';

/** A way that fixes its own mode. Any other runs in the mode of the test project. */
export function inMode(compile, way) {
  const fixed = (...args) => {
    configure({ compile });
    try {
      return way(...args);
    } finally {
      configure({ compile: process.env.COMPILE });
    }
  };
  return Object.assign(fixed, { fixesMode: true });
}

/** A way that fixes its mode would do the same in both projects, so only 'auto' runs it. */
export const inThisProject = (ways) =>
  Object.fromEntries(
    Object.entries(ways).filter(([, way]) => process.env.COMPILE === 'auto' || !way.fixesMode),
  );

/** Generated code takes over after a few elements. The tree of shapes is emptied, to cool it. */
function takenOver(way) {
  return inMode('auto', (t, r, xs, probe) => {
    const { hot } = tuning;
    forgetShapes();
    tuning.hot = 1 + (xs.length >> 1);
    try {
      // Its steps are added anew, so that they have the new shapes.
      return way(Transducer.drop(0).pipe(t), r, xs, probe);
    } finally {
      tuning.hot = hot;
    }
  });
}

const whole = (t, r) => r.from(t);

const eager = (t, r, xs, probe) => t.from(probe.source(xs, 'input')).into(r);

/** Reads an eduction through its iterator, as `for…of` would. */
function viaIterator(r, source) {
  return r.from({ [Symbol.iterator]: () => source[Symbol.iterator]() });
}

const iterated = (t, r, xs, probe) => viaIterator(r, t.from(probe.source(xs, 'input')));

/** The way that the others are compared with. */
export const REFERENCE = inMode('never', eager);

/** These read the input themselves, so all that they do can be compared, in order. */
export const READING = inThisProject({
  eager: REFERENCE,
  compiled: inMode('always', eager),
  'taken over': takenOver(eager),
  'as one reduction': (t, r, xs, probe) => whole(t, r).from(probe.source(xs, 'input')),
  'from a function': inMode('always', (t, r, xs, probe) =>
    t.into(r).from(() => probe.source(xs, 'input')),
  ),
  async: (t, r, xs, probe) => t.from(probe.asyncSource(xs, 'input')).into(r),
});

/** These run the transducer apart from the reduction, so a stop of the reduction is a `break`. */
export const NESTING = inThisProject({
  iterated: inMode('never', iterated),
  'iterated, compiled': inMode('always', iterated),
  'iterated, taken over': takenOver(iterated),
  'inside flatMap, iterated': inMode('always', (t, r, xs, probe) =>
    viaIterator(
      r,
      Eduction.of(0).flatMap(() => t.from(probe.source(xs, 'input'))),
    ),
  ),
  'inside flatMap': inMode('always', (t, r, xs, probe) =>
    Eduction.of(0)
      .flatMap(() => t.from(probe.source(xs, 'input')))
      .into(r),
  ),
  'iterated, async': (t, r, xs, probe) => {
    const eduction = t.from(probe.asyncSource(xs, 'input'));
    return r.from({ [Symbol.asyncIterator]: () => eduction[Symbol.asyncIterator]() });
  },
});

/** These are handed the input, or read it where no probe sees. */
export const OTHERS = inThisProject({
  'an array, compiled': inMode('always', (t, r, xs) => t.from(xs).into(r)),
  'a range, compiled': inMode('always', (t, r, xs) =>
    Eduction.range(xs.length)
      .map((i) => xs[i])
      .pipe(t)
      .into(r),
  ),
  'beside a zip': inMode('always', (t, r, xs) =>
    Eduction.range(Infinity)
      .zip(t.from(xs))
      .map(([, x]) => x)
      .into(r),
  ),
  'a table': inMode('always', (t, r, xs) =>
    Eduction.tabulate(xs.length, (i) => xs[i])
      .pipe(t)
      .into(r),
  ),
  'a block': inMode('always', (t, r, xs) =>
    Eduction.create((emit) => xs.forEach(emit))
      .pipe(t)
      .into(r),
  ),
  'a block, iterated': (t, r, xs) =>
    r.from([...Eduction.create((emit) => xs.forEach(emit)).pipe(t)]),
  'a block, async': (t, r, xs) =>
    Eduction.create((emit) => xs.forEach(emit))
      .toAsync()
      .map(async (x) => x)
      .pipe(t)
      .into(r),
  'a branch': (t, r, xs) => Eduction.from(xs).multiplex(t).into(r),
  'a part of fuse, compiled': inMode(
    'always',
    (t, r, xs) => Reduction.fuse([whole(t, r), Reduction.count()]).from(xs)[0],
  ),
  pushed(t, r, xs) {
    const run = whole(t, r).start();
    for (const x of xs) run.push(x);
    return run.end();
  },
  transformed(t, r, xs) {
    const rf = t.transform((items, x) => items.concat([x]));
    const acc = xs.reduce((items, x) => (isReduced(items) ? items : rf.step(items, x)), []);
    return r.from(rf.complete(unreduced(acc)));
  },
  'through the @@transducer protocol': (t, r, xs) =>
    Transducer.fromProtocol(t.toProtocol()).from(xs).into(Reduction.fromProtocol(r.toProtocol())),
  'through it, iterated': (t, r, xs) =>
    viaIterator(r, Transducer.fromProtocol(t.toProtocol()).from(xs)),
  'a channel'(transducer, r, xs) {
    const channel = new Channel({ capacity: xs.length % 3, transducer });
    for (const x of xs) channel.put(x);
    channel.close();
    return r.from(channel);
  },
  'a web stream': (t, r, xs) =>
    r.from(AsyncEduction.from(xs).toReadableStream().pipeThrough(t.toTransformStream())),
});

/** Each object of a flow in a guise, run in each way in turn. */
const GUISED = [
  (held, t, r, xs) => held(held(t).from(xs)).into(held(r)),
  (held, t, r, xs) => held(held(r).from(held(t))).from(held(Eduction.from(xs))),
  (held, t, r, xs) => viaIterator(r, held(held(Eduction.from(xs)).pipe(held(t)))),
  (held, t, r, xs) => held(held(AsyncEduction.from(xs)).pipe(held(t))).into(held(r)),
];

/** The flow is kept and run until it has earned a loop of its own. */
function hot(held, t, r, xs) {
  const { kept } = tuning;
  const [flow, reduction] = [held(t.from(xs)), held(whole(t, r))];
  const run = xs.length % 2 ? () => flow.into(r) : () => reduction.from(xs);
  tuning.kept = 4;
  try {
    for (let i = 0; i < 7; i++) run();
    return run();
  } finally {
    tuning.kept = kept;
  }
}

const guises = Object.values(GUISES);

/** These stand for application state. The hot runs take the guises in turn, as they cost the most. */
export const HELD = inThisProject({
  ...Object.fromEntries(
    Object.entries(GUISES).map(([name, held]) => [
      name,
      (t, r, xs) => GUISED[xs.length % GUISED.length](held, t, r, [...xs]),
    ]),
  ),
  'in a guise, hot': inMode('auto', (t, r, xs) =>
    hot(guises[(xs.length >> 1) % guises.length], t, r, [...xs]),
  ),
});

export const WAYS = { ...READING, ...NESTING, ...OTHERS, ...HELD };

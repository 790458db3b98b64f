// A case is a short program: some data, a head, steps, and an ending that runs or prints the flow.
import { call, DRAINS, kindFor, reduction, SOURCES, STATELESS, STEPS, step } from './calls.js';
import { elements, literal, size } from './data.js';

export function programOf({ items, frozen, head, steps, ending }) {
  const data = frozen ? `Object.freeze(${literal(items)})` : literal(items);
  return `const data = given(${data});\nconst it = ${head}${steps.join('')};\nreturn ${ending};`;
}

const base = (d, items = elements(d)) => ({
  compile: d.pick(['auto', 'always', 'always', 'never']),
  frozen: d.chance(0.1),
  items,
  steps: [],
});

const VIRTUAL = [
  'E.tabulate(data.length, spy((i) => data[i]))',
  'E.range(data.length)',
  'E.range(data.length, -3, -1.5)',
  'E.from(Float64Array.from(data, num))',
  'E.from(data.map(num).join(""))',
  'E.repeat(data[0], data.length)',
  'E.zip(data, E.range(Infinity))',
  'E.concat(data, E.range(3))',
  'E.cartesian(data, [0, 1])',
];
const RARE = [
  ...VIRTUAL,
  'E.create((emit) => { for (const x of data) emit(x); })',
  'E.from(new Map(data.entries()))',
  'E.from(new Bag(data))',
  'E.from(watched(data)).cache()',
  'E.from(data).cycle(2)',
  'E.from(data).cycle().take(70)',
  'new Shelf(data)',
];
const syncHead = (d) => (d.chance(0.25) ? d.pick(RARE) : `E.from(${d.pick(SOURCES)('data')})`);
const asyncHead = (d) =>
  d.pick([
    'A.from(data)',
    'A.from(data.map(async (x) => x))',
    'A.from(() => trickled(data))',
    'A.from(trickled(data))',
    `${syncHead(d)}.toAsync()`,
  ]);

const chain = (d, names, most, isAsync) =>
  d.times(d.below(most + 1), () => step(d, names, 0, isAsync));
const drain = (d, names = DRAINS, isAsync = false) =>
  d.chance(0.3) ? 'it.toArray()' : `it${step(d, names, 0, isAsync)}`;
const pulled = (d) => `pull(it${d.pick(['', '', ', 1', ', 3', ', 33'])})`;
const anyEnding = (d, names) => {
  if (d.chance(0.06)) return 'look(it, "print")';
  return d.chance(0.2) ? pulled(d) : drain(d, names);
};

/** One of the methods amid a few others, run in any way. */
function around(d, names, after, drains) {
  const isAsync = d.chance(0.12);
  return {
    ...base(d),
    head: isAsync ? asyncHead(d) : syncHead(d),
    steps: [...chain(d, STATELESS, d.below(2)), step(d, names), ...chain(d, after, 2)],
    ending: anyEnding(d, drains),
  };
}

const PAGING = ['take', 'take', 'drop', 'slice', 'map', 'reverse', 'takeLast', 'indexed'];
const SEEKING = [
  ...PAGING,
  'dropLast',
  'takeNth',
  'chunk',
  'window',
  'zip',
  'concat',
  'prepend',
  'tap',
];
const PLACES = ['at', 'at', 'first', 'last', 'count', 'isEmpty'];
const RANKINGS = ['min', 'max', 'minBy', 'maxBy', 'largest', 'smallest'];
const GROUPINGS = [
  'groupBy',
  'groupBy',
  'fuse',
  'fuse',
  'countBy',
  'toMap',
  'toObject',
  'partition',
];
const SETS = ['union', 'intersection', 'difference', 'distinct', 'dedupe'];

function folding(d) {
  const [left, right] = [`data.slice(0, ${d.below(5)})`, `data.slice(${d.below(40)})`];
  return d.pick([
    `E.from(data).fold(it, { chunkSize: ${d.pick([1, 2, 7, 32, 40])} })`,
    `${syncHead(d)}${step(d, STATELESS)}.fold(it, { chunkSize: 3 })`,
    'it.partial(data)',
    `it.combine(it.partial(${left}), it.partial(${right}))`,
    `it.finish(it.combine(it.partial(${left}), it.partial(${right})))`,
  ]);
}

/** For each family of pipelines, how many cases it gets, and how to make one. */
export const FAMILIES = {
  drained: [
    1000,
    (d) => ({ ...base(d), head: syncHead(d), steps: chain(d, STEPS, 4), ending: drain(d) }),
  ],
  iterated: [
    700,
    (d) => ({ ...base(d), head: syncHead(d), steps: chain(d, STEPS, 4), ending: pulled(d) }),
  ],
  async: [
    500,
    (d) => ({
      ...base(d),
      head: asyncHead(d),
      steps: chain(d, STEPS, 3, true),
      ending: d.chance(0.3) ? pulled(d) : drain(d, DRAINS, true),
    }),
  ],
  folded: [
    800,
    (d) => ({ ...base(d), head: reduction(d, 0, { foldable: true }), ending: folding(d) }),
  ],
  pushed: [300, (d) => ({ ...base(d), head: reduction(d), ending: 'look(it.start())' })],
  printed: [
    400,
    (d) => ({
      ...base(d, elements(d, 3)),
      head: d.pick([syncHead(d), asyncHead(d), 'T.identity()']),
      steps: chain(d, STEPS, 4),
      ending: 'look(it, "print")',
    }),
  ],
  kept: [
    300,
    (d) => ({
      ...base(d),
      head: syncHead(d),
      steps: chain(d, STEPS, 3),
      ending: `[${drain(d)}, await ${pulled(d)}, ${drain(d)}]`,
    }),
  ],
  hot: [
    12,
    (d) => ({
      ...base(d, elements(d, d.pick([5, 20, 40, 70]))),
      compile: 'auto',
      head: d.pick(['E.from(data)', 'E.range(data.length)']),
      steps: [step(d, [...STATELESS, 'take', 'drop', 'scan', 'distinct', 'dedupe', 'chunk'])],
      ending: `heated(() => ${drain(d)})`,
    }),
  ],
  sorted: [1200, (d) => around(d, ['sort', 'sortBy', 'sortBy', 'sortBy'], PAGING, PLACES)],
  // A sort that knows how few elements are wanted may take a shortcut.
  paged: [
    800,
    (d) => ({
      ...base(
        d,
        elements(
          d,
          d.pick([6, 20, 40, 70, 140]),
          d.pick(['tiedRows', 'tiedRows', 'rows', 'strings', 'scalars']),
        ),
      ),
      head: d.chance(0.8) ? 'E.from(data)' : syncHead(d),
      steps: [step(d, ['sort', 'sortBy']), d.pick(['', '', '.drop(2)', '.drop(10)', '.map(key)'])],
      ending: d.pick([
        'it.first()',
        'it.at(3)',
        'it.take(2).toArray()',
        'it.take(10).toArray()',
        'pull(it.take(5))',
        'it.slice(1, 34).toArray()',
      ]),
    }),
  ],
  tied: [
    500,
    (d) => ({
      ...base(d, elements(d, size(d), d.pick(['signedZeros', 'tiedRows']))),
      head: 'E.from(data)',
      ending: d.chance(0.6)
        ? `it${step(d, RANKINGS)}`
        : `it.${d.pick(['min', 'max', 'sum', 'product', 'mean', 'toSet'])}()`,
    }),
  ],
  ranked: [600, (d) => ({ ...base(d), head: syncHead(d), ending: `it${step(d, RANKINGS)}` })],
  grouped: [
    900,
    (d) =>
      d.chance(0.3)
        ? around(d, ['groupedBy', 'byKey', 'multiplex', 'batch', 'chunkBy'], PAGING)
        : {
            ...base(d),
            head: syncHead(d),
            steps: chain(d, STATELESS, 1),
            ending: `it${step(d, GROUPINGS)}`,
          },
  ],
  joined: [
    500,
    (d) => around(d, ['innerJoin', 'leftJoin', 'innerJoin', 'leftJoin', 'mergeSorted'], PAGING),
  ],
  sets: [600, (d) => around(d, SETS, [...SETS, 'take'])],
  sought: [
    1200,
    (d) => ({
      ...base(d),
      // Where a huge source is walked, its callback runs out of fuel.
      head: d.chance(0.15)
        ? `E.tabulate(${d.pick(['1e9', '2 ** 40', 'Infinity'])}, spy((i) => i))`
        : d.pick(['E.from(data)', 'E.from(data).map(spy((x) => x))', ...VIRTUAL]),
      steps: chain(d, SEEKING, 4),
      ending: anyEnding(d, PLACES),
    }),
  ],
};

const STATICS = { Eduction: 'E', AsyncEduction: 'A', Transducer: 'T', Reduction: 'R' };
const RECEIVERS = {
  Eduction: (d) => `E.from(${d.pick(SOURCES)('data')})`,
  AsyncEduction: (d) => d.pick(['A.from(data)', 'A.from(() => trickled(data))']),
  Collection: () => 'new Shelf(data)',
  Enumerable: (d) => d.pick(['new Crowd(data)', 'new Breed(data)']),
  Bag: () => 'new Bag(data)',
  Transducer: (d) => d.pick(['T.identity()', 'T.filter(spy((x) => num(x) !== 1))', 'T.drop(1)']),
  Reduction: (d) => (d.chance(0.5) ? 'R.toArray()' : reduction(d, 1, { foldable: true })),
};

function publicNames(object) {
  if (object === Object.prototype || object === Function.prototype) return [];
  const own = Object.getOwnPropertyNames(object).filter(
    (name) => !['constructor', 'length', 'name', 'prototype'].includes(name),
  );
  return [...new Set([...own, ...publicNames(Object.getPrototypeOf(object))])];
}

/** Every public method and static of a class of the library. */
export function membersOf(library, owner) {
  const type = owner === 'Enumerable' ? library.Enumerable() : library[owner];
  return [
    ...publicNames(type).map((name) => ({ owner, name, isStatic: true })),
    ...publicNames(type.prototype).map((name) => ({ owner, name, isStatic: false })),
  ];
}
export const OWNERS = Object.keys(RECEIVERS);

/** One call of a member, and a look at what it gives. */
export function callOf(d, { owner, name, isStatic }, odd) {
  const length = name === 'exactlyOne' && d.chance(0.6) ? 1 : size(d);
  const items = elements(d, length, d.chance(0.8) ? kindFor(name) : undefined);
  const where = {
    owner: isStatic ? STATICS[owner] : owner,
    isAsync: owner === 'AsyncEduction',
    odd,
  };
  const called = `it${name === 'size' ? '.size' : call(d, name, where)}`;
  const how = d.pick(['drain', 'drain', 'drain', 'pull', 'pull', 'print']);
  const looked = `look(${called}, "${how}")`;
  return {
    ...base(d, items),
    head: isStatic ? STATICS[owner] : RECEIVERS[owner](d),
    ending: owner === 'Bag' ? `[await ${looked}, it.size, it]` : looked,
  };
}

/** Cases that are a little simpler than this one, the boldest first. */
export function* simpler(example) {
  const { items, steps, frozen, compile } = example;
  for (const i of steps.keys()) yield { ...example, steps: steps.toSpliced(i, 1) };
  for (let cut = items.length; cut > 0; cut >>= 1)
    for (let i = 0; i < items.length; i += cut)
      yield { ...example, items: items.toSpliced(i, cut) };
  if (frozen) yield { ...example, frozen: false };
  if (compile !== 'never') yield { ...example, compile: 'never' };
}

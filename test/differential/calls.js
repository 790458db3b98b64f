// Calls with likely, sloppy and odd arguments, as source text. The names in it are those of run.js.
import { elements, literal } from './data.js';

const spied = (...callbacks) => callbacks.map((text) => `spy(${text})`);

// These suit any role.
const SLOPPY = spied(
  '(x) => { if (x?.id >= 0) x.k = x.id % 3; return num(x); }',
  '(x) => { if (Array.isArray(x)) x.reverse(); return num(x); }',
  '(x) => { data.pop(); return num(x); }',
  '(x) => { if (data.length % 8) data.push(data[0]); return num(x); }',
  '(x) => { data[data.length >> 1] = x; return num(x); }',
  '(x) => { if (num(x) % 7 === 3) throw new Error("own"); return num(x); }',
  '(x, i) => { if (i === 33) throw undefined; return num(x); }',
  '(x, i, all) => all ?? i',
  '(...all) => all.length',
  '(x, i = 7) => i % 3',
  '() => {}',
  '(x) => x.k',
  'Number',
  'String',
  'Boolean',
  'parseInt',
);
const MAPS = spied(
  '(x) => x',
  '(x) => num(x) * 2',
  '(x) => -num(x)',
  '(x) => key(x)',
  '(x, i) => [i % 3, x]',
  '(x) => ({ k: num(x) % 4, s: key(x) })',
  '(x) => (num(x) % 3 ? x : null)',
  '(x) => "s" + num(x)',
);
const PREDICATES = spied(
  '(x) => num(x) % 2 === 0',
  '(x) => num(x) < 4',
  '(x) => num(x) !== 3',
  '(x, i) => i < 35',
  '(x, i) => i % 3',
  '(x) => key(x)',
  '(x) => (num(x) % 3 ? "yes" : "")',
  '(x) => (num(x) > 1 ? [] : null)',
  '() => true',
  '() => false',
);
const KEYS = spied(
  ...Array(5).fill('(x) => key(x)'),
  '(x) => num(x)',
  '(x) => num(x) % 3',
  '(x) => num(x) > 2',
  '(x) => String(num(x))',
  '(x) => (num(x) % 4 ? key(x) : undefined)',
  '(x) => (num(x) % 2 ? 0 : -0)',
  '(x, i) => i >> 2',
  '(x) => new Date(num(x) % 5)',
  '(x) => [num(x) % 2, key(x)]',
);
const EQUALITIES = [
  ...KEYS,
  'byValue()',
  ...spied('(x) => key(x)', '(x) => [num(x) % 2, key(x)]', '(x) => ({ k: key(x) })').map(
    (by) => `byValue(${by})`,
  ),
];
const SORT_KEYS = [
  ...KEYS,
  ...spied(
    '(x) => x',
    '(x) => descending(key(x))',
    '(x) => descending(descending(key(x)))',
    '(x) => [key(x), x?.s]',
    '(x) => [descending(key(x)), x?.s]',
    '(x) => [num(x) % 3, descending(x?.s ?? key(x))]',
    '(x) => descending([num(x) % 2, [key(x)]])',
    '(x, i) => [key(x), i % 2, 0].slice(0, i % 4)',
    '(x, i) => (i % 5 ? [key(x)] : null)',
    '(x) => Float64Array.of(num(x) % 2, num(x))',
    '(x) => ({ valueOf: () => num(x) })',
  ),
];
// How often and in what order a sort asks is its own affair, so these are not spied on.
const COMPARATORS = [
  '(a, b) => num(a) - num(b)',
  '(a, b) => (num(b) % 3) - (num(a) % 3)',
  '(a, b) => key(a) - key(b)',
  '(a, b) => (key(a) < key(b) ? -1 : key(a) > key(b) ? 1 : 0)',
  '(a, b) => (key(a) > key(b) ? 1 : -1)',
  '(a, b) => (num(a) < num(b) ? -1 : 1)',
  '(a, b) => (num(a) >= num(b) ? 1 : -1)',
  '(a, b) => (num(a) > num(b) ? 1 : 0)',
  '(a, b) => num(a) > num(b)',
  '(a, b, extra) => (extra ?? num(a) - num(b)) / 1000',
  '(a, b) => { if (num(a) === 3 || num(b) === 3) throw new Error("own"); return num(a) - num(b); }',
  '() => -1',
  '() => 0',
  'new Intl.Collator("en").compare',
];
const COLLATORS = [
  'new Intl.Collator("en")',
  'new Intl.Collator("sv", { numeric: true })',
  'new Intl.Collator("en", { sensitivity: "base" })',
  '{ compare: (a, b) => a.length - b.length }',
  '{ compare: (a, b) => (a > b ? 1 : -1) }',
];
const ACCUMULATORS = spied(
  '(a, x) => num(a) + num(x)',
  '(a, x, i) => (num(a) * 3 + num(x) + num(i)) % 101',
  '(a, x) => (num(x) === 3 ? reduced(a) : x)',
  '(a, x) => { if (Array.isArray(a) && a.length < 9) a.push(num(x)); return a; }',
  '(a, x) => { if (num(x) === 7) throw new Error("own"); return x; }',
  '() => {}',
);
const ODD = [
  ...['undefined', 'null', 'NaN', '0', '-0', '-1', '1', '2.5', '-0.5', 'Infinity', '2n', 'true'],
  ...['""', '"2"', '"k"', '"desc"', '[]', '[1, 2]', '{}', 'new Date(1)', 'Symbol.iterator'],
  ...['Set', 'Math.max', 'new Map([[1, 2]])', 'T.take(2)', 'R.count()', 'E.of(1, 2)'],
  ...spied('(x) => x', '(a, b) => a === b', 'async (x) => x'),
];

const oneOf =
  (...choices) =>
  (d) =>
    d.pick(choices);
const callback = (choices) => (d) => d.pick(d.chance(0.15) ? SLOPPY : choices);
const other = (d) => literal(elements(d, d.chance(0.9) ? d.below(8) : 40));

export const SOURCES = [
  ...Array(5).fill((x) => x),
  (x) => `new Set(${x})`,
  (x) => `${x}.values()`,
  (x) => `watched(${x})`,
  (x) => `() => watched(${x})`,
  (x) => `E.from(${x})`,
  (x) => `new Shelf(${x})`,
];

function source(d) {
  if (d.chance(0.1)) return d.pick(['"abca"', 'E.range(5)', 'Float64Array.of(1, NaN, -0)', '[]']);
  // Parts of the data itself give sets and joins something to match.
  const own = ['data.slice(1, 6)', 'data.filter((_, i) => i % 3).reverse().slice(0, 70)'];
  return d.pick(SOURCES)(d.chance(0.55) ? d.pick(own) : other(d));
}

function transducer(d, depth) {
  if (depth > 2) return 'T.take(3)';
  return `T${d.times(1 + d.below(2), () => call(d, d.pick(STEPS), { depth })).join('')}`;
}

/** A drain with a few steps in front, on `head` or else as a Reduction. */
export function reduction(d, depth = 0, { head, foldable = d.chance(0.5) } = {}) {
  if (depth > 2) return `${head ?? 'R'}.count()`;
  const steps = d.times(d.pick([0, 0, 1, 2]), () => step(d, foldable ? STATELESS : STEPS, depth));
  const text = steps.join('') + step(d, DRAINS, depth);
  if (head) return head + text;
  if (d.chance(0.08)) return `R${call(d, 'of', { owner: 'R', depth })}.combining(spy((a, b) => b))`;
  return `T${text}`.replace(new RegExp(`^T(?=\\.(${DRAINS.join('|')})\\()`), 'R');
}

function parts(d, depth, head) {
  const made = d.times(d.pick([0, 1, 2, 2, 3, 4]), () => reduction(d, depth, { head }));
  return d.chance(0.5)
    ? literal(made)
    : `({ ${made.map((r, i) => `${'ba1c'[i]}: ${r}`).join(', ')} })`;
}

const ROLES = {
  fn: callback(MAPS),
  test: callback(PREDICATES),
  key: callback(KEYS),
  same: callback(EQUALITIES),
  rank: callback(SORT_KEYS),
  amount: callback(spied('(x) => num(x)', '(x) => num(x) / 10', '(x) => key(x)', '(x, i) => i')),
  name: callback(spied('(x) => num(x)', '(x) => "k" + (num(x) % 3)', '(x) => key(x)')),
  expand: callback(
    spied(
      '(x) => [x, num(x)]',
      '(x) => (Array.isArray(x) ? x : [])',
      '(x, i) => E.range(i % 3)',
      '(x) => new Set([x, 1])',
      '(x) => watched([x, x])',
      '(x) => E.of(x, 1, 2).drop(1)',
    ),
  ),
  neighbours: callback(spied('(a, b) => num(a) <= num(b)', '(a, b) => key(a) === key(b)')),
  accumulate: oneOf(...ACCUMULATORS),
  compare: oneOf(...COMPARATORS),
  order: (d) =>
    d.chance(0.6)
      ? d.pick(['"asc"', '"desc"', '{ direction: "desc" }'])
      : `{ collator: ${d.pick(COLLATORS)}${d.pick(['', ', direction: "desc"'])} }`,
  count: oneOf(0, 1, 1, 2, 2, 3, 3, 5, 10, 31, 32, 33, 64, 100, 1.5, 'Infinity'),
  size: oneOf(1, 2, 2, 3, 3, 4, 7, 33),
  few: oneOf(0, 1, 2, 3),
  index: oneOf(0, 0, 1, 2, 5, 31, 32, 64, 200, -1, -2, -33, 1.5),
  number: oneOf(0, 1, -3, 10, 40, 0.1, 2.5, 70),
  value: oneOf('data[0]', 'data[2]', 'data.at(-1)', 0, '-0', 1, 'NaN', 'undefined', 'null', '"1"'),
  seed: oneOf(0, 1, '""', 'null', 'undefined', 'spy(() => [])'),
  thunk: oneOf('spy(() => "none")'),
  text: oneOf('""', '"-"', '", "'),
  field: oneOf('"k"', '"s"', 0, '"length"'),
  type: oneOf('Number', 'String', 'Date', 'Array', 'Object', 'BigInt'),
  table: oneOf('[5, 6, 7, 8, 9]', '{ a: 1, 1: "one" }', 'new Map([[NaN, 1], [0, 2], ["a", 3]])'),
  probability: oneOf(0, 0.5, 0.9, 1),
  random: oneOf('spy(stream(1))', 'spy(stream(2))'),
  partial: oneOf('{ partial: true }', '{ partial: false }'),
  lineOptions: oneOf('{ maxLineLength: 4 }', '{}'),
  foldOptions: (d) => `{ chunkSize: ${d.pick([1, 2, 3, 16, 32, 50])} }`,
  concurrency: oneOf(
    '{ concurrency: 1 }',
    '{ concurrency: 3 }',
    '{ concurrency: 2, ordered: true }',
  ),
  // No timer is ever due, so the clock has no say.
  ms: oneOf(1e6),
  signal: oneOf('new AbortController().signal'),
  recovery: oneOf('spy(() => [1, 2])'),
  source,
  sorted: (d) => (d.chance(0.8) ? literal(elements(d, d.below(9), 'sorted')) : source(d)),
  alike: oneOf('data', 'data.slice()', 'watched(data.map(key))', 'data.slice(1)'),
  input: (d) => d.pick(SOURCES)('data'),
  transducer,
  reduction,
  foldable: (d, depth) => reduction(d, depth, { foldable: true }),
  group: (d, depth) =>
    d.chance(0.5) ? reduction(d, depth) : `(g) => ${reduction(d, depth, { head: 'g' })}`,
  builder: (d, depth) => `(g) => ${parts(d, depth, 'g')}`,
  parts,
  target: (d, depth) =>
    d.chance(0.4)
      ? reduction(d, depth)
      : d.pick(['Array', 'Set', 'Bag', 'Map', '[0]', 'new Set([1])']),
  whole: oneOf('spy((x) => [x])'),
  through: oneOf('(x) => x'),
  state: oneOf('it.partial(data.slice(0, 3))', 'it.partial(data)', 'it.partial([])'),
  next: oneOf('spy((a, x) => num(a) + num(x))'),
  successor: oneOf(...spied('(x) => (num(x) > 40 ? reduced() : num(x) + 1)', '(x) => -num(x)')),
  generator: oneOf('spy(((i) => () => (i < data.length ? data[i++] : reduced()))(0))'),
  byIndex: oneOf('spy((i) => data[i])'),
  block: oneOf('spy((emit) => { for (const x of data) emit(x); })'),
  record: oneOf('{ ...data }', '{ b: 1, 2: data[0], a: undefined }'),
  children: oneOf('spy((x) => (Array.isArray(x) ? x : []))'),
  traversal: oneOf('"pre"', '"post"', '"breadth"'),
  factory: oneOf(
    '(next) => ({ step: spy((acc, x) => next.step(acc, [x]), 1) })',
    '(next) => ({ step: (acc, x) => (num(x) === 3 ? reduced(acc) : next.step(acc, x)) })',
    '(next) => ({ step: (acc) => acc, complete: (acc) => next.complete(unreduced(next.step(acc, 1))) })',
  ),
  stepOptions: oneOf('{ name: "own" }', '{ stateless: true }'),
  definition: (d) =>
    `{ init: spy(() => 0), step: ${d.pick(ACCUMULATORS)}${d.pick([
      '',
      ', complete: spy((a) => [a])',
      ', combine: spy((a, b) => num(a) + num(b))',
      ', combine: spy((a, b) => b), serialize: (a) => [a], deserialize: ([a]) => a',
    ])} }`,
  foreignStep: oneOf('T.take(3).toProtocol()', 'T.chunk(2).toProtocol()'),
  foreignDrain: oneOf('R.toArray().toProtocol()', 'R.first().toProtocol()'),
};

/** Turns `{ 'a b': 'role role?' }` into the roles of each method's parameters. */
const signatures = (groups) =>
  new Map(
    Object.entries(groups).flatMap(([names, roles]) =>
      names.split(' ').map((name) => [name, roles.split(' ').filter(Boolean)]),
    ),
  );

const STEP_ROLES = signatures({
  'map tap mapSettled mapKeys mapValues collect': 'fn',
  keep: 'fn?',
  'filter reject select takeWhile takeUntil dropWhile splitOn': 'test',
  'flatMap flatCollect': 'expand',
  'flatten indexed': 'few?',
  replace: 'table fn?',
  pluck: 'field',
  ofType: 'type',
  'keys values reverse': '',
  'take takeLast drop dropLast': 'count',
  'takeNth dropNth chunk': 'size',
  slice: 'few count?',
  'dedupe distinct': 'same?',
  sample: 'probability random',
  shuffled: 'random',
  scan: 'accumulate seed?',
  interpose: 'value',
  window: 'size size? partial?',
  chunkBy: 'same',
  chunkWhile: 'neighbours',
  batch: 'reduction',
  sort: 'compare?',
  sortBy: 'rank order?',
  'concat prepend zip zipLongest interleave': 'source source?',
  zipExact: 'alike',
  ifEmpty: 'source',
  mergeSorted: 'sorted rank?',
  'union intersection difference': 'source same?',
  'innerJoin leftJoin': 'source same same',
  byKey: 'same transducer',
  groupedBy: 'same group?',
  multiplex: 'transducer transducer?',
  lines: 'lineOptions?',
});
const DRAIN_ROLES = signatures({
  'toArray toSet toBag first last exactlyOne isEmpty': '',
  toMap: 'same? fn?',
  toObject: 'name? fn?',
  join: 'text?',
  fuse: 'builder',
  into: 'target',
  forEach: 'fn',
  count: 'test?',
  'sum product mean': 'amount?',
  'min max': 'compare?',
  'minBy maxBy': 'rank',
  'largest smallest': 'count rank?',
  at: 'index',
  'find findLast findIndex some every partition': 'test',
  includes: 'value',
  hasEqualElements: 'alike same?',
  groupBy: 'same group?',
  countBy: 'same',
});
const OTHER_ROLES = signatures({
  'elements toJSON cursor cache toAsync toString explain asEduction size counts start': '',
  'toReadableStream toTransformStream toProtocol empty identity': '',
  pipe: 'transducer',
  reduce: 'accumulate seed?',
  'reduceKeyed ofKeyed R.of': 'accumulate seed',
  inject: 'seed accumulate',
  transduce: 'transducer accumulate seed?',
  fold: 'foldable foldOptions?',
  cycle: 'few?',
  do: 'fn thunk?',
  detect: 'test thunk?',
  'allSatisfy anySatisfy noneSatisfy': 'test',
  'occurrencesOf has delete': 'value',
  add: 'value few?',
  'species from partial permutations': 'input',
  chunkTime: 'ms size?',
  'throttle debounce': 'ms',
  prefetch: 'size',
  recover: 'recovery',
  withSignal: 'signal',
  transform: 'next',
  'completing finally': 'whole',
  combining: 'accumulate',
  combine: 'state state',
  finish: 'state',
  facet: 'reduction',
  of: 'value? value? value?',
  range: 'number number? number?',
  generate: 'generator',
  iterate: 'value successor',
  repeat: 'value count?',
  tabulate: 'count byIndex',
  entries: 'record',
  'cartesian merge': 'input source?',
  combinations: 'input few',
  tree: 'value children traversal?',
  'E.zipExact A.zipExact': 'input alike',
  'E.create': 'block',
  'T.create': 'factory stepOptions?',
  'R.create': 'definition',
  'T.fromProtocol': 'foreignStep',
  'R.fromProtocol': 'foreignDrain',
  'R.fuse': 'parts',
  'Reduction.pipe': 'through',
});

export const STEPS = [...STEP_ROLES.keys()];
export const DRAINS = [...DRAIN_ROLES.keys()];
export const STATELESS = [
  'map',
  'filter',
  'reject',
  'keep',
  'flatMap',
  'flatten',
  'tap',
  'mapSettled',
];
const AWAITING = /^(map|filter|reject|keep|tap|mapSettled|flatMap|forEach|find|some|every)$/;

/** The kind of data that a method needs, and a step that makes such data of any other. */
const NEEDS = signatures({
  'mapKeys mapValues keys values reduceKeyed ofKeyed toMap toObject': 'pairs .map((x)=>[num(x),x])',
  'sum product mean': 'numbers .map(num)',
  lines: 'strings .map((x)=>num(x)+"\\n,"[num(x)&1])',
  replace: 'small .map((x)=>num(x)&1)',
  mergeSorted: 'sorted .map(num).sort()',
  'pluck facet': 'rows .keep()',
});
export const kindFor = (name) => NEEDS.get(name)?.[0];

function argumentsFor(d, name, { owner, depth = 0, isAsync }) {
  const roles =
    OTHER_ROLES.get(`${owner}.${name}`) ??
    OTHER_ROLES.get(name) ??
    STEP_ROLES.get(name) ??
    DRAIN_ROLES.get(name);
  if (!roles) throw new Error(`Give the parameters of ${name} their roles.`);
  const args = [];
  for (const role of roles) {
    if (role.endsWith('?') && d.chance(0.35)) break;
    args.push(String(ROLES[role.replace('?', '')](d, depth + 1)));
  }
  if (name.endsWith('Join') && d.chance(0.7)) args[2] = args[1];
  if (isAsync && AWAITING.test(name) && args.length > 0) {
    if (d.chance(0.4)) args[0] = args[0].replace(/^spy\(\(/, 'spy(async (');
    if (d.chance(0.2)) args.push(ROLES.concurrency(d));
  }
  return args;
}

function spoil(d, name, args) {
  const way = d.below(5);
  // An array's own methods pass an index and the array after the value.
  if (way === 0) return [args[0] ?? 'data[0]', d.pick([0, 1, 2]), 'data'];
  if (way === 1) return args.slice(0, -1);
  const isTimed = OTHER_ROLES.get(name)?.[0] === 'ms';
  const odd = d.pick(isTimed ? ['undefined', 'null', 'NaN', '-1', '"2"', '{}'] : ODD);
  return args.toSpliced(way === 2 ? args.length : d.below(args.length), 1, odd);
}

/** The text `.name(…)`. `odd` is the chance that an argument is wrong, missing or stray. */
export function call(d, name, { odd = 0.01, ...where } = {}) {
  const args = argumentsFor(d, name, where);
  return `.${name}(${(d.chance(odd) ? spoil(d, name, args) : args).join(', ')})`;
}

/** A call of one of the methods, mostly on elements that suit it. */
export function step(d, names, depth = 0, isAsync = false) {
  const name = d.pick(names);
  const fitting = NEEDS.has(name) && d.chance(0.75) ? NEEDS.get(name)[1] : '';
  return fitting + call(d, name, { depth, isAsync });
}

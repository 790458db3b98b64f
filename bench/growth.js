// Ten times the input should cost about ten times the time, for every operator but the sorts.
import { configure, Eduction, Reduction, Transducer } from 'eduction';
import fc from 'fast-check';
import { callOf } from '../spec/support/flows.js';
import { make, plain } from '../spec/support/values.js';
import { DRAINS, STEPS } from '../spec/table.js';
import { median, race } from './support/measure.js';
import { ASIDE, figure, table } from './support/report.js';

const SIZE = 20_000;
const same = (x) => x;
const yes = () => true;
const no = () => false;

/** Where an argument could hide a cost, it grows with the input. Others come from the table. */
function argumentsFor(name, xs) {
  const half = xs.length / 2;
  const groups = [
    ['take drop takeLast dropLast slice chunk largest smallest', [half]],
    ['takeNth dropNth window', [4]],
    ['at', [-half]],
    [
      'map collect tap mapSettled mapKeys mapValues chunkBy sortBy minBy maxBy groupBy countBy forEach',
      [same],
    ],
    ['filter select takeWhile dropWhile findLast every partition', [yes]],
    ['reject takeUntil find findIndex bisect some', [no]],
    ['flatMap flatCollect', [(x) => [x, x]]],
    ['concat prepend zip zipLongest zipExact interleave union intersection difference', [xs]],
    ['replace hasEqualElements', [xs]],
    ['mergeSorted', [xs, (_, i) => i]],
    ['keep flatten dedupe distinct sort toMap toObject sum mean min max count shuffled', []],
    ['innerJoin leftJoin fullJoin semiJoin antiJoin', [xs, same, same]],
    ['pluck interpose sample', [1]],
    ['includes', [-1]],
    ['ofType', [Number]],
    ['into', [Set]],
    ['scan', [(_, x) => x, 0]],
    ['batch', [Reduction.sum().take(4)]],
    ['byKey', [(x) => x % 100, Transducer.drop(1)]],
    ['multiplex', [Transducer.drop(1), Transducer.chunk(2)]],
  ];
  const [, args] = groups.find(([names]) => names.split(' ').includes(name)) ?? [];
  return args ?? make(fc.sample(callOf(name), { seed: 1, numRuns: 1 })[0].args, plain);
}

function runner(name, size) {
  const xs = Array.from({ length: size }, (_, i) => (i * 7919) % size);
  const isKeyed = [
    'mapKeys',
    'mapValues',
    'keys',
    'values',
    'toMap',
    'toObject',
    'pluck',
    'flatten',
  ].includes(name);
  const source = Eduction.from(
    isKeyed ? xs.map((x) => [x, x]) : name === 'lines' ? xs.map((x) => `${x}\n`) : xs,
  );
  const args = argumentsFor(name, xs);
  return () => void (name in STEPS ? source[name](...args).count() : source[name](...args));
}

/** No library at all: what keeping the elements costs on this machine. */
const pushing = (size) => () => {
  const kept = [];
  for (let i = 0; i < size / 2; i++) kept.push(i);
};

async function growth(label, runnerOf) {
  const { small, large } = await race({ small: runnerOf(SIZE), large: runnerOf(SIZE * 10) });
  return [label, large / small];
}

// Both sizes take the same path, or the longer run would gain from being compiled sooner.
configure({ compile: 'always' });
const cells = [];
for (const name of [...Object.keys(STEPS), ...Object.keys(DRAINS)]) {
  if (name === 'exactlyOne') continue;
  cells.push(await growth(`\`${name}\``, (size) => runner(name, size)));
}
cells.push(await growth('a bare loop of `push`', pushing));
const steep = cells.filter(([, ratio]) => ratio > 30);
const listed = steep.map(([label, ratio]) => `${label} (${figure(ratio)})`).join(', ');
const typical = figure(median(cells.map(([, ratio]) => ratio)));
console.log(`Ten times the input takes ${typical} times as long, for the median operator.`);
console.log(`These take over 30 times as long: ${listed || 'none'}.\n\n${ASIDE}\n`);
table(
  Array(4).fill(['Operator', 'Growth']).flat(),
  Eduction.from(cells)
    .chunk(4)
    .map((row) => row.flat())
    .toArray(),
);

// Everyday queries: our time over that of the fastest of plain JavaScript, lodash, remeda and es-toolkit.
// Usage: node bench/everyday.js [word…], or EVERYDAY='word…' npm run bench -- everyday.
// A word is a query, `basic`, `further` or a number of rows. With `alone`, the others do not warm up.
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { dataset } from './support/data.js';
import { fastest, geometricMean, kept } from './support/measure.js';
import { atMost, figure, table, targets } from './support/report.js';
import { BASIC, FURTHER, inputOf } from './workloads/everyday.js';

const TARGETS = {
  10: { mean: 3.5, worst: 12 },
  100: { mean: 1.7, worst: 5 },
  10000: { mean: 1, worst: 2.5 },
};
const SETS = { basic: Object.keys(BASIC), further: Object.keys(FURTHER) };
const QUERIES = { ...BASIC, ...FURTHER };
const PEERS = ['plain', 'lodash', 'remeda', 'toolkit'];
const ROUNDS = 9;
const ROWS_PER_TURN = 40_000;
const MOST_INPUTS = 64;

function select(words) {
  const known = [...Object.keys(TARGETS), ...Object.keys(SETS), ...Object.keys(QUERIES), 'alone'];
  const unknown = words.find((word) => !known.includes(word));
  if (unknown) throw new Error(`"${unknown}" is none of: ${known.join(', ')}.`);
  const among = (all, wanted) => {
    const some = all.filter((word) => wanted.includes(word));
    return some.length > 0 ? some : all;
  };
  const names = among(
    Object.keys(QUERIES),
    words.flatMap((word) => SETS[word] ?? word),
  );
  return {
    names,
    warmed: words.includes('alone') ? names : Object.keys(QUERIES),
    sizes: among(Object.keys(TARGETS), words).map(Number),
  };
}

const flights = JSON.parse(readFileSync(dataset('flights-20k.json'), 'utf8'));

/** Calls go through several inputs, so that the processor cannot learn the branches of one. */
function inputsOf(size) {
  const from = (start) =>
    Array.from({ length: size }, (_, i) => flights[(start + i) % flights.length]);
  const length = Math.min(MOST_INPUTS, Math.floor(flights.length / size));
  return Array.from({ length }, (_, i) =>
    inputOf(flights.slice(i * size, (i + 1) * size), from(i * size + size / 2)),
  );
}

/** Some peers give an object where we give a Map. An array as a key becomes its items, with commas. */
const comparable = (result) => (result instanceof Map ? Object.fromEntries(result) : result);

function checkAgreement(name, input) {
  const expected = comparable(QUERIES[name].eduction(input));
  for (const [who, run] of Object.entries(QUERIES[name]))
    deepStrictEqual(comparable(run(input)), expected, `${name}: ${who} disagrees`);
}

function nanoseconds(run, inputs, calls) {
  const before = performance.now();
  for (let call = 0; call < calls; call++) kept.result = run(inputs[call % inputs.length]);
  return ((performance.now() - before) * 1e6) / calls;
}

/** By query: our least time, the fastest peer with its least time, and the ratio of the two. */
function measure({ names, warmed }, size) {
  const inputs = inputsOf(size);
  const least = Object.fromEntries(warmed.map((name) => [name, {}]));
  for (const name of warmed) checkAgreement(name, inputs[1]);
  for (let round = 0; round < ROUNDS; round++)
    // Library code that has seen one query alone is faster than it would be in a program.
    for (const name of round === 0 ? warmed : names)
      for (const [who, run] of Object.entries(QUERIES[name])) {
        const time = nanoseconds(run, inputs, ROWS_PER_TURN / size);
        least[name][who] = Math.min(time, least[name][who] ?? time);
      }
  return Object.fromEntries(
    names.map((name) => {
      const ours = least[name].eduction;
      const [peer, theirs] = fastest(least[name], PEERS);
      return [name, { ours, peer, theirs, ratio: ours / theirs }];
    }),
  );
}

const args = process.argv.slice(2);
const words = [...args, ...(process.env.EVERYDAY?.match(/[^\s,]+/g) ?? [])].filter(
  (word) => word !== '--write',
);
if (args.includes('--write') && words.length > 0)
  throw new Error('--write needs every query and size. Leave out the selection.');
const selection = select(words);
const runs = selection.sizes.map((size) => ({
  rows: `${size.toLocaleString('en')} rows`,
  target: TARGETS[size],
  results: measure(selection, size),
}));

const verdicts = [];
for (const [set, members] of Object.entries(SETS)) {
  const names = members.filter((name) => selection.names.includes(name));
  if (names.length === 0) continue;
  const columns = runs.map(({ rows, target, results }) => {
    const ratios = names.map((name) => results[name].ratio);
    const [mean, worst] = [geometricMean(ratios), Math.max(...ratios)];
    // The mean of a part says nothing about the target for the whole.
    if (names.length === members.length)
      verdicts.push(atMost(`${set}, ${rows}: mean`, mean, target.mean));
    verdicts.push(
      atMost(`${set}, ${rows}: worst (${names[ratios.indexOf(worst)]})`, worst, target.worst),
    );
    return [...ratios, mean, worst];
  });
  table(
    [`Time over the fastest peer, ${set} queries`, ...runs.map(({ rows }) => rows)],
    [...names, '**Geometric mean**', '**Worst**'].map((label, i) => [
      label,
      ...columns.map((column) => column[i]),
    ]),
  );
}
targets(...verdicts);
table(
  ['ns for a query: ours / the fastest peer', ...runs.map(({ rows }) => rows)],
  selection.names.map((name) => [
    name,
    ...runs.map(({ results }) => {
      const { ours, peer, theirs } = results[name];
      return `${figure(ours)} / ${figure(theirs)} ${peer}`;
    }),
  ]),
);

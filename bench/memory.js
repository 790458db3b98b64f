// Peak memory must not grow with the length of a run.
import { inChild } from './support/child.js';
import { table } from './support/report.js';

const IMPORTS =
  "import { AsyncEduction, Eduction } from 'eduction'; import { Writable } from 'node:stream';";
const RUNS = [
  [
    'filter, map and sum over a range',
    1e7,
    (n) => `Eduction.range(${n}).filter((x) => x % 2).map((x) => x * 3).sum()`,
  ],
  [
    'an async source into a slow stream',
    2e5,
    (n) =>
      `await AsyncEduction.from(async function* () { for (;;) yield [0]; }).take(${n}).into(new Writable({ objectMode: true, write: (_, __, done) => setImmediate(done) }))`,
  ],
  [
    '8 kB elements merged with a silent source',
    1e5,
    (n) =>
      `await AsyncEduction.merge(new Promise(() => {}), async function* () { for (;;) yield Array(1000).fill(0); }).take(${n}).count()`,
  ],
];

table(
  ['Peak MiB', 'Elements', 'At that length', 'At ten times it'],
  RUNS.map(([name, size, body]) => [
    name,
    size,
    ...[size, size * 10].map((n) => inChild(IMPORTS, body(n)).peak),
  ]),
);

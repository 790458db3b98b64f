// Seeking, limited sorts, and one pass of unknown length in a new process.
import { Eduction } from 'eduction';
import { inChild } from './support/child.js';
import { race } from './support/measure.js';
import { atLeast, ratios, table, targets } from './support/report.js';

const scattered = (size) => Array.from({ length: size }, (_, i) => (i * 7919) % size);

const million = Eduction.from(scattered(1e6));
const seeks = {
  'at(-1)': () => million.at(-1),
  'reverse().first()': () => million.reverse().first(),
  'a page of 20 from the end': () => million.slice(999_980).map(String).toArray(),
};
const rows = [];
for (const [name, run] of Object.entries(seeks))
  rows.push([name, (await race({ run }, undefined, { repeat: 100 })).run / 1000]);
table(['On a million elements', 'Microseconds'], rows);

const imports = `import { Eduction } from 'eduction';
  function* numbers() { for (let i = 0; i < 1e7; i++) yield i; }`;
const once = (ours, hand) => inChild(imports, ours).seconds / inChild(imports, hand).seconds;
table(
  ['One pass over 10 million, in a new process', 'Time over the hand loop'],
  [
    [
      'a generator',
      once(
        'result = Eduction.from(numbers()).filter((x) => x % 3 > 0).sum((x) => x % 7)',
        'result = 0; for (const x of numbers()) if (x % 3 > 0) result += x % 7',
      ),
    ],
    [
      '`range(Infinity)` and `take`',
      once(
        'result = Eduction.range(Infinity).filter((x) => x % 3 > 0).take(1e7).sum((x) => x % 7)',
        'result = 0; for (let x = 0, n = 0; n < 1e7; x++) if (x % 3 > 0) { n++; result += x % 7 }',
      ),
    ],
  ],
);

const top = await race(
  {
    ours: (xs) =>
      Eduction.from(xs)
        .sortBy((x) => x, 'desc')
        .take(10)
        .toArray(),
    native: (xs) => xs.toSorted((a, b) => b - a).slice(0, 10),
  },
  Eduction.iterate(1, (x) => (x * 48271) % 2147483647)
    .take(200_000)
    .toArray(),
);
const lead = atLeast('The top 10 of 200,000: speed over a native sort', top.native / top.ours, 5);
ratios([lead]);
targets(lead);

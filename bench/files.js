// Lines of a large file, on one thread and on all. Each run is a new process, start-up excluded.
import { deepStrictEqual } from 'node:assert';
import { appendFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { dataset } from '../examples/data.js';
import { inChild } from './support/child.js';
import { median } from './support/measure.js';
import { atLeast, table, targets } from './support/report.js';

const FOLD = new URL('../examples/geography/fold.js', import.meta.url);
const directory = mkdtempSync(join(tmpdir(), 'eduction-'));
const path = join(directory, 'places.csv');
const rows = Buffer.from(readFileSync(dataset('zipcodes.csv'), 'utf8').replace(/.*\n/, ''));

const WAYS = {
  readline: [
    "import { createReadStream } from 'node:fs'; import { createInterface } from 'node:readline';",
    'result = 0; for await (const line of createInterface({ input: createReadStream(path), crlfDelay: Infinity })) result += line.length',
  ],
  lines: [
    "import { lines } from 'eduction/node';",
    'result = await lines(path).sum((line) => line.length)',
  ],
  'statistics, one thread': [
    `import { lines } from 'eduction/node'; import { statistics } from '${FOLD}';`,
    'result = (await lines(path).into(statistics)).count',
  ],
  'statistics, all cores': [
    `import { westward } from '${FOLD}';`,
    'result = (await westward.fromLines(path)).count',
  ],
};

let written = 0;
function measure(megabytes, rounds) {
  for (; written < megabytes * 1e6; written += rows.length) appendFileSync(path, rows);
  const all = Array.from({ length: rounds }, () =>
    Object.values(WAYS).map(([imports, body]) =>
      inChild(imports, `const path = ${JSON.stringify(path)}; ${body}`),
    ),
  );
  for (const [a, b, c, d] of all) deepStrictEqual([b.result, d.result], [a.result, c.result]);
  const typical = (i, key) => median(all.map((round) => round[i][key]));
  return Object.keys(WAYS).map((_, i) => ({
    seconds: typical(i, 'seconds'),
    peak: typical(i, 'peak'),
  }));
}

try {
  const sizes = [
    [10, 3],
    [40, 3],
    [200, 5],
    [2000, 1],
  ];
  const results = sizes.map(([megabytes, rounds]) => measure(megabytes, rounds));
  const [, , large, huge] = results;
  table(
    [
      'Seconds',
      ...sizes.map(([megabytes]) => `${megabytes} MB`),
      'Peak MiB, 200 MB',
      'Peak MiB, 2000 MB',
    ],
    Object.keys(WAYS).map((name, i) => [
      name,
      ...results.map((result) => result[i].seconds),
      large[i].peak,
      huge[i].peak,
    ]),
  );
  targets(
    atLeast('200 MB: speed of `lines` over readline', large[0].seconds / large[1].seconds, 2.5),
    atLeast(
      `200 MB: speed of ${availableParallelism()} threads over one, pool start included`,
      large[2].seconds / large[3].seconds,
      1.7,
    ),
  );
} finally {
  rmSync(directory, { recursive: true });
}

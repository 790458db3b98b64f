// `csv` beside csv-parse used directly. Each run is a new process, start-up excluded.
import { deepStrictEqual } from 'node:assert';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inChild } from './support/child.js';
import { dataset } from './support/data.js';
import { median } from './support/measure.js';
import { atMost, table, targets } from './support/report.js';

const directory = mkdtempSync(join(tmpdir(), 'eduction-'));
const path = join(directory, 'places.csv');
const [header, ...lines] = readFileSync(dataset('zipcodes.csv'), 'utf8').split(/(?<=\n)/);
const plain = lines.join('');
const quoted = plain.replace(/[^,\r\n]+/g, '"$&"');

function write(megabytes, rows, start = '') {
  writeFileSync(path, header + start);
  for (let size = 0; size < megabytes * 1e6; size += rows.length) appendFileSync(path, rows);
}

const IMPORTS = `import { createReadStream } from 'node:fs';
  import { finished } from 'node:stream/promises';
  import { parse } from '${import.meta.resolve('csv-parse')}';
  import { csv } from 'eduction/csv';
  const path = ${JSON.stringify(path)};`;
const direct = (options, key) => `result = 0;
  const rows = createReadStream(path).pipe(parse(${options}));
  await finished(rows.on('data', (row) => { result += Number(row[${key}]); }))`;
const WAYS = {
  'csv-parse, arrays': direct('{ from: 2 }', 1),
  'csv-parse, objects': direct('{ columns: true }', "'latitude'"),
  '`csv`': 'result = await csv(path).reduce((sum, row) => sum + Number(row.latitude), 0)',
  '`csv` with `columns`': `const columns = { city: 'string', latitude: 'number', longitude: 'number' };
    result = await csv(path, { columns }).reduce((sum, row) => sum + row.latitude, 0)`,
};

function measure(megabytes, rows, rounds) {
  write(megabytes, rows);
  const all = Array.from({ length: rounds }, () =>
    Object.values(WAYS).map((body) => inChild(IMPORTS, body)),
  );
  for (const { result } of all.flat()) deepStrictEqual(result, all[0][0].result);
  return all[0].map((_, i) => {
    const typical = (key) => median(all.map((round) => round[i][key]));
    return { seconds: typical('seconds'), peak: typical('peak') };
  });
}

try {
  const [small, inQuotes, large] = [
    measure(20, plain, 3),
    measure(20, quoted, 3),
    measure(200, plain, 1),
  ];
  table(
    ['Seconds', '20 MB', '20 MB, all quoted', '200 MB', 'Peak MiB, 20 MB', 'Peak MiB, 200 MB'],
    Object.keys(WAYS).map((name, i) => [
      name,
      small[i].seconds,
      inQuotes[i].seconds,
      large[i].seconds,
      small[i].peak,
      large[i].peak,
    ]),
  );
  write(600, plain);
  const huge = inChild(IMPORTS, WAYS['`csv`']);
  write(200, plain, '"');
  const open = inChild(IMPORTS, 'result = await csv(path).count().catch((error) => error.code)');
  deepStrictEqual(open.result, 'EDUCTION_LINE_TOO_LONG');
  const cost = ([, objects, ...ours]) =>
    Math.max(...ours.map(({ seconds }) => seconds)) / objects.seconds;
  targets(
    atMost('200 MB: `csv` over csv-parse, both giving objects', cost(large), 1.3),
    atMost('20 MB, all quoted: the same', cost(inQuotes), 1.3),
    atMost('peak memory of `csv`: 600 MB over 200 MB', huge.peak / large[2].peak, 1.2),
    atMost('seconds to refuse an open quote in 200 MB', open.seconds, 1),
  );
} finally {
  rmSync(directory, { recursive: true });
}

// A CSV file streamed through filter, map and distinct into another file, with progress.
// Usage: npx tsx examples/zipcodes.ts [input] [output]
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { csv } from 'eduction/csv';
import { lines, type Progress, writeLines } from 'eduction/node';
import { dataset } from './data.js';

const [input = dataset('zipcodes.csv'), output = join(tmpdir(), 'cities.txt')] =
  process.argv.slice(2);

let shown = 0;
function onProgress({ bytes, totalBytes = Infinity }: Progress): void {
  const quarters = Math.floor((4 * bytes) / totalBytes);
  if (quarters > shown) console.error(`${25 * quarters}%`);
  shown = quarters;
}

const columns = { city: 'string', county: 'string', state: 'string' } as const;
const cities = csv(input, { columns, onProgress })
  .filter((row) => row.state === 'NM')
  .map((row) => `${row.city}, ${row.county}`)
  .distinct();

try {
  await writeLines(output, cities);
  console.log(`Wrote ${await lines(output).count()} places in New Mexico to ${output}`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}

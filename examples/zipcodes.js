// A CSV file streamed through filter, map and distinct into another file, with progress.
// Usage: node examples/zipcodes.js [output]
import { createReadStream, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { parse } from 'csv-parse';
import { AsyncEduction } from 'eduction';
import { lines, writeLines } from 'eduction/node';
import { dataset } from './data.js';

const input = dataset('zipcodes.csv');
const output = process.argv[2] ?? join(tmpdir(), 'cities.txt');

const { size } = statSync(input);
const file = createReadStream(input);
// `pipeline` hands an error of the file on to the parser, and closes the file on a stop.
const rows = AsyncEduction.from(pipeline(file, parse({ columns: true, bom: true }), () => {}));

const cities = rows
  .tap((_, i) => i % 10_000 === 0 && console.log(`${Math.round((100 * file.bytesRead) / size)}%`))
  .filter((row) => row.state === 'NM')
  .map((row) => `${row.city}, ${row.county}`)
  .distinct();

await writeLines(output, cities);
console.log(`Wrote ${await lines(output).count()} places in New Mexico to ${output}`);

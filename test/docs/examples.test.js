import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dataset } from '../../examples/data.ts';
import { directory } from '../support/files.js';
import { run, tool } from '../support/processes.js';
import { docsProject, typeCheck } from '../support/snippets.js';

const example = (name, ...args) => tool('tsx', [`examples/${name}.ts`, ...args]);

const places = readFileSync(dataset('zipcodes.csv'), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split(','));

test('the examples compile', async () => {
  const app = await docsProject();
  app.copy('examples', 'examples');
  const files = readdirSync(`${app.path}/examples`, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `examples/${name}`);
  expect(await typeCheck(app, files)).toBe('');
});

test('npm start reports on the flights', async () => {
  const flights = JSON.parse(readFileSync(dataset('flights-200k.json'), 'utf8'));
  const late = flights.filter((flight) => flight.delay > 15).length;
  expect(await run('npm', ['start'])).toContain(`${late} of 200000 flights`);
});

test('zipcodes', async () => {
  const output = join(directory(), 'cities.txt');
  expect(await example('zipcodes', dataset('zipcodes.csv'), output)).toMatch(/^Wrote \d{3} places/);
  const cities = places.filter((row) => row[4] === 'NM').map((row) => `${row[3]}, ${row[5]}\n`);
  expect(readFileSync(output, 'utf8')).toBe([...new Set(cities)].join(''));
});

test('geography', async () => {
  const { length } = places.filter(([, north, east]) => north > 24 && north < 50 && east < -66);
  expect(await example('geography/main')).toMatch(
    new RegExp(`count: ${length},[^]*correlation: -0\\.9`),
  );
});

test('the mean of means', async () => {
  expect(await example('mean-of-means')).toMatch(/associativity[\s\S]*keeps every law/);
});

test('folders', async () => expect(await example('folders')).toMatch(/^3 files, 150120 bytes/));

test('shop', async () =>
  expect(await example('shop')).toMatch(
    /: 120\n.*: 120\n.*: 320\n[\s\S]*Bern.*320[^Q]*Query: 20 rows from 100000\n.*order 100000\nQuery: 100 rows from 0\n.*order 14$/,
  ));

test("npm start's report is the same when its Reduction is deeply frozen", async () => {
  const app = await docsProject();
  app.copy('examples', 'examples');
  app.copy('spec/support/guises.js', 'guises.js');
  const source = readFileSync(`${app.path}/examples/flights.ts`, 'utf8');
  const frozen = source.replace('partOfDay, report)', 'partOfDay, deeplyFrozen(report))');
  expect(frozen).not.toBe(source);
  app.write('examples/frozen.ts', `import { deeplyFrozen } from '../guises.js';\n${frozen}`);
  const run = (name) => tool('tsx', [`examples/${name}.ts`], app.path);
  expect(await run('frozen')).toBe(await run('flights'));
});

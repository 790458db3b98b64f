// Every chain over a paged source gives what it gives over the same rows, read one by one.
import { AsyncEduction, Eduction } from 'eduction';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assertProperty } from '../test/support/properties.js';
import { numbers, server } from '../test/support/table.js';

const numRuns = fc.readConfigureGlobal().numRuns * 5;
const count = fc.oneof(fc.nat(4), fc.nat(40));
const size = fc.integer({ min: 1, max: 5 });
const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const pair = (x, i) => [x, i];

const table = fc.record({
  length: count,
  pageSize: fc.integer({ min: 1, max: 12 }),
  cap: fc.option(size, { nil: Infinity, freq: 2 }),
  counts: fc.boolean(),
  numbered: fc.boolean(),
  isCached: fc.boolean(),
});

const step = fc.oneof(
  ...['take', 'drop', 'takeLast', 'dropLast'].map((name) => call(name, count)),
  ...['concat', 'prepend', 'zip'].map((name) => call(name, table)),
  ...['takeNth', 'chunk'].map((name) => call(name, size)),
  call('slice', count, count),
  call('window', size, size, fc.record({ partial: fc.boolean() })),
  call('reverse'),
  call('indexed'),
  call('map', fc.constant(pair), fc.record({ pure: fc.boolean() })),
  call(
    'filter',
    fc.constant((_, i) => i % 3 > 0),
  ),
);

const isTable = (arg) => arg?.pageSize !== undefined;

const KINDS = {
  synchronous: ({ paged }) => paged,
  async: ({ pagedAsync }) => pagedAsync,
  'made async': ({ paged }) => paged,
  'made for each run': ({ pagedAsync }) => pagedAsync,
  concurrent: ({ pagedAsync }) => pagedAsync,
};

function build(first, calls, make, kind) {
  let e = make(first);
  if (kind === 'made async') e = e.toAsync();
  if (kind === 'made for each run') e = ((inner) => AsyncEduction.from(async () => inner))(e);
  for (const [name, ...args] of calls) {
    if (kind === 'concurrent' && name === 'map')
      e = e.map(async (x, i) => pair(x, i), { ...args[1], concurrency: 3 });
    else e = e[name](...args.map((arg) => (isTable(arg) ? make(arg) : arg)));
  }
  return e;
}

async function iterated(e) {
  const items = [];
  for await (const item of e) items.push(item);
  return items;
}

test.each(Object.keys(KINDS))('a %s chain seeks to what a plain reading gives', (kind) =>
  assertProperty(
    fc.asyncProperty(
      table,
      fc.array(step, { maxLength: 4 }),
      fc.integer({ min: -20, max: 20 }),
      async (first, calls, index) => {
        const servers = [];
        const paged = (options) => {
          // Numbered pages are all of one size.
          const made = server(
            numbers(options.length),
            options.numbered ? { ...options, cap: Infinity } : options,
          );
          servers.push({ ...options, ...made });
          return options.isCached ? KINDS[kind](made).cache() : KINDS[kind](made);
        };
        const plain = ({ length }) => Eduction.from(new Set(numbers(length)));
        const [sought, read] = [build(first, calls, paged, kind), build(first, calls, plain)];
        for (const run of [
          (e) => e.count(),
          (e) => e.first(),
          (e) => e.last(),
          (e) => e.at(index),
          (e) => e.bisect((_, i) => i > index),
          (e) => e.toArray(),
          iterated,
        ]) {
          expect(await run(sought), String(run)).toEqual(await run(read));
          for (const { requests, pageSize } of servers) {
            const limits = requests.map((request) => Number(request.split('+')[1] ?? 1));
            expect(limits.filter((limit) => !(limit >= 1 && limit <= pageSize))).toEqual([]);
            expect(requests.splice(0).filter((request) => request === 'count').length).toBeLessThan(
              2,
            );
          }
        }
      },
    ),
    { numRuns },
  ),
);

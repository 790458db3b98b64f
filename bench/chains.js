// Chains of map and filter at three sizes, against every peer.
import { writeFileSync } from 'node:fs';
import { busyWith, PEERS } from './support/busy.js';
import { fastest, geometricMean, race } from './support/measure.js';
import { atLeast, atMost, chart, table, targets } from './support/report.js';
import { chains } from './workloads/chains.js';

const SIZES = [200_000, 1000, 10];

async function measure(workloads, size) {
  const results = [];
  for (const { contenders, input } of workloads)
    results.push(await race(contenders, input(size), { repeat: Math.ceil(5000 / size) }));
  const mean = (of) => geometricMean(results.map(of));
  return {
    perElement: Object.fromEntries(
      Object.keys(results[0]).map((name) => [name, mean((times) => times[name] / size)]),
    ),
    over: (name) => mean((times) => times.eduction / times[name]),
    lead: mean((times) => fastest(times, PEERS)[1] / times.eduction),
  };
}

const workloads = busyWith(chains);
const runs = [];
for (const size of SIZES) runs.push(await measure(workloads, size));
const [long, medium, short] = runs;

// Last, because from here on a dozen other pipelines share the text of each one measured.
busyWith(chains, { sameText: true, size: 200_000, runs: 2 });
const [minified, minifiedMedium] = [
  await measure(workloads, 200_000),
  await measure(workloads, 1000),
];

const names = Object.keys(long.perElement).sort((a, b) => long.perElement[a] - long.perElement[b]);
table(
  ['ns per element', ...SIZES.map((size) => `${size.toLocaleString('en')} elements`)],
  names.map((name) => [name, ...runs.map((run) => run.perElement[name])]),
);
targets(
  atMost('200,000 elements: time over the hand loop', long.over('hand loop'), 1.15),
  atLeast('200,000 elements: speed over the fastest peer', long.lead, 3),
  atLeast('1,000 elements: speed over the fastest peer', medium.lead, 3),
  atMost('10 elements: time over Array methods', short.over('Array methods'), 1.5),
  atMost(
    'Shared text, 200,000 elements: time over the hand loop',
    minified.over('hand loop'),
    1.15,
  ),
  atLeast('Shared text, 200,000 elements: speed over the fastest peer', minified.lead, 3),
  atLeast('Shared text, 1,000 elements: speed over the fastest peer', minifiedMedium.lead, 3),
);
if (process.argv.includes('--write')) {
  writeFileSync(
    new URL('../docs/performance.svg', import.meta.url),
    chart(
      'Chains of map and filter over 200,000 elements, in ns per element',
      long.perElement,
      'eduction',
    ),
  );
}

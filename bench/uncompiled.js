// The engine alone, as it runs where code generation is forbidden.
import { configure } from 'eduction';
import { busyWith, TRANSDUCER_PEERS } from './support/busy.js';
import { fastest, geometricMean, race } from './support/measure.js';
import { atMost, targets } from './support/report.js';
import { chains } from './workloads/chains.js';
import { operators } from './workloads/operators.js';

configure({ compile: 'never' });
busyWith(operators);
const ratios = [];
for (const { contenders, input } of busyWith(chains)) {
  const racing = Object.fromEntries(
    ['eduction', ...TRANSDUCER_PEERS].map((name) => [name, contenders[name]]),
  );
  const times = await race(racing, input(200_000));
  ratios.push(times.eduction / fastest(times, TRANSDUCER_PEERS)[1]);
}
targets(
  atMost("`compile: 'never'`: time over the fastest transducer peer", geometricMean(ratios), 1.1),
);

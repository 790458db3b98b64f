// Other operators, sources and ways of running, over 200,000 elements.
import { busyWith, PEERS } from './support/busy.js';
import { fastest, race } from './support/measure.js';
import { figure, table } from './support/report.js';
import { chains } from './workloads/chains.js';
import { operators } from './workloads/operators.js';

const SIZE = 200_000;
const judged = (ratio, isMet) => (isMet ? figure(ratio) : `**${figure(ratio)}**`);

busyWith(chains);
const rows = [];
for (const { name, contenders, input } of busyWith(operators)) {
  const times = await race(contenders, input(SIZE));
  const [peer, best] = fastest(times, PEERS);
  const [lead, lag] = [best / times.eduction, times.eduction / times['hand loop']];
  rows.push([
    name,
    times.eduction / SIZE,
    lag ? judged(lag, lag <= 1.5) : '',
    peer,
    judged(lead, lead >= 1),
  ]);
}
table(
  [
    'Work',
    'ns per element',
    'Time over the hand loop (at most 1.5)',
    'Fastest peer',
    'Speed over it (at least 1)',
  ],
  rows,
);

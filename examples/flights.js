// A report on 200,000 flights, with one transducer in several flows.
import { readFileSync } from 'node:fs';
import { Eduction, Reduction, Transducer } from 'eduction';
import { dataset } from './data.js';

const flights = Eduction.from(JSON.parse(readFileSync(dataset('flights-200k.json'), 'utf8')));

// Steps alone: no source and no drain.
const late = Transducer.filter((flight) => flight.delay > 15);

// With a source, they are a lazy collection.
const lateFlights = flights.pipe(late);
console.log(`${lateFlights.count()} of ${flights.count()} flights were more than 15 minutes late.`);

// With a drain, they are a reduction to use again and again.
const meanDelay = late.into(Reduction.mean((flight) => flight.delay));
console.log(`Those were ${meanDelay.from(flights).toFixed(1)} minutes late on average.`);

// And they run inside other reductions, here once for each group, all in one pass.
const partOfDay = ({ time }) =>
  ['night', 'morning', 'afternoon', 'evening'][Math.floor(time / 6) % 4];
const report = Reduction.fuse({
  flights: Reduction.count(),
  late: late.into(Reduction.count()),
  'mean delay if late': meanDelay.completing(Math.round),
  'worst delays': late.pluck('delay').into(Reduction.largest(3)),
});
console.table(Object.fromEntries(flights.groupBy(partOfDay, report)));

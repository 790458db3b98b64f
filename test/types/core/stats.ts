import { Eduction, Reduction } from 'eduction';
import * as stats from 'eduction/stats';
import { is, orders } from './is.js';

const all = Eduction.from(orders);
type Maybe = number | undefined;

is<Maybe>()(stats.variance().from([1, null]));
is<Maybe>()(all.into(stats.standardDeviation((o) => o.total, { population: true })));
is<Maybe>()(
  all.into(
    stats.correlation(
      (o) => o.id,
      (o) => o.total,
    ),
  ),
);
is<Maybe>()(
  all.into(
    stats.linearRegression(
      (o) => o.id,
      (o) => o.total,
    ),
  )?.slope,
);
is<Maybe>()(all.into(stats.covarianceMatrix(['id', 'total'])).id.total);
is<number[]>()(all.into(stats.histogram([0, 1], (o) => o.total)).counts);
is<Map<string, Maybe>>()(
  all.groupBy(
    (o) => o.city,
    stats.median((o) => o.total),
  ),
);
is<{ sum: number; spread: Maybe }>()(
  all.into(
    Reduction.fuse({
      sum: stats.preciseSum((o) => o.total),
      spread: stats.variance((o) => o.total),
    }),
  ),
);
is<Eduction<number>>()(all.pluck('total').pipe(stats.movingMedian(3)));
// @ts-expect-error: orders are not numbers
all.into(stats.variance());
// @ts-expect-error: nor is a city
all.into(stats.covarianceMatrix(['id', 'city']));

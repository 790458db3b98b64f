import { checkFunction } from '../base/arguments.js';
import { describeCall } from '../base/describe.js';
import { isReduced } from '../base/reduced.js';
import { type Fn, silence } from '../base/values.js';
import { Deferred } from '../sources/deferred.js';
import { Range } from '../sources/range.js';
import { MapStep } from '../steps/map.js';
import { TakeWhile } from '../steps/take-while.js';
import { Await } from './await.js';
import { AsyncPipeline } from './pipeline.js';

// A seed and what a function makes of it, again and again, each awaited.

export function iterateAsync(seed: unknown, fn: unknown): AsyncPipeline {
  const successor = checkFunction('iterate', fn);
  silence(seed);
  const rounds = new Deferred(fn, () => {
    let latest: unknown;
    const next: Fn = (round, _, context) => {
      if (round === 0) return seed;
      // As on an Eduction, an optional second parameter is left alone.
      return successor.length > 1
        ? successor(latest, (round as number) - 1, context)
        : successor(latest);
    };
    const goesOn: Fn = (value) => {
      latest = value;
      return !isReduced(value);
    };
    return new AsyncPipeline(new Range([Infinity]))
      .append(
        new Await(
          new MapStep(successor.length > 2 ? next : (round: number) => next(round), 'iterate'),
        ),
      )
      .append(new TakeWhile(goesOn));
  });
  return new AsyncPipeline(
    Object.assign(rounds, { describe: () => describeCall('iterate', [seed, fn]) }),
  );
}

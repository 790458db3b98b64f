// The elements at the back, or all but those.

import { checkCount } from '../base/arguments.js';
import { Queue } from '../base/queue.js';
import { identity } from '../base/values.js';
import type { Step } from '../engine/stage.js';
import { expanding, stepping } from '../engine/steps.js';
import { BUFFERS, SKIPS } from '../engine/traits.js';
import { afterAll, reindexed, type View } from '../engine/view.js';
import { Indexed } from '../sources/indexed.js';

export function takeLast(n: unknown): Step {
  const count = checkCount('takeLast', n);
  return expanding({
    name: 'takeLast',
    args: [count],
    traits: BUFFERS | SKIPS,
    seek(input: View): View | undefined {
      const size = input.size();
      const skipped = Math.max(0, size - count);
      if (size === Infinity) return undefined;
      return reindexed(
        input,
        () => size - skipped,
        (i) => i + skipped,
        skipped,
        afterAll(input),
      );
    },
    build(out) {
      const last = new Queue<unknown>();
      return {
        step(acc, value) {
          last.push(value);
          if (last.size > count) last.shift();
          return acc;
        },
        complete: (acc) => out.complete(out.emit(acc, new Indexed(last.toArray()))),
      };
    },
  });
}

export function dropLast(n: unknown): Step {
  const count = checkCount('dropLast', n);
  return {
    name: 'dropLast',
    args: [count],
    traits: BUFFERS | SKIPS,
    seek(input) {
      if (count === Infinity) return undefined;
      const basis = input.basis === 'live' ? 'loose' : input.basis;
      return reindexed(input, () => Math.max(0, input.size() - count), identity, count, basis);
    },
    build(next) {
      const last = new Queue<unknown>();
      return stepping(next, (acc, value) => {
        last.push(value);
        return last.size > count ? next.step(acc, last.shift()) : acc;
      });
    },
  };
}

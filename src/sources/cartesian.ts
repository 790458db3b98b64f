// Every combination of one element from each source. The last source varies fastest.

import { LIKELY, mostEndless } from '../engine/endless.js';
import type { Visit } from '../engine/later.js';
import { DONE, type Producer, type Reader, type View } from '../engine/protocol.js';
import { combined, exactly, isEndless, sizesOf, tupleOf, viewsOf } from '../engine/view.js';
import { Cache } from './cache.js';
import { reading } from './reading.js';

function productOf(axes: readonly View[]): View | undefined {
  if (axes.some((axis, i) => !axis.size || (i > 0 && isEndless(axis)))) return undefined;
  let sizes: number[] | undefined;
  // A cartesian product is synchronous.
  const measured = (): number[] => {
    sizes ??= sizesOf(axes) as number[];
    return sizes;
  };
  const size = (): number => (measured().includes(0) ? 0 : measured().reduce((a, b) => a * b, 1));
  const at: View['at'] = (index, count, stride) => {
    if (index >= size()) return DONE;
    let rest = size() < Infinity ? exactly('cartesian', index) : index;
    const indexes = [...measured()]
      .reverse()
      .map((length) => {
        const digit = rest % length;
        rest = Math.floor(rest / length);
        return digit;
      })
      .reverse();
    const span = (count - 1) * Math.abs(stride) + 1;
    return tupleOf(axes.length, (i) => axes[i]?.at(indexes[i] as number, span, Math.sign(stride)));
  };
  return combined(axes, at, size);
}

export function cartesian(sources: readonly Producer[]): Producer {
  const product = reading('cartesian()', (run) => {
    // Only the first source is read once. The others come round again, so they are remembered.
    const axes = sources.map((source, i) => (i === 0 ? source : run.hold(new Cache(source))));
    const readers: Reader[] = [];
    const row: unknown[] = [];
    let started = false;

    const end = (): unknown => {
      run.end();
      return DONE;
    };
    const advance = (i: number): boolean => {
      row[i] = readers[i]?.poll();
      return row[i] !== DONE;
    };
    return () => {
      let i = -1;
      if (started) {
        i = axes.length - 1;
        while (i >= 0 && !advance(i)) i--;
        if (i < 0) return end();
      }
      started = true;
      for (i++; i < axes.length; i++) {
        const reader = (axes[i] as Producer).open();
        readers[i] = i === 0 ? run.hold(reader) : reader;
        if (!advance(i)) return end();
      }
      return row.slice();
    };
  });
  // A source of unknown size may turn out empty.
  const filled = sources.map(({ size, endless }) => (size === 0 ? 0 : endless || LIKELY));
  const view = (visit: Visit): View | undefined => {
    const axes = viewsOf(sources, visit);
    return axes && productOf(axes);
  };
  return { ...product, view, endless: Math.min(mostEndless(sources), ...filled) };
}

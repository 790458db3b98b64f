// Neighbouring elements gathered into arrays, by count or by key.

import { checkKey, checkSize } from '../base/arguments.js';
import { neighboursFor } from '../base/by-value.js';
import { sameValueZero } from '../base/values.js';
import { fragment } from '../engine/fragment.js';
import type { Outlet, Reducer } from '../engine/protocol.js';
import type { Stage, Step } from '../engine/stage.js';
import { expanding, marked } from '../engine/steps.js';
import { BUFFERS } from '../engine/traits.js';

function flush(out: Outlet, acc: unknown, rest: unknown[]): unknown {
  return out.complete(rest.length > 0 ? out.step(acc, rest) : acc);
}

interface Chunk extends Step {
  readonly size: number;
}

const CHUNK = fragment<Chunk, { items: unknown[]; count: number }>({
  name: 'chunk',
  size: (code) => code.size && `Math.ceil(${code.size} / ${code.value('size')})`,
  step(code) {
    const [items, count, size] = [
      code.state('items', 'null'),
      code.state('count', '0'),
      code.value('size'),
    ];
    // A large chunk may never fill, so it grows as it goes.
    return `if (${count} === 0) ${items} = new Array(Math.min(${size}, 64));
      ${items}[${count}++] = ${code.element};
      if (${count} === ${size}) {
        ${count} = 0;
        ${code.emit(items)}
      }`;
  },
  flush(code) {
    const [items, count] = [code.state('items', 'null'), code.state('count', '0')];
    return `if (${count} > 0) {
      ${items}.length = ${count};
      ${code.emit(items)}
    }`;
  },
});

export function chunk(n: unknown): Chunk {
  const size = checkSize('chunk', n);
  return expanding({
    name: 'chunk',
    args: [size],
    traits: BUFFERS,
    fragment: CHUNK,
    size,
    build(out: Outlet): Reducer {
      const state = { items: [] as unknown[], count: 0 };
      return {
        state,
        step(acc, value) {
          const { items } = state;
          state.count = items.push(value) % size;
          if (state.count > 0) return acc;
          state.items = [];
          return out.step(acc, items);
        },
        complete: (acc) => flush(out, acc, state.items),
      };
    },
  });
}

/** Arrays of neighbours. `begin` makes one run's test for whether an element starts a new array. */
export function chunking(stage: Stage, begin: () => (value: unknown) => boolean): Step {
  return expanding({
    ...marked(stage, BUFFERS),
    build(out) {
      const isStart = begin();
      let current: unknown[] = [];
      return {
        step(acc, value) {
          if (isStart(value) && current.length > 0) {
            acc = out.step(acc, current);
            current = [];
          }
          current.push(value);
          return acc;
        },
        complete: (acc) => flush(out, acc, current),
      };
    },
  });
}

export function chunkBy(by: unknown): Step {
  const callback = checkKey('chunkBy', by);
  return chunking({ name: 'chunkBy', callback }, () => {
    const idOf = neighboursFor(by);
    let current: unknown;
    let index = 0;
    return (value) => {
      const prior = current;
      current = idOf(callback(value, index++));
      return !sameValueZero(current, prior);
    };
  });
}

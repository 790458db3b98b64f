// What combinations and permutations share: each is a walk through lists of positions.

import type { Visit } from '../engine/later.js';
import { DONE, type Producer, type Reader, type View } from '../engine/protocol.js';
import { derived, exactly, freeSize } from '../engine/view.js';
import { reading } from './reading.js';

/** A source's elements by position. It is read no further than it is asked. */
export interface Stock {
  /** How many elements there are, or `most` if there are more. */
  countUpTo(most: number): number;
  at(position: number): unknown;
  /** How many elements there were, once the last has been read. */
  total?: number;
}

export interface Walk {
  /** The positions of the arrangement at an index, if there are so many. */
  positionsAt(index: number, stock: Stock): number[] | undefined;
  /** Changes the positions into the next ones. False if there are none. */
  advance(positions: number[], stock: Stock): boolean;
  /** How many arrangements there are of `n` elements. Past 2 ** 53 it need not be right. */
  count(n: number): number;
}

function stockOf(open: () => Reader): Stock {
  const items: unknown[] = [];
  let reader: Reader | undefined;
  return {
    countUpTo(most) {
      reader ??= open();
      while (this.total === undefined && items.length < most) {
        const item = reader.poll();
        if (item === DONE) this.total = items.length;
        else items.push(item);
      }
      return Math.min(items.length, most);
    },
    at: (position) => items[position],
  };
}

/** Computes each element once, and only if it is used. */
function stockIn(view: View): Stock {
  const known = new Map<number, unknown>();
  return {
    countUpTo: (most) => Math.min(freeSize(view), most),
    at(position) {
      if (!known.has(position)) known.set(position, view.at(position, 1, 1));
      return known.get(position);
    },
  };
}

/** Gives the arrangement at an index. The one after the last that it gave costs the least. */
function walker(walk: Walk, stock: Stock): (index: number) => unknown {
  let positions: number[] | undefined;
  let next = 0;
  return (index) => {
    if (!positions || index !== next) positions = walk.positionsAt(exactly('at', index), stock);
    else if (!walk.advance(positions, stock)) positions = undefined;
    next = index + 1;
    return positions ? positions.map(stock.at) : DONE;
  };
}

export function arranging(name: string, source: Producer, walk: Walk, endless = 0): Producer {
  const inOrder = reading(name, (run) => {
    const reader = run.hold(source.open());
    const at = walker(
      walk,
      stockOf(() => reader),
    );
    let index = 0;
    let isOver = false;
    return () => {
      const arrangement = isOver ? DONE : at(index++);
      isOver = arrangement === DONE;
      if (isOver) run.end();
      return arrangement;
    };
  });
  // An array or a table is read just as the plain run reads it, so a change to it shows the same.
  const view = (visit: Visit): View | undefined => {
    const input = source.view?.(visit);
    if (!input) return undefined;
    const stock =
      input.basis === 'fixed' && !input.isPaged ? stockIn(input) : stockOf(() => source.open());
    // Its source is synchronous.
    const size = (): number =>
      walk.count(
        stock.total ?? (input.size?.() as number | undefined) ?? stock.countUpTo(Infinity),
      );
    return { ...derived(input, walker(walk, stock), size, 0, 'fixed'), saves: 0 };
  };
  return { ...inOrder, view, endless };
}

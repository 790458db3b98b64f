// What the shared steps and drains need of the classes that extend them, and so cannot import.

import { callMaker } from '../base/slips.js';
import { type Fn, isRecord } from '../base/values.js';
import { Fuse } from '../drains/fuse.js';
import { into } from '../drains/into.js';
import { ToBag } from '../drains/to-bag.js';
import { Sink, type StepList } from '../engine/stage.js';
import { sinkIn, sinkOf, stepsOf } from '../engine/versions.js';
import { Bag } from './bag.js';
import { Transducer } from './transducer.js';

/** A builder is called once, with an empty Transducer. */
function built(method: string, given: unknown): unknown {
  if (typeof given !== 'function') return given;
  return callMaker(method, given as Fn, '(group) => group.into(%)', Transducer.identity());
}

function partOf(method: string, given: unknown): Sink {
  const isFused = Array.isArray(given) || isRecord(given);
  return isFused
    ? new Sink(new Fuse(given, (part) => partOf(method, part)))
    : sinkOf(method, given);
}

export const relatives = {
  /** An inner Reduction: itself, a record or a tuple of them, or a builder of either. */
  reduction: (method: string, given: unknown): Sink => partOf(method, built(method, given)),

  /** An inner Transducer, or a builder of one. */
  transducer: (method: string, given: unknown): StepList => stepsOf(method, built(method, given)),

  fuse(given: unknown): Sink {
    const parts = built('fuse', given);
    // A builder may give a single Reduction, as it may in `groupBy`.
    return (
      (parts !== given && sinkIn(parts)) ||
      new Sink(new Fuse(parts, (part) => partOf('fuse', part)))
    );
  },

  toBag: (): Sink => new Sink(new ToBag(Bag)),

  /** What `into` makes of a Reduction, a class or a collection. */
  into: (target: unknown): Sink =>
    sinkIn(target) ?? into(target, target === Bag ? new Sink(new ToBag(Bag)) : undefined),
};

export type Relatives = typeof relatives;

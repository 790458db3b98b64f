import type { Producer } from '../engine/protocol.js';
import type { StepList } from '../engine/stage.js';
import { listOf } from '../engine/steps.js';
import { Concat } from './concat.js';
import { Distinct } from './distinct.js';
import { setKey } from './intersection.js';

/** The first half of `union`, whose second is a `distinct`. */
class Union extends Concat {
  override readonly printing = 'leading';
  override readonly fragment = undefined;

  /** Nothing can seek through the `distinct` after it. */
  override seek(): undefined {}

  override get name(): string {
    return 'union';
  }
}

/** The distinct elements of both sources, in order of first appearance. */
export function union(other: Producer, by: unknown): StepList {
  return listOf([new Union([other]), new Distinct(setKey('union', by), 'union')]);
}

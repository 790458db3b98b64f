// The elements from one position up to, but not including, another.

import { checkCount } from '../base/arguments.js';
import type { StepList } from '../engine/protocol.js';
import { listOf } from '../engine/steps.js';
import { drop } from './drop.js';
import { take } from './take.js';

export function slice(start: unknown, end: unknown): StepList {
  const from = checkCount('slice', start);
  const to = end === undefined ? Infinity : checkCount('slice', end);
  const front = { ...take(to > from ? to : 0), name: 'slice', args: [start, end] };
  return listOf([{ ...front, printing: 'leading' } as never, drop(from)]);
}

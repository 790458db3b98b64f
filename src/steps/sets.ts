// Set operations: distinct elements, in order of first appearance. The other source is read only
// as far as each element needs, so it may be endless wherever the meaning allows.

import { optionalKey } from '../base/arguments.js';
import { keysFor } from '../base/by-value.js';
import { checkSurplus } from '../base/slips.js';
import { type Fn, identity, NONE } from '../base/values.js';
import { DONE, PENDING, type Producer, type StepList } from '../engine/protocol.js';
import type { Step } from '../engine/stage.js';
import { listOf } from '../engine/steps.js';
import { BUFFERS, STOPS, when } from '../engine/traits.js';
import { concat } from './concat.js';
import { Distinct } from './distinct.js';
import { consulting } from './side-sources.js';

/** `lists.map(Transducer.union)` passes an index here, and lodash takes another source. */
function keyOf(name: string, by: unknown): Fn | undefined {
  checkSurplus(name, by);
  return typeof by === 'number' ? undefined : optionalKey(name, by ?? undefined);
}

export function union(other: Producer, by: unknown): StepList {
  const both = concat([other]);
  const build: Step['build'] = (next, run) => both.build(next, run);
  const first = {
    name: 'union',
    traits: both.traits as number,
    printing: 'leading' as const,
    build,
  };
  return listOf([first, new Distinct(keyOf('union', by), 'union')]);
}

function membership(name: string, other: Producer, by: unknown, wanted: boolean): Step {
  const callback = keyOf(name, by);
  return consulting({ name, callback, traits: BUFFERS | when(wanted, STOPS) }, [other], (read) => {
    const keys = keysFor(callback);
    const idsOfOneSide = (): Fn => {
      let index = 0;
      return callback ? (value) => keys.idOf(callback(value, index++)) : identity;
    };
    const [idOf, otherIdOf] = [idsOfOneSide(), idsOfOneSide()];
    const seen = new Set<unknown>();
    /** Read from the other source, and not yet seen in the input. */
    const unmatched = new Set<unknown>();
    let isRead = false;
    /** The key of an element that waits for the other source. */
    let waiting: unknown = NONE;
    return {
      answer(value) {
        const id = waiting === NONE ? idOf(value) : waiting;
        if (seen.has(id)) return [];
        waiting = id;
        while (!isRead && !unmatched.has(id)) {
          const member = read(0);
          if (member === PENDING) return PENDING;
          isRead = member === DONE;
          if (isRead) break;
          const memberId = otherIdOf(member);
          if (!seen.has(memberId)) unmatched.add(memberId);
        }
        waiting = NONE;
        const isMember = unmatched.delete(id);
        if (isMember || !wanted) seen.add(id);
        return isMember === wanted ? [value] : [];
      },
      isOver: () => wanted && isRead && unmatched.size === 0,
    };
  });
}

export function intersection(other: Producer, by: unknown): Step {
  return membership('intersection', other, by, true);
}

export function difference(other: Producer, by: unknown): Step {
  return membership('difference', other, by, false);
}

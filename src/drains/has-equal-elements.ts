import { optionalKey } from '../base/arguments.js';
import { neighboursFor } from '../base/by-value.js';
import { type Fn, identity, sameValueZero } from '../base/values.js';
import { DONE, PENDING, type Producer, type Sink } from '../engine/protocol.js';
import { consulting } from '../steps/side-sources.js';
import { sink } from './sink.js';
import { NONE_REACH } from './verdicts.js';

// Whether another source has the same elements in the same order.

export function hasEqualElements(other: Producer, by: unknown): Sink {
  const callback = optionalKey('hasEqualElements', by);
  const keyOf: Fn = callback ?? identity;
  const stage = { name: 'hasEqualElements', callback, printing: 'leading' as const };
  const differences = consulting(stage, [other], (read) => {
    const idOf = neighboursFor(by);
    let index = 0;
    return {
      answer(own) {
        const theirs = read(0);
        if (theirs === PENDING) return PENDING;
        if (theirs === DONE) return [own];
        return sameValueZero(idOf(keyOf(own, index)), idOf(keyOf(theirs, index++))) ? [] : [own];
      },
      rest: () => read(0),
    };
  });
  return sink(NONE_REACH, differences);
}

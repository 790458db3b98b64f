import { rangeError } from '../base/errors.js';
import { DONE, isElement, type Producer } from '../engine/protocol.js';
import type { Step } from '../engine/stage.js';
import { zipToEnd } from './zip-longest.js';

// Tuples of one element from each source, which must all be of one length.

function refuse(round: unknown[], length: number): never {
  const [ended, longer] = [round.indexOf(DONE) + 1, round.findIndex(isElement) + 1];
  const text = `source ${ended} ended at a length of ${length}, but source ${longer} has more. For sources that may differ, use zip or zipLongest.`;
  throw rangeError('UNEQUAL_LENGTHS', 'zipExact', text);
}

export function zipExact(sources: readonly Producer[]): Step {
  return zipToEnd('zipExact', sources, refuse);
}

import { DONE, isElement, PENDING, type Producer } from '../engine/protocol.js';
import type { Step } from '../engine/stage.js';
import { ENDLESS, when } from '../engine/traits.js';
import { consulting } from './side-sources.js';

// Tuples of one element from each source, until all have ended.

/** `check` sees each round in which some source has ended: `DONE` stands in that source's place. */
export function zipToEnd(
  name: string,
  sources: readonly Producer[],
  check?: (round: unknown[], index: number) => void,
): Step {
  const traits = when(!check && sources.some((source) => source.endless), ENDLESS);
  return consulting({ name, traits }, sources, (read) => {
    let round: unknown[] | undefined;
    let index = 0;
    const complete = (first: unknown): unknown => {
      round ??= [first];
      while (round.length <= sources.length) {
        const other = read(round.length - 1);
        if (other === PENDING) return PENDING;
        round.push(other);
      }
      const whole = round;
      round = undefined;
      if (!whole.some(isElement)) return DONE;
      if (!whole.every(isElement)) check?.(whole, index);
      index++;
      return whole.map((value) => (isElement(value) ? value : undefined));
    };
    return {
      answer(value) {
        const tuple = complete(value);
        return tuple === PENDING ? PENDING : [tuple];
      },
      rest: () => complete(DONE),
    };
  });
}

export function zipLongest(sources: readonly Producer[]): Step {
  return zipToEnd('zipLongest', sources);
}

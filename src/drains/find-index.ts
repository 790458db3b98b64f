import { reduced } from '../base/reduced.js';
import { holds } from '../base/values.js';
import { ledBy, type Sink } from '../engine/stage.js';
import { STOPS } from '../engine/traits.js';
import { MapStep } from '../steps/map.js';
import { SimpleDrain, stepCode } from './simple.js';

interface Search {
  passed: number;
  found: boolean;
}

/** Takes the answers of a predicate, and gives the place of the first that is yes. */
class FindIndex extends SimpleDrain<Search> {
  readonly name = 'findIndex';
  override readonly traits = STOPS;
  override readonly fragment = stepCode(this.name, true);

  init(): Search {
    return { passed: 0, found: false };
  }

  step(search: Search, answer: unknown): unknown {
    search.found = holds(this.name, answer);
    if (search.found) return reduced(search);
    search.passed++;
    return search;
  }

  override combine(left: Search, right: Search): Search {
    return { passed: left.passed + right.passed, found: right.found };
  }

  override finish({ passed, found }: Search): number {
    return found ? passed : -1;
  }
}

const FIND_INDEX = new FindIndex();

export function findIndex(predicate: unknown): Sink {
  return ledBy(new MapStep(predicate, 'findIndex', 'leading'), FIND_INDEX);
}

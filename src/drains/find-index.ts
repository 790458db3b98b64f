import { reduced } from '../base/reduced.js';
import { holds } from '../base/values.js';
import { ledBy, type Sink } from '../engine/stage.js';
import { STOPS } from '../engine/traits.js';
import { MapStep } from '../steps/map.js';
import { SimpleDrain, stepCode } from './simple.js';

export interface Search {
  passed: number;
  found: boolean;
}

export function stepSearch(method: string, search: Search, answer: unknown): unknown {
  search.found = holds(method, answer);
  if (search.found) return reduced(search);
  search.passed++;
  return search;
}

export function joinSearches(left: Search, right: Search): Search {
  return { passed: left.passed + right.passed, found: right.found };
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
    return stepSearch(this.name, search, answer);
  }

  override combine(left: Search, right: Search): Search {
    return joinSearches(left, right);
  }

  override finish({ passed, found }: Search): number {
    return found ? passed : -1;
  }
}

const FIND_INDEX = new FindIndex();

export function findIndex(predicate: unknown): Sink {
  return ledBy(new MapStep(predicate, 'findIndex', 'leading'), FIND_INDEX);
}

import { badElement } from '../base/errors.js';
import { isObject } from '../base/values.js';
import type { Run } from '../engine/run.js';
import { ledBy, NO_STEPS, type Sink } from '../engine/stage.js';
import { FlatMap } from '../steps/flat-map.js';
import { Values } from '../steps/keys.js';
import { GroupBy, type Groups } from './group-by.js';

/** Groups the fields of all records by name. */
export function facet(part: Sink): Sink {
  return ledBy(new Fields(), new Facet(part));
}

class Fields extends FlatMap {
  override readonly printing = 'leading';

  constructor() {
    super(fieldsOf, 'facet');
  }

  override shown(): unknown[] {
    return [];
  }
}

function fieldsOf(record: unknown): unknown {
  if (!isObject(record)) throw badElement('facet', 'a record', record);
  return Object.entries(record);
}

class Facet extends GroupBy {
  constructor(part: Sink) {
    super((field: unknown[]) => field[0], part.after(NO_STEPS.append(new Values())), 'facet');
  }

  override finish(groups: Groups, run: Run): object {
    return Object.fromEntries(super.finish(groups, run) as Map<string, unknown>);
  }
}

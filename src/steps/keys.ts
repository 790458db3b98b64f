import { asEntry } from '../base/values.js';
import { Projection } from './projection.js';

/** The key of each entry. */
export class Keys extends Projection {
  readonly name = 'keys';

  project(entry: unknown): unknown {
    return asEntry(this.name, entry)[0];
  }
}

/** The value of each entry. */
export class Values extends Projection {
  readonly name = 'values';

  project(entry: unknown): unknown {
    return asEntry(this.name, entry)[1];
  }
}

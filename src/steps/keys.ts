import { asEntry } from '../base/values.js';
import { PureProjection } from './projection.js';

/** The key of each entry. */
export class Keys extends PureProjection {
  readonly name = 'keys';

  project(entry: unknown): unknown {
    return asEntry(this.name, entry)[0];
  }
}

/** The value of each entry. */
export class Values extends PureProjection {
  readonly name = 'values';

  project(entry: unknown): unknown {
    return asEntry(this.name, entry)[1];
  }
}

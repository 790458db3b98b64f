import { checkFunction } from '../base/arguments.js';
import { asEntry, type Fn } from '../base/values.js';
import { Projection } from './projection.js';

/** Each entry, with what a function makes of its key. */
export class MapKeys extends Projection {
  readonly name = 'mapKeys';
  override readonly callback: Fn;

  constructor(fn: unknown) {
    super();
    this.callback = checkFunction(this.name, fn);
  }

  project(entry: unknown, index: unknown): unknown {
    const { callback } = this;
    const [key, value] = asEntry(this.name, entry);
    return [callback(key, index), value];
  }
}

/** Each entry, with what a function makes of its value. */
export class MapValues extends Projection {
  readonly name = 'mapValues';
  override readonly callback: Fn;

  constructor(fn: unknown) {
    super();
    this.callback = checkFunction(this.name, fn);
  }

  project(entry: unknown, index: unknown): unknown {
    const { callback } = this;
    const [key, value] = asEntry(this.name, entry);
    return [key, callback(value, index)];
  }
}

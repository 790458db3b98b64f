import { checkNumber } from '../base/arguments.js';
import { PureProjection } from './projection.js';

/** `indexed`: each element in an entry, after its position. */
export class WithIndex extends PureProjection {
  readonly name = 'indexed';
  override readonly traits = 0;
  readonly first: number;

  constructor(start: unknown = 0) {
    super();
    this.first = checkNumber(this.name, start, 'an integer', Number.isInteger);
  }

  override shown(): unknown[] {
    return [this.first || undefined];
  }

  project(value: unknown, index: number): unknown {
    return [this.first + index, value];
  }
}

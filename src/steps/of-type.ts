import { checkFunction } from '../base/arguments.js';
import { isNullish } from '../base/values.js';
import { Filter } from './filter.js';

/** The instances of a class. A primitive counts as one of its wrapper class, such as String. */
export class OfType extends Filter {
  constructor(readonly type: unknown) {
    const box = (value: unknown): unknown =>
      isNullish(value) || type === Object ? value : Object(value);
    const Class = checkFunction('ofType', type);
    super((value: unknown) => box(value) instanceof Class, 'ofType');
  }

  override shown(): unknown[] {
    return [this.type];
  }
}

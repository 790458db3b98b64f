import { describe } from '../base/describe.js';
import { badArgument, badElement } from '../base/errors.js';
import { isNullish } from '../base/values.js';
import { fragment } from '../engine/fragment.js';
import { PureProjection } from './projection.js';

const PLUCK = fragment<Pluck>({
  name: 'pluck',
  oneToOne: true,
  step: ({ element, stage, value, emit }) =>
    emit(`(${element} ?? ${stage}.project(${element}))[${value('key')}]`),
});

/** One property of each element. */
export class Pluck extends PureProjection {
  readonly name = 'pluck';
  override readonly fragment = PLUCK;

  constructor(readonly key: unknown) {
    super();
    if (!['string', 'number', 'symbol'].includes(typeof key))
      throw badArgument(this.name, 'a property key', key);
  }

  override shown(): unknown[] {
    return [this.key];
  }

  project(value: unknown): unknown {
    if (!isNullish(value)) return (value as Record<string, unknown>)[this.key as string];
    throw badElement(this.name, `something with a property ${describe(this.key)}`, value);
  }
}

import { describe } from '../base/describe.js';
import { rangeError } from '../base/errors.js';
import { Sink } from '../engine/stage.js';
import { SimpleDrain, stepCode } from './simple.js';

/** The only element. */
class ExactlyOne extends SimpleDrain<unknown[]> {
  readonly name = 'exactlyOne';
  override readonly fragment = stepCode(this.name);

  init(): unknown[] {
    return [];
  }

  step(items: unknown[], value: unknown): unknown[] {
    return this.combine(items, [value]);
  }

  override combine(left: unknown[], right: unknown[]): unknown[] {
    const items = [...left, ...right];
    if (items.length < 2) return items;
    const text = `there is more than one element: ${describe(items[0])}, then ${describe(items[1])}. To take one of several, use first.`;
    throw rangeError('MORE_THAN_ONE', this.name, text);
  }

  override finish(items: unknown[]): unknown {
    if (items.length > 0) return items[0];
    throw rangeError(
      'NOT_FOUND',
      this.name,
      'there is no element. If there may be none, use first.',
    );
  }

  override get needsEnd(): boolean {
    return false;
  }

  override demand(): number {
    return 2;
  }
}

export const EXACTLY_ONE: Sink = new Sink(new ExactlyOne());

// The methods by which public objects give what the engine runs. They are registered symbols, so
// they collide with no user's member, and hold across entry points and formats. They name the
// version, because what they give is no public contract. versions.ts deals with the others.
import { isObject } from '../base/values.js';

/** The version of the package. A test holds it to package.json. */
const VERSION = '0.3.0';

export const STEPS: unique symbol = Symbol.for(`eduction@${VERSION}.steps`);
export const SINK: unique symbol = Symbol.for(`eduction@${VERSION}.sink`);
export const PIPELINE: unique symbol = Symbol.for(`eduction@${VERSION}.pipeline`);
export const ASYNC_PIPELINE: unique symbol = Symbol.for(`eduction@${VERSION}.asyncPipeline`);

export function branded<T>(value: unknown, brand: symbol): T | undefined {
  return isObject(value) ? (value[brand] as (() => T) | undefined)?.() : undefined;
}

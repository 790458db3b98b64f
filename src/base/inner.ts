// Users keep our objects in application state, which freezes them or hides them behind proxies.
// So a public object has no private member and never assigns to itself: it holds one inner object.
// Whatever changes in there is in a private field, which freezing does not reach. All that tells
// one chain from another stays public, for deep equality.

/** The key of an inner object, where `JSON.stringify` is to pass over it. */
export const INNER: unique symbol = Symbol.for('eduction.inner');

/** The tag of an inner object. Vue makes no proxy of a tagged object, and lodash no hollow copy. */
export const INNER_TAG = 'Inner';

/**
 * The inner object itself, where reading the property may give a proxy of it, on which private
 * fields are missing. A proxy hands on a property's descriptor as it is.
 */
export function innerOf<Owner extends object, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
): Owner[Key] {
  return Object.getOwnPropertyDescriptor(owner, key)?.value ?? owner[key];
}

// What application state does to the objects that it holds.
import { reactive, readonly } from '@vue/reactivity';

const isObject = (value) => typeof value === 'object' && value !== null;

/** It passes over no key, be it a symbol or not enumerable. */
export function deeplyFrozen(value) {
  const seen = new Set();
  const stack = [value];
  while (stack.length > 0) {
    const top = stack.pop();
    if (!isObject(top) || seen.has(top) || ArrayBuffer.isView(top)) continue;
    seen.add(Object.freeze(top));
    for (const key of Reflect.ownKeys(top)) stack.push(top[key]);
  }
  return value;
}

/** Unlike Vue's, it leaves no object alone, but for those that JavaScript makes it. */
export function deeplyProxied(value) {
  if (!isObject(value) || value instanceof Map || !Object.isExtensible(value)) return value;
  return new Proxy(value, { get: (...args) => deeplyProxied(Reflect.get(...args)) });
}

export const GUISES = {
  frozen: Object.freeze,
  'deeply frozen': deeplyFrozen,
  'behind a proxy': (value) => new Proxy(value, {}),
  'behind a deep proxy': deeplyProxied,
  reactive: (value) => reactive(value),
  readonly: (value) => readonly(value),
};

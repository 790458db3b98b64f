// Which objects keep state that no property, getter or conversion shows.

/** The members through which an object may show what it holds, beside its getters. */
const VIEWS = ['valueOf', 'toJSON', 'toString'] as const;

export function prototypesOf(object: object): object[] {
  const prototype = Object.getPrototypeOf(object);
  const isBase = prototype === null || Object.getPrototypeOf(prototype) === null;
  return isBase ? [] : [prototype, ...prototypesOf(prototype)];
}

const textOf = (fn: unknown): string =>
  typeof fn === 'function' ? Function.prototype.toString.call(fn) : '';

/** A private field, as written or as a compiler lowers it to a WeakMap. */
const PRIVATE = /this\.(#[\w$]+)(?![\w$]*\()|[pP]rivate\w*[GS]et\(this, (\w+)|(\w+)\.set\(this,/g;

function hidesState(prototypes: readonly object[]): boolean {
  const classes = prototypes.map((prototype) => textOf(prototype.constructor)).join();
  const views = prototypes
    .flatMap((prototype) => Object.entries(Object.getOwnPropertyDescriptors(prototype)))
    .map(([key, { get, value }]) => textOf(VIEWS.includes(key as never) ? value : get))
    .join('');
  if (classes.includes('[native code]') && views === '') return true;
  return [...classes.matchAll(PRIVATE)].some(
    ([, field, lowered, map]) => !views.includes((field ?? lowered ?? map) as string),
  );
}

/** An assignment to a private field or into it, or a call that changes what it holds. */
const CHANGE =
  /#[\w$]+[\w$.[\]]*\s*(\+\+|--|[-+*/%|&^?]*=(?![=>])|\.(push|pop|shift|unshift|splice|sort|reverse|add|set|delete|clear)\()|(\+\+|--)this\.#|[pP]rivate\w*(Set|Wrapper)\(|[pP]rivate\w*Get\([^)]*\)\.(push|add|set)\(/;

function changesState(prototypes: readonly object[]): boolean {
  return prototypes
    .flatMap((prototype) => Object.entries(Object.getOwnPropertyDescriptors(prototype)))
    .some(([key, { set, value }]) => key !== 'constructor' && CHANGE.test(textOf(set ?? value)));
}

/** A test of an object's class, made once for each class. */
function ofClass(test: (prototypes: readonly object[]) => boolean): (object: object) => boolean {
  const verdicts = new WeakMap<object, boolean>();
  return (object) => {
    const own = Object.getPrototypeOf(object);
    if (own && !verdicts.has(own)) verdicts.set(own, test(prototypesOf(object)));
    return verdicts.get(own) ?? false;
  };
}

export const hasHiddenState: (object: object) => boolean = ofClass(hidesState);

/** It has hidden state, and a method that changes it. */
export const mayChangeUnseen: (object: object) => boolean = ofClass(
  (prototypes) => hidesState(prototypes) && changesState(prototypes),
);

const KNOWN: readonly unknown[] = [Array, Map, Set, Date].map(({ prototype }) => prototype);

/** Some of its state is in private fields, or inside the platform, and so cannot be copied. */
export const hasInnerState: (object: object) => boolean = ofClass((prototypes) =>
  prototypes.some((prototype) => {
    const text = KNOWN.includes(prototype) ? '' : textOf(prototype.constructor);
    return text.includes('[native code]') || text.search(PRIVATE) >= 0;
  }),
);

export function gettersOf(object: object): string[] {
  return prototypesOf(object)
    .flatMap((prototype) => Object.entries(Object.getOwnPropertyDescriptors(prototype)))
    .filter(([, { get }]) => get)
    .map(([key]) => key);
}

export function viewsOf(object: object): unknown[] {
  const own = VIEWS.filter((key) => prototypesOf(object).some((p) => Object.hasOwn(p, key)));
  return own.map((key) => (object as Record<string, () => unknown>)[key]?.());
}

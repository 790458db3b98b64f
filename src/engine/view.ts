// What views are made with.

import { rangeError } from '../base/errors.js';
import { endlessError } from './endless.js';
import { after, looping, type Soon, type Visit } from './later.js';
import { type Basis, DONE, type Producer, type View } from './protocol.js';

/** Whether a view's answer is an element. */
export function isPresent(answer: unknown): boolean {
  return typeof answer !== 'symbol' || answer !== DONE;
}

/** The view of a source whose elements are worked out from their index. */
export function computed(size: number, compute: (index: number) => unknown, cost = 1): View {
  const isHuge = size > Number.MAX_SAFE_INTEGER && size < Infinity;
  const at = (index: number): unknown =>
    index >= size ? DONE : compute(isHuge ? exactly('at', index) : index);
  return { at, size: () => size, basis: 'fixed', saves: 0, cost, isPaged: false };
}

/** A view that is made of one other, and passes over `skipped` of its elements. */
export function derived(
  input: View,
  at: View['at'],
  size: View['size'],
  skipped = 0,
  basis = input.basis,
  cost = input.cost,
): View {
  const saves = input.saves + (skipped > 0 ? skipped * input.cost : 0);
  return { at, size, basis, saves, cost, isPaged: input.isPaged };
}

/** The size of a view that has fewer elements. One that is too large to be exact stays so. */
export function resized({ size }: View, resize: (size: number) => number): View['size'] {
  return size && (() => after(size(), (n) => (n > Number.MAX_SAFE_INTEGER ? n : resize(n))));
}

/** What a function makes of each element and its index. */
export function mapped(
  input: View,
  fn: (value: unknown, index: number) => unknown,
  cost = input.cost,
): View {
  const at: View['at'] = (index, count, stride) =>
    after(input.at(index, count, stride), (value) => (isPresent(value) ? fn(value, index) : value));
  return derived(input, at, input.size, 0, input.basis, cost);
}

/** A view made of several. `follows` is the basis beside 'fixed' under which it stays exact. */
export function combined(
  views: readonly View[],
  at: View['at'],
  size: () => Soon<number>,
  follows?: Basis,
): View {
  const changing = views.map(({ basis }) => basis).filter((basis) => basis !== 'fixed');
  const isExact = changing.every((basis) => basis === follows);
  return {
    at,
    size: views.every((view) => view.size) ? size : undefined,
    basis: isExact ? (changing[0] ?? 'fixed') : 'loose',
    saves: views.reduce((sum, view) => sum + view.saves, 0),
    cost: views.reduce((most, view) => Math.max(most, view.cost), 1),
    isPaged: views.some((view) => view.isPaged),
  };
}

/** The views of some sources, if all have one. */
export function viewsOf(sources: Iterable<Producer>, visit: Visit): View[] | undefined {
  const views: View[] = [];
  for (const source of sources) {
    const view = source.view?.(visit);
    if (!view) return undefined;
    views.push(view);
  }
  return views;
}

/** Its size if that costs nothing, and else `Infinity`. */
export function freeSize(view: View): number {
  return view.isPaged ? Infinity : (view.size?.() as number);
}

export function isEndless(view: View): boolean {
  return !view.isPaged && freeSize(view) === Infinity;
}

export function sizesOf(views: readonly View[]): Soon<number[]> {
  return gathered(views.length, (i) => views[i]?.size?.()) as Soon<number[]>;
}

/** How many of `count` reads from an index lie within the first `length` elements. */
export function within(length: number, index: number, count: number, stride: number): number {
  return Math.min(count, Math.ceil((stride > 0 ? length - index : -1 - index) / stride));
}

/** So many answers in turn. The first that is no element is the last. */
export function gathered(length: number, read: (i: number) => unknown): Soon<unknown[]> {
  const answers: unknown[] = [];
  const keep = (answer: unknown): unknown => answers.push(answer);
  return looping(
    () => answers.length < length && isPresent(answers.at(-1)),
    () => after(read(answers.length), keep),
    () => answers,
  );
}

/** One answer from each of so many reads as an array, or `DONE` if one of them is. */
export function tupleOf(length: number, read: (i: number) => unknown): unknown {
  return after(gathered(length, read), (items) => (isPresent(items.at(-1)) ? items : DONE));
}

/** All the elements of a view that never waits. */
export function copyOf(view: View): unknown[] {
  const items: unknown[] = [];
  for (;;) {
    const value = view.at(items.length, Infinity, 1);
    if (!isPresent(value)) return items;
    items.push(value);
  }
}

/** The first index from `low` up to `high` whose element is missing or passes a test. */
export function search(
  view: View,
  test: (value: unknown, index: number) => boolean,
  low: number,
  high: number,
): Soon<number> {
  const probe = (): unknown => {
    const middle = low + Math.floor((high - low) / 2);
    return after(view.at(middle, 1, 1), (value) => {
      if (!isPresent(value) || test(value, middle)) high = middle;
      else low = middle + 1;
    });
  };
  return looping(
    () => low < high,
    probe,
    () => low,
  );
}

/** The length of a view that has no element at `beyond`. */
export function endBelow(view: View, beyond: number): Soon<number> {
  return search(view, () => false, 0, beyond);
}

/** Past 2 ** 53, doubles cannot tell one index from the next. */
export function exactly(method: string, n: number): number {
  if (n <= Number.MAX_SAFE_INTEGER) return n;
  if (n === Infinity) throw endlessError(method);
  const text = 'the source has too many elements to number: over 2 ** 53. Limit it with take.';
  throw rangeError('ENDLESS_SOURCE', method, text);
}

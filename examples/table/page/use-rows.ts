import type { AsyncEduction } from 'eduction';
import { computed, onScopeDispose, type Ref, shallowReactive, watch } from 'vue';
import { PAGE_SIZE } from '../columns.js';
import { startTask, type Task } from './task.js';

const range = (start: number, end: number) =>
  Array.from({ length: end - start }, (_, i) => start + i);
const pageOf = (index: number) => Math.floor(index / PAGE_SIZE);

/**
 * The rows from `start` to `end`, each `undefined` until it has come. A page is read when it comes
 * into view, and given up when it leaves. It is the source's cache that remembers it.
 */
export function useRows<T>(
  source: Readonly<Ref<AsyncEduction<T>>>,
  start: Readonly<Ref<number>>,
  end: Readonly<Ref<number>>,
) {
  const pages = shallowReactive(new Map<number, Task<T[]>>());

  const read = (page: number) =>
    startTask((signal) =>
      source.value
        .drop(page * PAGE_SIZE)
        .take(PAGE_SIZE)
        .withSignal(signal)
        .toArray(),
    );

  watch(
    [source, start, end],
    ([current], [previous]) => {
      const wanted = new Set(range(start.value, end.value).map(pageOf));
      for (const [page, task] of pages) {
        if (current === previous && wanted.has(page)) continue;
        task.abort();
        pages.delete(page);
      }
      for (const page of wanted) if (!pages.has(page)) pages.set(page, read(page));
    },
    { immediate: true },
  );

  onScopeDispose(() => {
    for (const task of pages.values()) task.abort();
  });

  return {
    tasks: computed(() => [...pages.values()]),
    rows: computed(() =>
      range(start.value, end.value).map((index) => ({
        index,
        row: pages.get(pageOf(index))?.value?.[index % PAGE_SIZE],
      })),
    ),
  };
}

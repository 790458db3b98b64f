// The state of the table, and what a user can do with it.
import { computed, onScopeDispose, type Ref, ref, shallowRef } from 'vue';
import type { Column, Order } from '../columns.js';
import { flightsBy, reaches } from './flights.js';
import { startTask, type Task } from './task.js';
import { useRows } from './use-rows.js';
import { useScroller } from './use-scroller.js';

export const format = (value: number | string) => value.toLocaleString('en');

export function useTable(element: Readonly<Ref<HTMLElement | null>>) {
  const order = ref<Order>({ column: 'id', direction: 'ascending' });
  const flights = ref(flightsBy(order.value));

  const counting = startTask((signal) => flights.value.withSignal(signal).count());
  const count = computed(() => counting.value ?? 0);
  const { start, end, scrollTo } = useScroller(element, count);
  const { rows, tasks: reading } = useRows(flights, start, end);

  const search = shallowRef<Task<void>>();
  /** The index that the last jump went to. */
  const marked = ref<number>();
  const outcome = ref('');

  const tasks = computed(() => [
    counting,
    ...reading.value,
    ...(search.value ? [search.value] : []),
  ]);

  function forgetJump() {
    search.value?.abort();
    search.value = undefined;
    marked.value = undefined;
    outcome.value = '';
  }

  function mark(index: number) {
    marked.value = index;
    outcome.value = `Jumped to row ${format(index + 1)}.`;
    scrollTo(index);
  }

  onScopeDispose(() => {
    for (const task of tasks.value) task.abort();
  });

  return {
    order,
    count,
    start,
    end,
    rows,
    marked,
    outcome,
    isLoading: computed(() => tasks.value.some((task) => task.isLoading)),
    failure: computed(() => tasks.value.find((task) => task.failure !== undefined)?.failure),

    sortBy(column: Column) {
      const turns = order.value.column === column && order.value.direction === 'ascending';
      forgetJump();
      order.value = { column, direction: turns ? 'descending' : 'ascending' };
      flights.value = flightsBy(order.value);
      scrollTo(0);
    },

    /** The first row is 1. */
    jumpToRow(row: number) {
      forgetJump();
      mark(row - 1);
    },

    jumpToValue(value: number | string) {
      forgetJump();
      search.value = startTask(async (signal) => {
        const index = await flights.value.withSignal(signal).bisect(reaches(order.value, value));
        if (index < count.value) mark(index);
        else outcome.value = `No flight reaches ${format(value)}.`;
      });
    },

    retry() {
      for (const task of tasks.value) if (task.failure !== undefined) task.run();
      // The button is about to go, and would take the focus with it.
      element.value?.focus();
    },
  };
}

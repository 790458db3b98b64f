<script setup lang="ts">
// biome-ignore-all lint/correctness/noUnusedImports: the template uses them
// biome-ignore-all lint/correctness/noUnusedVariables: the template uses them
import { computed, ref, useTemplateRef, watch } from 'vue';
import { COLUMNS } from '../columns.js';
import { ROW_HEIGHT } from './use-scroller.js';
import { format, useTable } from './use-table.js';

const FIELDS = {
  id: { title: 'Flight', input: 'number' },
  departs: { title: 'Departure', input: 'time' },
  distance: { title: 'Distance (mi)', input: 'number' },
  delay: { title: 'Delay (min)', input: 'number' },
};

const table = useTable(useTemplateRef('scroller'));
const { order, count, start, end, rows, marked, outcome, isLoading, failure } = table;

const field = computed(() => FIELDS[order.value.column]);
const wantedRow = ref('');
const wantedValue = ref('');
watch(field, () => {
  wantedValue.value = '';
});

const heightOf = (rows: number) => ({ height: `${rows * ROW_HEIGHT}px` });
</script>

<template>
  <header>
    <h1>Flights</h1>
    <p v-if="count > 0">{{ format(count) }} rows in SQLite, fetched as you scroll</p>
  </header>

  <div class="tools">
    <form @submit.prevent="table.jumpToRow(Number(wantedRow))">
      <label for="row">Go to row</label>
      <input id="row" v-model="wantedRow" type="number" min="1" :max="count" required>
      <button type="submit" :disabled="count === 0">Go</button>
    </form>
    <form @submit.prevent="table.jumpToValue(wantedValue)">
      <label for="value">Find by {{ field.title.toLowerCase() }}</label>
      <!-- v-model decides once for each element whether to give numbers, hence the key. -->
      <input id="value" :key="field.input" v-model="wantedValue" :type="field.input" required>
      <button type="submit" :disabled="count === 0">Find</button>
    </form>
    <p role="status" :class="{ loading: isLoading }">{{ isLoading ? 'Loading…' : outcome }}</p>
  </div>

  <div v-if="failure !== undefined" class="failure" role="alert">
    <p><strong>A request failed.</strong> {{ failure }}</p>
    <button type="button" @click="table.retry">Retry</button>
  </div>

  <section ref="scroller" class="scroller" tabindex="0" aria-label="Flights">
    <table :aria-rowcount="count + 1" :aria-busy="isLoading">
      <thead>
        <tr aria-rowindex="1" :style="heightOf(1)">
          <th scope="col">Row</th>
          <th
            v-for="column in COLUMNS"
            :key="column"
            scope="col"
            :aria-sort="column === order.column ? order.direction : undefined"
          >
            <button type="button" @click="table.sortBy(column)">{{ FIELDS[column].title }}</button>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr aria-hidden="true" :style="heightOf(start)"></tr>
        <tr
          v-for="{ index, row } in rows"
          :key="index"
          :aria-rowindex="index + 2"
          :aria-current="index === marked || undefined"
          :style="heightOf(1)"
        >
          <th scope="row">{{ format(index + 1) }}</th>
          <td v-for="column in COLUMNS" :key="column">{{ row && format(row[column]) }}</td>
        </tr>
        <tr aria-hidden="true" :style="heightOf(count - end)"></tr>
      </tbody>
    </table>
  </section>

  <footer>Data: US Bureau of Transportation Statistics, from vega-datasets.</footer>
</template>

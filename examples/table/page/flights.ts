// The model: all flights in one order, as a collection that fetches only the pages that are read.
import { AsyncEduction } from 'eduction';
import { type Flight, type Order, PAGE_SIZE } from '../columns.js';

async function get<T>(url: string, signal: AbortSignal): Promise<T> {
  const response = await fetch(url, { signal });
  if (!response.ok)
    throw new Error(`The server answered ${response.status}: ${await response.text()}`);
  return response.json();
}

/** It asks for whole pages, so that what `bisect` has looked at also serves the scroller. */
export function flightsBy({ column, direction }: Order): AsyncEduction<Flight> {
  const url = `/flights?column=${column}&direction=${direction}&limit=${PAGE_SIZE}`;
  return AsyncEduction.paged({
    pageSize: PAGE_SIZE,
    page: (index, { signal }) => get<Flight[]>(`${url}&offset=${index * PAGE_SIZE}`, signal),
    count: ({ signal }) => get<number>('/flights/count', signal),
  }).cache();
}

/** For `bisect`: whether a flight is at the value or past it, in this order. */
export function reaches({ column, direction }: Order, value: number | string) {
  return (flight: Flight) =>
    direction === 'ascending' ? flight[column] >= value : flight[column] <= value;
}

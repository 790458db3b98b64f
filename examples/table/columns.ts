// What the server and the page agree on.
export interface Flight {
  id: number;
  /** The time of day, as `17:50`. */
  departs: string;
  distance: number;
  delay: number;
}

export const COLUMNS = ['id', 'departs', 'distance', 'delay'] as const;
export const DIRECTIONS = ['ascending', 'descending'] as const;

export type Column = (typeof COLUMNS)[number];

export interface Order {
  column: Column;
  direction: (typeof DIRECTIONS)[number];
}

/** The most rows that the server gives at once. */
export const PAGE_SIZE = 100;

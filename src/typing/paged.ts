import type { CallContext } from './signalled.js';
import type { Awaitable } from './signatures.js';

/** What every paged source takes. `Extra` are the arguments after a function's own. */
interface Paging<Count, Extra extends unknown[]> {
  /** The most rows to ask for at once. With `page`, the size that the server gives its pages. */
  pageSize: number;
  /** Gives the number of rows. Without it, the size is found by reading. */
  count?: ((...extra: Extra) => Count) | undefined;
}

interface ByOffset<Rows, Extra extends unknown[]> {
  /** Gives up to `limit` rows, from `offset` on. Only an empty answer means the end. */
  read: (offset: number, limit: number, ...extra: Extra) => Rows;
  page?: undefined;
}

interface ByNumber<Rows, Extra extends unknown[]> {
  /** Gives the rows of a page. The first page is 0. */
  page: (index: number, ...extra: Extra) => Rows;
  read?: undefined;
}

/** What `Eduction.paged` takes: `pageSize`, either `read` or `page`, and `count` if there is one. */
export type PagedOptions<T> = Paging<number, []> &
  (ByOffset<readonly T[], []> | ByNumber<readonly T[], []>);

type Context = [context: CallContext];

/** What `AsyncEduction.paged` takes. Its functions may give promises, and get a signal. */
export type AsyncPagedOptions<T> = Paging<Awaitable<number>, Context> &
  (ByOffset<Awaitable<readonly T[]>, Context> | ByNumber<Awaitable<readonly T[]>, Context>);

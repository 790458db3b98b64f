// Paged sources, a pure map, and bisect.
import { AsyncEduction, Eduction, Reduction, Transducer } from 'eduction';
import { is, type Order, orders } from './is.js';

declare function request(place: number, signal: AbortSignal): Promise<Order[]>;

const table = Eduction.paged({
  pageSize: 10,
  read: (offset, limit) => orders.slice(offset, offset + limit),
  count: () => orders.length,
});
const api = AsyncEduction.paged({
  pageSize: 10,
  read: (offset, limit, { signal }) => request(offset + limit, signal),
  count: async ({ signal }) => (await request(0, signal)).length,
});
is<Eduction<Order>>()(table);
is<AsyncEduction<Order>>()(api);
is<Eduction<number>>()(Eduction.paged({ pageSize: 1, page: (index) => [index] }));
is<Eduction<1 | 2>>()(Eduction.paged({ pageSize: 2, page: () => [1, 2] as const }));
is<AsyncEduction<number>>()(AsyncEduction.paged({ pageSize: 1, page: (index) => [index] }));
is<AsyncEduction<Order>>()(
  AsyncEduction.paged({ pageSize: 1, page: (index, { signal }) => request(index, signal) }),
);
is<Order | undefined>()(table.cache().at(5));
is<Promise<void>>()(api.cache().close());

// @ts-expect-error It needs read or page.
Eduction.paged({ pageSize: 10 });
// @ts-expect-error It takes only one of them.
Eduction.paged({ pageSize: 10, read: () => orders, page: () => orders });
// @ts-expect-error It needs a pageSize.
Eduction.paged({ read: () => orders });
// @ts-expect-error A synchronous source awaits no rows.
Eduction.paged({ pageSize: 10, read: async () => orders });
// @ts-expect-error Nor does it await a count.
Eduction.paged({ pageSize: 10, read: () => orders, count: async () => 1 });
// @ts-expect-error The rows are an array.
AsyncEduction.paged({ pageSize: 10, read: async () => ({ rows: orders }) });

is<Eduction<number>>()(table.map((order, i) => order.id + i, { pure: true }));
is<AsyncEduction<string>>()(api.map(async (order) => order.city, { pure: true }));
is<AsyncEduction<string>>()(api.map(async (order) => order.city, { pure: true, concurrency: 3 }));
is<Eduction<number>>()(table.pipe(Transducer.map((order: Order) => order.id, { pure: true })));
// @ts-expect-error Only an async run has a concurrency.
table.map((order) => order.id, { pure: true, concurrency: 3 });
// @ts-expect-error Only a map can be pure.
api.filter((order) => order.paid, { pure: true });

is<number>()(table.bisect((order, i) => order.id > i));
is<Promise<number>>()(api.bisect((order) => order.id > 5));
is<Promise<number>>()(api.into(Reduction.bisect((order: Order) => order.id > 5)));
// @ts-expect-error The predicate is not awaited.
api.bisect(async (order) => order.id > 5);

// A small domain model to copy: a base class that all entities share, and collections that keep
// their own class through `select` and `reject`.
import { EventEmitter } from 'node:events';
import { AsyncEduction, AsyncEnumerable, type Eduction, Enumerable, type Source } from 'eduction';

interface Line {
  price: number;
  quantity: number;
}

class Entity extends EventEmitter {
  constructor(readonly id: number) {
    super();
  }
}

/** An order is an entity, and a collection of its lines. `lines` and `total` are its own names. */
class Order extends Enumerable(Entity)<Line> {
  paid = false;

  constructor(
    id: number,
    readonly city: string,
    readonly lines: Line[],
  ) {
    super(id);
  }

  elements() {
    return this.lines;
  }

  get total() {
    return this.inject(0, (sum, line) => sum + line.price * line.quantity);
  }

  pay() {
    this.paid = true;
    this.emit('paid');
  }
}

class Orders extends Enumerable()<Order> {
  constructor(private readonly source: Source<Order>) {
    super();
  }

  elements() {
    return this.source;
  }

  /** With this, `select` and `reject` give Orders, so that the methods below chain. */
  species(elements: Eduction<Order>) {
    return new Orders(elements);
  }

  paid() {
    return this.select((order) => order.paid);
  }

  over(amount: number) {
    return this.select((order) => order.total > amount);
  }

  total() {
    return this.asEduction().sum((order) => order.total);
  }

  byCity() {
    return this.asEduction()
      .groupedBy(
        (order) => order.city,
        (g) => ({ orders: g.count(), revenue: g.sum((order) => order.total) }),
      )
      .sortBy(([, { revenue }]) => revenue, 'desc');
  }
}

const orders = new Orders([
  new Order(1, 'Bern', [{ price: 40, quantity: 3 }]),
  new Order(2, 'Lille', [{ price: 15, quantity: 2 }]),
  new Order(3, 'Bern', [{ price: 200, quantity: 1 }]),
]);

// A selection is lazy, so it follows the orders as they are paid.
const large = orders.paid().over(100);
orders.do((order) => {
  order.on('paid', () => console.log(`Order ${order.id} is paid. Large orders: ${large.total()}`));
  order.pay();
});
console.table(orders.byCity().toObject());

/** Past orders are in a database, so their repository is async. */
class Archive extends AsyncEnumerable()<Order> {
  constructor(private readonly source: AsyncEduction<Order>) {
    super();
  }

  elements() {
    return this.source;
  }

  species(elements: AsyncEduction<Order>) {
    return new Archive(elements);
  }

  inCity(city: string) {
    return this.select((order) => order.city === city);
  }

  /** On the whole archive this is one query, whichever page it is. */
  page(index: number, size = 20) {
    return this.asEduction().chunk(size).at(index);
  }
}

/** Stands for SELECT … FROM orders ORDER BY id LIMIT ? OFFSET ?, on a million rows. */
async function selectRows(offset: number, limit: number) {
  console.log(`Query: ${limit} rows from ${offset}`);
  const length = Math.min(limit, 1e6 - offset);
  return Array.from({ length }, (_, i) => ({
    id: offset + i,
    city: (offset + i) % 7 ? 'Bern' : 'Lille',
  }));
}

const archive = new Archive(
  AsyncEduction.paged({ pageSize: 100, read: selectRows }).map(
    ({ id, city }) => new Order(id, city, []),
    { pure: true },
  ),
);
console.log(`Page 5,000 starts with order ${(await archive.page(5000))?.[0]?.id}`);
const found = await archive.inCity('Lille').detect((order) => order.id > 10);
console.log(`The first from Lille after 10 is order ${found.id}`);

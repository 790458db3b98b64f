import type { AsyncEduction, Eduction } from 'eduction';
import { is } from '../core/is.js';
import {
  Basket,
  Cart,
  Feed,
  Ledger,
  Order,
  Plain,
  Repository,
  Shelf,
  Tagged,
} from './out/domain.js';

const isText = (x: unknown): x is string => typeof x === 'string';

is<Plain<number>>()(new Plain([1]).select((n) => n > 0));
is<Cart>()(new Cart({ captureRejections: true }).on('paid', () => {}));
is<Eduction<string>>()(new Basket<string | number>().select(isText));
is<string>()(new Order(1).detect((s) => s === Order.table) + new Order(1).label());
is<Eduction<number>>()(new Tagged('a').collect((n) => n + 1));
// @ts-expect-error: the base takes a string
new Tagged(1);

// With a species, the class stays and the narrowing is lost. asEduction() keeps it.
const mixed = new Plain<string | number>([]);
is<Plain<string | number>>()(mixed.select(isText));
is<Eduction<string>>()(mixed.asEduction().select(isText));

is<Repository<number>>()(new Repository([1]).reject(async (n) => n > 0));
is<AsyncEduction<string>>()(new Feed<string | number>().on('row', () => {}).select(isText));
is<Promise<number | 'none'>>()(
  new Ledger(1).detect(
    async (n) => n > 0,
    async () => 'none' as const,
  ),
);
is<AsyncEduction<string>>()(new Shelf('a').collect(async (n) => n.toFixed()));
is<Promise<number>>()(new Shelf('a').inject(0, async (sum, n) => sum + n));

export class Special extends Cart {
  total() {
    return this.inject(0, (sum, n) => sum + n);
  }
}

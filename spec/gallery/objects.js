// Mistakes with elements that are changed, and with state in instances of classes.
import { Reduction, Transducer } from 'eduction';
import { checkFusion } from 'eduction/laws';
import fc from 'fast-check';
import { equivalent, monoid, reduction, step, unordered } from './rows.js';

class Item {
  constructor(price) {
    this.price = price;
  }
}
const item = fc.nat(100).map((price) => new Item(price));

class Account {
  #balance;
  constructor(balance) {
    this.#balance = balance;
  }
  get balance() {
    return this.#balance;
  }
  deposit(amount) {
    this.#balance += amount;
    return this;
  }
}
const account = fc.nat(100).map((balance) => new Account(balance));

class Tally {
  #count = 0;
  add(n) {
    this.#count += n;
    return this;
  }
  count() {
    return this.#count;
  }
}

/** An ordered list with a `has`, like a Set. */
class Route {
  stops = [];
  has(stop) {
    return this.stops.includes(stop);
  }
  get size() {
    return this.stops.length;
  }
  add(stops) {
    for (const stop of stops) this.stops.push(stop);
    return this;
  }
  [Symbol.iterator]() {
    return this.stops.values();
  }
}

const raising = (amount) =>
  Transducer.map((x) => {
    x.price += amount;
    return x;
  });
const depositing = (amount) => Transducer.map((x) => x.deposit(amount));

export const OBJECTS = [
  equivalent(
    'two rises in place, merged into the wrong one',
    'equivalence',
    (wrong) => [raising(1).from(raising(2)), raising(wrong ? 2 : 3)],
    item,
  ),
  equivalent(
    'two deposits to a private balance, merged into the wrong one',
    'equivalence',
    (wrong) => [depositing(1).from(depositing(2)), depositing(wrong ? 2 : 3)],
    account,
  ),
  equivalent(
    'a due date that is moved in place by a month, not a day',
    'equivalence',
    (wrong) => [
      Transducer.map((task) => {
        if (wrong) task.due.setUTCMonth(task.due.getUTCMonth() + 1);
        else task.due.setUTCDate(task.due.getUTCDate() + 1);
        return task;
      }),
      Transducer.map((task) => ({ due: new Date(task.due.getTime() + 86_400_000) })),
    ],
    fc.nat().map((seconds) => ({ due: new Date(seconds * 1000) })),
  ),
  {
    name: 'a sort in place, fused into a sort the other way',
    law: 'fusion',
    check: (wrong, options) =>
      checkFusion(
        {
          reduction: Reduction.toArray(),
          after: (items) => items.sort((a, b) => a.price - b.price),
          fused: Transducer.sortBy((x) => x.price, wrong ? 'desc' : 'asc').toArray(),
        },
        item,
        options,
      ),
  },
  step(
    'a numbering whose private counter is made once',
    'fresh state',
    (wrong) => {
      const shared = new Tally();
      return (next) => {
        const tally = wrong ? shared : new Tally();
        return {
          step: (acc, x) => next.step(acc, Object.assign(x, { line: tally.add(1).count() })),
        };
      };
    },
    item,
  ),
  reduction('a private tally that is made once', 'fresh state', (wrong) => {
    const shared = new Tally();
    return {
      init: () => (wrong ? shared : new Tally()),
      step: (tally, x) => tally.add(x),
      complete: (tally) => tally.count(),
    };
  }),
  reduction('an account that is opened once, and is the result', 'fresh state', (wrong) => {
    const shared = new Account(0);
    return { init: () => (wrong ? shared : new Account(0)), step: (sum, x) => sum.deposit(x) };
  }),
  reduction(
    'a route whose combiner adds the shorter to the longer',
    'combiner associativity',
    (wrong) => ({
      init: () => new Route(),
      step: (route, stop) => route.add([stop]),
      combine: (a, b) => (wrong && b.size > a.size ? b.add(a) : a.add(b)),
    }),
  ),
  unordered(
    'a total that is kept in the first item, with its name',
    'order independence',
    (wrong) =>
      Reduction.create({
        init: () => undefined,
        step(total, x) {
          const kept = total ?? Object.assign(x, { name: wrong ? `from ${x.price}` : 'total' });
          if (total) kept.price += x.price;
          return kept;
        },
      }),
    item,
  ),
  monoid(
    'a merger that empties its right account',
    'combiner identity',
    (wrong) => [
      () => new Account(0),
      (a, b) => (wrong ? a.deposit(b.deposit(-b.balance).balance) : a.deposit(b.balance)),
    ],
    account,
  ),
];

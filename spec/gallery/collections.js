// Mistakes in domain classes and in virtual collections that are read without waiting.
import { Collection, Eduction, Enumerable } from 'eduction';
import fc from 'fast-check';
import { collection, small } from './rows.js';

/** A row about a Collection whose own members are given by an object. */
const overriding = (name, law, members, element) =>
  collection(
    name,
    law,
    (wrong) => (xs) => Object.assign(new (class extends Collection {})(), members(wrong)(xs)),
    element,
  );

const order = fc.record({ paid: fc.boolean(), total: fc.nat(500) });

class Orders extends Enumerable() {
  #source;
  constructor(source) {
    super();
    this.#source = source;
  }
  elements() {
    return this.#source;
  }
  species(elements) {
    return new this.constructor(elements);
  }
}

/** A row about a subclass of Orders. */
const orders = (name, law, subclass) =>
  collection(
    name,
    law,
    (wrong) => {
      const Subject = subclass(wrong);
      return (xs) => new Subject(xs);
    },
    order,
  );

export const COLLECTIONS = [
  overriding('a count that is off by one', 'overrides agree', (wrong) => (xs) => ({
    elements: () => xs,
    count: () => xs.length - Number(wrong),
  })),
  overriding('a last that is the first', 'overrides agree', (wrong) => (xs) => ({
    elements: () => xs,
    last: () => xs.at(wrong ? 0 : -1),
  })),
  overriding('a reverse that loses an end', 'overrides agree', (wrong) => (xs) => ({
    elements: () => xs,
    reverse: () => Eduction.range(xs.length - 1, wrong ? 0 : -1, -1).map((i) => xs[i]),
  })),
  overriding('a playlist that uses up its titles', 'repeatable', (wrong) => (xs) => ({
    *elements() {
      yield* wrong ? xs.splice(0) : xs;
    },
  })),
  overriding('an eager map', 'lazy', (wrong) => (xs) => ({
    elements: () => xs,
    map: (f) => (wrong ? Eduction.from(xs.map(f)) : Eduction.from(xs).map(f)),
  })),

  overriding('an at that knows no negative index', 'overrides agree', (wrong) => (xs) => ({
    elements: () => xs,
    at: (index) => (wrong ? xs[index] : xs.at(index)),
  })),
  overriding('an includes that misses the first element', 'overrides agree', (wrong) => (xs) => ({
    elements: () => xs,
    includes: (x) => (wrong ? xs.indexOf(x) > 0 : xs.includes(x)),
  })),
  overriding('a takeLast that gives everything for 0', 'overrides agree', (wrong) => (xs) => ({
    elements: () => xs,
    takeLast: (n) => Eduction.from(wrong || n > 0 ? xs.slice(-n) : []),
  })),
  overriding('a count that ignores its predicate', 'overrides agree', (wrong) => (xs) => ({
    elements: () => xs,
    count: (predicate) => (wrong || !predicate ? xs.length : xs.filter((x) => predicate(x)).length),
  })),
  overriding('a max that sorts the list itself', 'overrides agree', (wrong) => (xs) => ({
    elements: () => xs,
    max: () => (wrong ? xs : [...xs]).sort((a, b) => a - b).at(-1),
  })),

  orders(
    'a species that ignores its argument',
    'species',
    (wrong) =>
      class extends Orders {
        species(elements) {
          return new this.constructor(wrong ? this.elements() : elements);
        }
      },
  ),
  orders(
    'a species that keeps an iterator',
    'species',
    (wrong) =>
      class extends Orders {
        species(elements) {
          return new this.constructor(wrong ? elements[Symbol.iterator]() : elements);
        }
      },
  ),
  orders(
    'a detect that finds the last match',
    'overrides agree',
    (wrong) =>
      class extends Orders {
        detect(predicate, ifNone) {
          const found = [...this].filter((x) => predicate(x));
          return found.length > 0 ? found.at(wrong ? -1 : 0) : super.detect(predicate, ifNone);
        }
      },
  ),
  orders(
    'an allSatisfy that is false of nothing',
    'overrides agree',
    (wrong) =>
      class extends Orders {
        allSatisfy(predicate) {
          if (wrong && this.asEduction().isEmpty()) return false;
          return !this.anySatisfy((x) => !predicate(x));
        }
      },
  ),
  collection('a species that adds the delivery charge again', 'species', (wrong) => {
    class Invoice extends Enumerable() {
      constructor(lines, charge = 5) {
        super();
        Object.assign(this, { lines, charge });
      }
      elements() {
        return Eduction.from(this.lines).concat(this.charge ? [this.charge] : []);
      }
      species(lines) {
        return wrong ? new Invoice(lines) : new Invoice(lines, 0);
      }
    }
    return (xs) => new Invoice(xs);
  }),
  collection('a history that reverses itself on each reading', 'repeatable', (wrong) => {
    class History extends Enumerable() {
      #events;
      constructor(events) {
        super();
        this.#events = events;
      }
      elements() {
        return wrong ? this.#events.reverse() : this.#events.toReversed();
      }
    }
    return (xs) => new History(xs);
  }),
  collection('a position that is reset only at the end', 'closed on a stop', (wrong) => {
    class Queue extends Enumerable() {
      #position = 0;
      constructor(jobs) {
        super();
        this.jobs = jobs;
      }
      *elements() {
        if (!wrong) return yield* this.jobs;
        while (this.#position < this.jobs.length) yield this.jobs[this.#position++];
        this.#position = 0;
      }
    }
    return (xs) => new Queue(xs);
  }),
  overriding('a cursor with no return', 'closed on a stop', (wrong) => (xs) => ({
    elements: () => ({
      [Symbol.iterator]() {
        let i = 0;
        const next = () => (i < xs.length ? { value: xs[i++], done: false } : { done: true });
        const close = () => {
          i = xs.length;
          return { done: true };
        };
        return wrong ? { next } : { next, return: close };
      },
    }),
  })),

  collection(
    'a count of the table, for a query with a condition',
    'a seek equals a read',
    (wrong) => (xs) => {
      const paid = xs.filter((x) => x.paid);
      return Eduction.paged({
        pageSize: 3,
        read: (offset, limit) => paid.slice(offset, offset + limit),
        count: () => (wrong ? xs : paid).length,
      });
    },
    order,
  ),
  collection(
    'an offset that is rounded down to a page',
    'a seek equals a read',
    (wrong) => (xs) =>
      Eduction.paged({
        pageSize: 4,
        read(offset, limit) {
          const start = wrong && offset < xs.length ? offset - (offset % 4) : offset;
          return xs.slice(start, start + limit);
        },
      }),
  ),
  collection(
    'a running balance in a "pure" map',
    'a seek equals a read',
    (wrong) => {
      class Statement extends Enumerable() {
        constructor(amounts) {
          super();
          this.amounts = amounts;
        }
        elements() {
          let balance = 0;
          return Eduction.from(this.amounts).map((amount) => (balance += amount), { pure: wrong });
        }
      }
      return (xs) => new Statement(xs);
    },
    small,
  ),
  collection('row numbers from a counter in a "pure" map', 'repeatable', (wrong) => (xs) => {
    let number = 0;
    return Eduction.from(xs)
      .indexed()
      .map((pair) => ({ pair, number: wrong ? ++number : 0 }), { pure: true });
  }),
];

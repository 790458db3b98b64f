// Mistakes in collections whose elements have to be waited for: tables, APIs and repositories.
import { AsyncEduction, AsyncEnumerable } from 'eduction';
import fc from 'fast-check';
import initSqlJs from 'sql.js';
import { asyncCollection } from './rows.js';

const SEEK = 'a seek equals a read';

const db = new (await initSqlJs()).Database();
db.run(`CREATE TABLE tickets (id INTEGER PRIMARY KEY, board INTEGER, priority INTEGER, views INTEGER);
  CREATE INDEX by_board ON tickets (board)`);
const query = (sql, ...values) => db.exec(sql, values)[0]?.values.flat() ?? [];
let boards = 0;

/** A row about the tickets of a new board, which `read` gets from SQLite. */
const tickets = (name, law, read) =>
  asyncCollection(
    name,
    law,
    (wrong) => (priorities) => {
      const board = boards++;
      query(
        'INSERT INTO tickets SELECT NULL, ?, value, 0 FROM json_each(?)',
        board,
        JSON.stringify(priorities),
      );
      return AsyncEduction.paged({
        pageSize: 4,
        read: async (offset, limit) => read(wrong, board, limit, offset),
      });
    },
    fc.nat(2),
  );
const pageBy = (order) =>
  `SELECT id FROM tickets WHERE board = ? ORDER BY ${order} LIMIT ? OFFSET ?`;

const paged = (name, law, options, element) =>
  asyncCollection(
    name,
    law,
    (wrong) => (xs) => AsyncEduction.paged({ pageSize: 3, ...options(wrong, xs) }),
    element,
  );
const readerOf = (xs) => async (offset, limit) => xs.slice(offset, offset + limit);

class Customers extends AsyncEnumerable() {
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
const customer = fc.record({ city: fc.constantFrom('Bern', 'Lille'), active: fc.boolean() });

/** A row about a subclass of Customers, over a paged table. */
const customers = (name, law, subclass) =>
  asyncCollection(
    name,
    law,
    (wrong) => {
      const Subject = subclass(wrong);
      return (xs) => new Subject(AsyncEduction.paged({ pageSize: 3, read: readerOf(xs) }));
    },
    customer,
  );

export const REPOSITORIES = [
  tickets('a query that breaks ties by lot', 'repeatable', (wrong, ...values) =>
    query(pageBy(wrong ? 'priority, random()' : 'priority, id'), ...values),
  ),
  tickets(
    'a query in the order of a column that reading changes',
    'repeatable',
    (wrong, ...values) => {
      const ids = query(pageBy(wrong ? 'views, id' : 'id'), ...values);
      query(`UPDATE tickets SET views = views + 1 WHERE id IN (${ids})`);
      return ids;
    },
  ),
  tickets('a query that is sorted after it is limited', SEEK, (wrong, ...values) =>
    query(
      wrong
        ? `SELECT id FROM tickets WHERE id IN (${pageBy('id')}) ORDER BY priority, id`
        : pageBy('priority, id'),
      ...values,
    ),
  ),

  paged('a limit that is taken for an end', SEEK, (wrong, xs) => ({
    read: async (offset, limit) => xs.slice(offset, wrong ? limit : offset + limit),
  })),
  paged('page numbers that start at 1 on the server', 'runs without error', (wrong, xs) => {
    const server = async (number) =>
      xs.slice((Math.max(number, 1) - 1) * 3, Math.max(number, 1) * 3);
    return { page: (index) => server(wrong ? index : index + 1), count: async () => xs.length };
  }),
  paged('an offset that starts at 1', SEEK, (wrong, xs) => ({
    read: (offset, limit) => readerOf(xs)(offset + Number(wrong), limit),
    count: async () => xs.length,
  })),
  paged('a count of pages, not of rows', SEEK, (wrong, xs) => ({
    read: readerOf(xs),
    count: async () => (wrong ? Math.ceil(xs.length / 3) : xs.length),
  })),
  paged(
    'rows that are filtered after paging',
    SEEK,
    (wrong, xs) => {
      const active = (rows) => rows.filter((row) => row.active);
      return {
        read: wrong
          ? async (offset, limit) => active(await readerOf(xs)(offset, limit))
          : readerOf(active(xs)),
      };
    },
    customer,
  ),
  paged('a key of the last row in place of the offset', 'repeatable', (wrong, xs) => {
    let after = 0;
    return {
      async read(offset, limit) {
        if (offset === 0 || !wrong) after = offset;
        const rows = xs.slice(after, after + limit);
        after += rows.length;
        return rows;
      },
    };
  }),
  paged('answers that are kept by their page alone', SEEK, (wrong, xs) => {
    const answers = new Map();
    return {
      read(offset, limit) {
        const key = wrong ? Math.floor(offset / 3) : `${offset} ${limit}`;
        if (offset >= xs.length) return [];
        if (!answers.has(key)) answers.set(key, xs.slice(offset, offset + limit));
        return answers.get(key).slice(0, limit);
      },
    };
  }),

  customers(
    'a repository whose species goes back to the table',
    'species',
    (wrong) =>
      class extends Customers {
        species(elements) {
          return new this.constructor(wrong ? this.elements() : elements);
        }
      },
  ),
  customers(
    'a repository that keeps its open stream',
    'repeatable',
    (wrong) =>
      class extends Customers {
        #stream;
        async *#open() {
          yield* super.elements();
        }
        elements() {
          if (wrong) this.#stream ??= this.#open();
          return this.#stream ?? this.#open();
        }
      },
  ),
  customers(
    'an anySatisfy that does not await its predicate',
    'overrides agree',
    (wrong) =>
      class extends Customers {
        async anySatisfy(predicate) {
          for await (const row of this)
            if (wrong ? predicate(row) : await predicate(row)) return true;
          return false;
        }
      },
  ),
  customers(
    'a detect that looks at the first page alone',
    'overrides agree',
    (wrong) =>
      class extends Customers {
        async detect(predicate, ifNone) {
          const page = this.asEduction().take(wrong ? 3 : Infinity);
          for await (const row of page) if (await predicate(row)) return row;
          return new Customers([]).detect(predicate, ifNone);
        }
      },
  ),
  customers(
    'a select that loads the table at once',
    'lazy',
    (wrong) =>
      class extends Customers {
        select(predicate) {
          const matches = this.asEduction().filter(predicate);
          return this.species(wrong ? matches.toArray() : matches);
        }
      },
  ),

  asyncCollection('a feed that keeps its next link between runs', 'repeatable', (wrong) => (xs) => {
    const feed = { next: 0 };
    return {
      async *[Symbol.asyncIterator]() {
        const run = wrong ? feed : { next: 0 };
        while (run.next < xs.length) {
          const page = await readerOf(xs)(run.next, 3);
          run.next += 3;
          yield* page;
        }
      },
    };
  }),
  asyncCollection('an async cursor with no return', 'closed on a stop', (wrong) => (xs) => ({
    [Symbol.asyncIterator]() {
      let i = 0;
      const next = async () => (i < xs.length ? { value: xs[i++], done: false } : { done: true });
      const close = async () => {
        i = xs.length;
        return { done: true };
      };
      return wrong ? { next } : { next, return: close };
    },
  })),
  asyncCollection(
    'a connection that a stop does not release',
    'closed on a stop',
    (wrong) => (xs) => {
      let readers = 0;
      return {
        async *[Symbol.asyncIterator]() {
          if (readers === 4) throw new Error('The pool has no free connection.');
          readers++;
          try {
            yield* xs;
            if (wrong) readers--;
          } finally {
            if (!wrong) readers--;
          }
        },
      };
    },
  ),
];

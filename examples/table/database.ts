// The flights in SQLite.
import { readFileSync } from 'node:fs';
import initSqlJs from 'sql.js';
import { dataset } from '../data.js';
import { COLUMNS, DIRECTIONS, type Flight, type Order } from './columns.js';

/** An argument that is refused. Its message is fit to be shown to whoever sent it. */
export class BadQuery extends Error {
  constructor(name: string, wanted: string, got: unknown) {
    super(`${name} must be ${wanted}, but was ${JSON.stringify(got ?? null)}.`);
  }
}

function oneOf<T extends string>(name: string, list: readonly T[], value: unknown): T {
  const found = list.find((item) => item === value);
  if (found === undefined) throw new BadQuery(name, `one of ${list.join(', ')}`, value);
  return found;
}

const clock = (hours: number) =>
  new Date(Math.round(hours * 60) * 60_000).toISOString().slice(11, 16);

export function readFlights(): Flight[] {
  const records: { time: number; distance: number; delay: number }[] = JSON.parse(
    readFileSync(dataset('flights-200k.json'), 'utf8'),
  );
  return records.map(({ time, distance, delay }, index) => ({
    id: index + 1,
    departs: clock(time),
    distance,
    delay,
  }));
}

export async function openDatabase(flights: Iterable<Flight>) {
  const db = new (await initSqlJs()).Database();
  db.run(`BEGIN;
    CREATE TABLE flights (id INTEGER PRIMARY KEY, departs TEXT, distance INTEGER, delay INTEGER)`);
  const insert = db.prepare('INSERT INTO flights VALUES (?, ?, ?, ?)');
  for (const { id, departs, distance, delay } of flights)
    insert.run([id, departs, distance, delay]);
  insert.free();
  db.run(`CREATE INDEX by_departs ON flights (departs);
    CREATE INDEX by_distance ON flights (distance);
    CREATE INDEX by_delay ON flights (delay);
    COMMIT`);

  function select<Row>(sql: string, parameters: number[] = []): Row[] {
    const statement = db.prepare(sql, parameters);
    try {
      const rows: Row[] = [];
      while (statement.step()) rows.push(statement.getAsObject() as Row);
      return rows;
    } finally {
      statement.free();
    }
  }

  return {
    count: () => select<{ n: number }>('SELECT count(*) AS n FROM flights')[0].n,

    rows(order: Record<keyof Order, unknown>, offset: number, limit: number): Flight[] {
      // A name cannot be a parameter of a statement, so only one from the list enters the SQL.
      const column = oneOf('column', COLUMNS, order.column);
      const way = oneOf('direction', DIRECTIONS, order.direction) === 'ascending' ? 'ASC' : 'DESC';
      // The id breaks ties. Without it, a row could be on two pages, or on none.
      const sql = `SELECT * FROM flights ORDER BY ${column} ${way}, id ${way} LIMIT ? OFFSET ?`;
      return select(sql, [limit, offset]);
    },

    close: () => db.close(),
  };
}

export type Database = Awaited<ReturnType<typeof openDatabase>>;

// The five joins against SQLite, where NULL matches nothing, as a missing key does.
import { Reduction, Transducer } from 'eduction';
import fc from 'fast-check';
import initSqlJs from 'sql.js';
import { expect, test } from 'vitest';
import { assertProperty } from '../test/support/properties.js';
import { Probe } from './support/probe.js';
import { WAYS } from './support/ways.js';

const { Database } = await initSqlJs();
const MATCH = 'SELECT 1 FROM r WHERE r.key = l.key';
const pairs = (kind) =>
  `SELECT l.id, r.id FROM l ${kind} JOIN r ON l.key = r.key ORDER BY l.id NULLS LAST, r.id`;
const QUERIES = {
  innerJoin: pairs('INNER'),
  leftJoin: pairs('LEFT'),
  fullJoin: pairs('FULL'),
  semiJoin: `SELECT id FROM l WHERE EXISTS (${MATCH}) ORDER BY id`,
  antiJoin: `SELECT id FROM l WHERE NOT EXISTS (${MATCH}) ORDER BY id`,
};

const rows = fc
  .array(fc.constantFrom(0, 1, 2, 1.5, '1', 'a', '', null, undefined), { maxLength: 8 })
  .map((keys) => keys.map((key, id) => ({ id, key })));

function query(sql, tables) {
  const db = new Database();
  for (const [name, all] of Object.entries(tables)) {
    db.run(`CREATE TABLE ${name} (id, key)`);
    for (const { id, key } of all) db.run(`INSERT INTO ${name} VALUES (?, ?)`, [id, key ?? null]);
  }
  const [result] = db.exec(sql);
  db.close();
  return result?.values ?? [];
}

test.each(Object.keys(QUERIES))('%s gives what SQLite gives, in every way of running', (name) =>
  assertProperty(
    fc.asyncProperty(rows, rows, async (l, r) => {
      const expected = query(QUERIES[name], { l, r });
      const key = (row) => row.key;
      for (const [title, way] of Object.entries(WAYS)) {
        const joined = await way(
          Transducer[name](r, key, key),
          Reduction.toArray(),
          l,
          new Probe(),
        );
        expect(
          joined.map((out) => [out].flat().map((row) => row?.id ?? null)),
          title,
        ).toEqual(expected);
      }
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 2 },
  ),
);

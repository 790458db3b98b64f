import type { AsyncEduction } from 'eduction';
import { type CsvColumn, type CsvOptions, csv } from 'eduction/csv';
import { expectTypeOf } from 'vitest';

expectTypeOf(
  csv('a.csv', { columns: { city: 'string', total: 'number', day: (text) => new Date(text) } }),
).toEqualTypeOf<AsyncEduction<{ city: string; total: number | undefined; day: Date }>>();

const columns = { id: BigInt, name: 'string' } as const;
const options: CsvOptions = { decimal: ',', onError: ({ line, column }) => [line, column] };
expectTypeOf(csv(process.stdin, { ...options, columns })).toEqualTypeOf<
  AsyncEduction<{ id: bigint; name: string }>
>();
expectTypeOf(csv('a.csv')).toEqualTypeOf<AsyncEduction<Record<string, string>>>();
expectTypeOf(csv('a.csv', options)).toEqualTypeOf<AsyncEduction<Record<string, string>>>();

const read = <Columns extends Record<string, CsvColumn>>(columns: Columns) =>
  csv('a.csv', { columns });
expectTypeOf(read({ n: 'number' })).toEqualTypeOf<AsyncEduction<{ n: number | undefined }>>();

// @ts-expect-error: no such kind
csv('a.csv', { columns: { day: 'date' } });
// @ts-expect-error: a column that was not asked for
csv('a.csv', { columns }).map((row) => row.total);

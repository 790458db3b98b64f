import type { AsyncEduction } from 'eduction';
import { type CsvColumn, type CsvOptions, csv } from 'eduction/csv';
import { is } from '../core/is.js';

is<AsyncEduction<{ city: string; total: number | undefined; day: Date }>>()(
  csv('a.csv', { columns: { city: 'string', total: 'number', day: (text) => new Date(text) } }),
);

const columns = { id: BigInt, name: 'string' } as const;
const options: CsvOptions = { decimal: ',', onError: ({ line, column }) => [line, column] };
is<AsyncEduction<{ id: bigint; name: string }>>()(csv(process.stdin, { ...options, columns }));
is<AsyncEduction<Record<string, string>>>()(csv('a.csv'));
is<AsyncEduction<Record<string, string>>>()(csv('a.csv', options));

const read = <Columns extends Record<string, CsvColumn>>(columns: Columns) =>
  csv('a.csv', { columns });
is<AsyncEduction<{ n: number | undefined }>>()(read({ n: 'number' }));

// @ts-expect-error: no such kind
csv('a.csv', { columns: { day: 'date' } });
// @ts-expect-error: a column that was not asked for
csv('a.csv', { columns }).map((row) => row.total);

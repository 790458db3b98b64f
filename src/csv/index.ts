/** @module eduction/csv */
export { csv } from './csv.js';
export type { CsvColumn, CsvError, CsvOptions } from './options.js';

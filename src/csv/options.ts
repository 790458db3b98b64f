import { checkOptions } from '../base/arguments.js';
import { badArgument } from '../base/errors.js';
import { identity, isObject } from '../base/values.js';
import type { LineError, LinesOptions } from '../node/options.js';
import { numberReader } from './number.js';

/** How the cells of a column are read: as they are, as decimal numbers, or by your own function. */
export type CsvColumn = 'string' | 'number' | ((text: string) => unknown);

/** The error for a record that cannot be read. Its `line` is the one on which the record starts. */
export interface CsvError extends LineError {
  /** The column at fault, if it is one column. */
  readonly column?: string;
}

/** The options of `csv`, beside `columns`. */
export interface CsvOptions extends Omit<LinesOptions, 'onError'> {
  /** By default, what a first line `sep=;` says, or else what splits the header. */
  delimiter?: string;
  /** The decimal mark in `'number'` columns. By default, a point. */
  decimal?: '.' | ',';
  /** Takes the error of each bad record, which is then left out. Throw from here to end the run. */
  onError?: (error: CsvError) => void;
}

/** Gives the value of a cell, or throws the reason why it has none. */
export type Convert = (text: string) => unknown;

export interface Format {
  readonly columns: readonly (readonly [name: string, convert: Convert])[] | undefined;
  /** Those that the file may have, the likeliest first. */
  readonly delimiters: readonly string[];
  readonly isDelimiterGiven: boolean;
}

function checkColumns(columns: unknown, toNumber: Convert): Format['columns'] {
  if (columns === undefined) return undefined;
  const entries = isObject(columns) && !Array.isArray(columns) ? Object.entries(columns) : [];
  if (entries.length === 0)
    throw badArgument('csv', "columns such as { city: 'string', total: 'number' }", columns);
  return entries.map(([name, kind]) => {
    if (typeof kind === 'function') return [name, kind as Convert];
    if (kind === 'string' || kind === 'number')
      return [name, kind === 'number' ? toNumber : identity];
    throw badArgument('csv', `'string', 'number' or a function for the column ${name}`, kind);
  });
}

export function checkFormat(options: unknown): Format {
  const {
    columns,
    delimiter,
    decimal = '.',
  } = checkOptions('csv', options, 'columns', 'delimiter', 'decimal');
  if (decimal !== '.' && decimal !== ',')
    throw badArgument('csv', "'.' or ',' as decimal", decimal);
  const isDelimiterGiven = delimiter !== undefined;
  if (isDelimiterGiven && (typeof delimiter !== 'string' || !/^[^"\r\n]+$/.test(delimiter)))
    throw badArgument('csv', "a delimiter such as ';'", delimiter);
  const usual = decimal === ',' ? [';', '\t', '|', ','] : [',', ';', '\t', '|'];
  return {
    columns: checkColumns(columns, numberReader(decimal)),
    delimiters: isDelimiterGiven ? [delimiter as string] : usual,
    isDelimiterGiven,
  };
}

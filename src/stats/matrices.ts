// A statistic for each two of several variables, each over the elements that have both.

import { badArgument } from '../base/errors.js';
import { isObject } from '../base/values.js';
import { Fuse } from '../drains/fuse.js';
import { Sink } from '../engine/stage.js';
import { Reduction } from '../fluent/reduction.js';
import type { Callback, Numeric } from '../typing/signatures.js';
import { correlationOf, covarianceOf, type Pair, paired } from './paired.js';
import { correctionOf, type PopulationOptions } from './statistic.js';

/** The variables, by name. */
export type Fields<Name extends string, T> = Readonly<Record<Name, Callback<T, Numeric>>>;

/** A figure for each two variables, by their names. */
export type Matrix<Name extends string> = Record<Name, Record<Name, number | undefined>>;

type Row<Name extends string> = { readonly [Key in Name]?: Numeric };

function variablesOf(method: string, fields: unknown): [string, unknown][] {
  if (isObject(fields) && !Array.isArray(fields)) return Object.entries(fields);
  if (!Array.isArray(fields) || fields.some((name) => typeof name !== 'string')) {
    throw badArgument(method, 'an array of property names, or a record of functions', fields);
  }
  return fields.map((name) => [name, (row: Record<string, unknown>) => row[name]]);
}

function matrix(name: string, fields: unknown, finish: (pair: Pair) => unknown): unknown {
  const variables = variablesOf(name, fields);
  // The lower triangle, row by row.
  const cells = variables.flatMap(([, x], i) =>
    variables.slice(0, i + 1).map(([, y]) => paired(name, x, y, finish)),
  );
  const cell = (i: number, j: number): number => (i < j ? cell(j, i) : (i * (i + 1)) / 2 + j);
  const byName = (valueAt: (i: number) => unknown): object =>
    Object.fromEntries(variables.map(([key], i) => [key, valueAt(i)]));
  const named = new Sink(new Fuse(cells, (cell) => cell as Sink)).shownAs(
    name,
    variables.map(([key]) => key),
  );
  return new Reduction<unknown, unknown[]>(named).completing((results) =>
    byName((i) => byName((j) => results[cell(i, j)])),
  );
}

/**
 * Computes the covariance of each two variables. Name them as properties, or give a record of
 * functions.
 * @example
 * covarianceMatrix(['a', 'b']).from([{ a: 1, b: 2 }, { a: 3, b: 6 }]); // => { a: { a: 2, b: 4 }, b: { a: 4, b: 8 } }
 */
export function covarianceMatrix<Name extends string>(
  fields: readonly Name[],
  options?: PopulationOptions,
): Reduction<Row<Name>, Matrix<Name>>;
export function covarianceMatrix<Name extends string, T>(
  fields: Fields<Name, T>,
  options?: PopulationOptions,
): Reduction<T, Matrix<Name>>;
export function covarianceMatrix(fields: unknown, options?: unknown): unknown {
  return matrix(
    'covarianceMatrix',
    fields,
    covarianceOf(correctionOf('covarianceMatrix', options)),
  );
}

/**
 * Computes the correlation of each two variables. Name them as properties, or give a record of
 * functions.
 * @example
 * correlationMatrix(['a', 'b']).from([{ a: 1, b: 6 }, { a: 3, b: 2 }]).a; // => { a: 1, b: -1 }
 */
export function correlationMatrix<Name extends string>(
  fields: readonly Name[],
): Reduction<Row<Name>, Matrix<Name>>;
export function correlationMatrix<Name extends string, T>(
  fields: Fields<Name, T>,
): Reduction<T, Matrix<Name>>;
export function correlationMatrix(fields: unknown): unknown {
  return matrix('correlationMatrix', fields, correlationOf);
}

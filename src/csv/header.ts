// The header of a file: which cells make a row, and what is wrong with a record that makes none.

import { identity } from '../base/values.js';
import type { Convert, Format } from './options.js';

/** Spaces in front of a quote, or the byte-order mark of a file that was joined on, keep it in the cell. */
const nameOf = (cell: string): string =>
  cell
    .trim()
    .replace(/^"(.*)"$/s, '$1')
    .trim();

const folded = (name: string): string => name.trim().normalize().toLowerCase();

/** Ctrl-Z counts as a space, for a file that got a line end after it. */
const isEmpty = (cell: string): boolean => cell.trim() === '' || cell === '\x1a';

export const isBlank = (cells: readonly string[]): boolean => cells.every(isEmpty);

export function excerpt(text: string): string {
  return JSON.stringify(text.length > 200 ? `${text.slice(0, 200)}…` : text);
}

/** What is wrong with a record, less its place. */
export class Flaw {
  constructor(
    readonly text: string,
    readonly column?: string,
    readonly cause?: unknown,
  ) {}
}

type Field = readonly [name: string, index: number, convert: Convert];

export class Header {
  readonly names: readonly string[];
  /** The wanted columns that it lacks. */
  readonly missing: readonly string[];
  /** A column of the rows that it has twice. */
  readonly repeated: string | undefined;
  readonly #fields: readonly Field[];
  /** A copy of this has every field already, so that `__proto__` is assigned like any other. */
  readonly #template: Record<string, unknown>;

  constructor(
    cells: readonly string[],
    readonly spellings: readonly string[],
    columns: Format['columns'],
  ) {
    this.names = cells.slice(0, cells.findLastIndex((cell) => !isEmpty(cell)) + 1).map(nameOf);
    const keyOf = columns ? folded : (name: string): string => name;
    const keys = this.names.map(keyOf);
    const indexes = new Map(keys.map((key, i) => [key, i]));
    const twice = new Set(keys.filter((key, i) => indexes.get(key) !== i));
    const wanted = columns ?? this.names.map((name) => [name, identity] as const);
    this.#fields = wanted.map(([name, convert]) => [name, indexes.get(keyOf(name)) ?? -1, convert]);
    this.missing = this.#fields.filter(([, index]) => index < 0).map(([name]) => name);
    this.repeated = wanted.find(([name]) => twice.has(keyOf(name)))?.[0];
    this.#template = Object.fromEntries(wanted.map(([name]) => [name, undefined]));
  }

  get delimiter(): string {
    return this.spellings.at(-1) as string;
  }

  /** A row, a Flaw, or nothing for a record that is passed over. */
  read(cells: readonly string[]): object | undefined {
    const { names } = this;
    if (isBlank(cells) || this.#isRepeatedBy(cells)) return undefined;
    if (
      cells.length !== names.length &&
      (cells.length < names.length || !isBlank(cells.slice(names.length)))
    )
      return new Flaw(
        `has ${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}, but the header has ${names.length}: ${this}.`,
        names[cells.length],
      );
    const row = { ...this.#template };
    for (const [name, index, convert] of this.#fields) {
      const cell = cells[index] as string;
      try {
        row[name] = convert(cell);
      } catch (cause) {
        const reason = cause instanceof Error ? cause.message : String(cause);
        return new Flaw(`has ${excerpt(cell)} in the column ${name}. ${reason}`, name, cause);
      }
    }
    return row;
  }

  toString(): string {
    return excerpt(this.names.join(this.delimiter));
  }

  #isRepeatedBy(cells: readonly string[]): boolean {
    const { names } = this;
    if (!cells[names.length - 1]?.includes(names.at(-1) as string)) return false;
    return cells.every((cell, i) => nameOf(cell) === (names[i] ?? ''));
  }
}

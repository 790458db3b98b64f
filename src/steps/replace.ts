import { optionalFunction } from '../base/arguments.js';
import { describe } from '../base/describe.js';
import { badArgument, rangeError } from '../base/errors.js';
import { type Fn, hasMethod, isObject } from '../base/values.js';
import { Projection } from './projection.js';

type Lookups = Pick<ReadonlyMap<unknown, unknown>, 'has' | 'get'>;

/** Each element looked up in a table. */
export class Replace extends Projection {
  readonly name = 'replace';
  override readonly callback: Fn | undefined;
  private readonly entries: Lookups;

  constructor(
    readonly table: unknown,
    fallback: unknown,
  ) {
    super();
    this.entries = lookupsIn(table);
    this.callback = optionalFunction(this.name, fallback);
  }

  override shown(): unknown[] {
    return [this.table, this.callback];
  }

  project(key: unknown, index: unknown): unknown {
    const { entries, callback } = this;
    if (entries.has(key)) return entries.get(key);
    if (callback) return callback(key, index);
    throw rangeError('NOT_FOUND', 'replace', `the table has no ${describe(key)}. Pass a fallback.`);
  }
}

function lookupsIn(table: unknown): Lookups {
  if (!isObject(table)) throw badArgument('replace', 'a Map, an array or a record', table);
  if (hasMethod(table, 'has') && hasMethod(table, 'get')) return table as Lookups;
  return {
    // Enumerable, so that an array's `length` is no entry.
    has: (key) =>
      !isObject(key) && Object.prototype.propertyIsEnumerable.call(table, key as string),
    get: (key) => table[key as string],
  };
}

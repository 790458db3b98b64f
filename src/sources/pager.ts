import { checkFunction, checkOptions, checkSize, optionalFunction } from '../base/arguments.js';
import { describeCall } from '../base/describe.js';
import { badArgument, expected, typeError } from '../base/errors.js';
import { type Fn, isObject, refusePromise } from '../base/values.js';
import { Inquiry } from './inquiry.js';

/** A user's functions for a table, with their arguments and their answers checked. */
export class Pager {
  readonly pageSize: number;
  /** It is asked for whole pages by their number. */
  readonly isNumbered: boolean;
  /** For deep equality, which tells two tables apart by them. */
  readonly functions: readonly unknown[];
  readonly #rows: Fn;
  readonly #count: Fn | undefined;

  constructor(
    options: unknown,
    readonly isAsync: boolean,
  ) {
    const wanted = '{ pageSize, read } or { pageSize, page }';
    if (!isObject(options)) throw badArgument('paged', wanted, options);
    const { pageSize, read, page, count } = checkOptions(
      'paged',
      options,
      'pageSize',
      'read',
      'page',
      'count',
    );
    if ((read === undefined) === (page === undefined)) {
      const text = `expected ${wanted}, but got ${read ? 'both read and' : 'neither read nor'} page.`;
      throw typeError('BAD_ARGUMENT', 'paged', text);
    }
    this.pageSize = checkSize('paged', pageSize, 'pageSize');
    this.isNumbered = read === undefined;
    this.functions = [read, page, count];
    this.#rows = checkFunction(
      `paged (${this.isNumbered ? 'page' : 'read'})`,
      this.isNumbered ? page : read,
    ).bind(options);
    this.#count = optionalFunction('paged (count)', count)?.bind(options);
  }

  get hasCount(): boolean {
    return this.#count !== undefined;
  }

  rows(offset: number, limit: number, receive: (rows: readonly unknown[]) => void): Inquiry {
    const args = this.isNumbered ? [offset / limit] : [offset, limit];
    return this.#ask(this.#rows, args, (rows) => {
      const call = describeCall(this.isNumbered ? 'page' : 'read', args);
      if (!Array.isArray(rows)) throw badAnswer(`an array of rows from ${call}`, rows);
      if (rows.length > limit) throw badAnswer(`at most ${limit} rows from ${call}`, rows);
      receive(rows);
    });
  }

  count(receive: (count: number) => void): Inquiry {
    return this.#ask(this.#count as Fn, [], (count) => {
      if (!Number.isSafeInteger(count) || (count as number) < 0)
        throw badAnswer('a whole number of 0 or more from count()', count);
      receive(count as number);
    });
  }

  #ask(fn: Fn, args: unknown[], receive: (answer: unknown) => void): Inquiry {
    if (this.isAsync) return new Inquiry((signal) => fn(...args, { signal }), receive);
    const answer = fn(...args);
    refusePromise('paged', answer, 'paged');
    receive(answer);
    return new Inquiry();
  }
}

function badAnswer(wanted: string, got: unknown): Error {
  return typeError('BAD_SOURCE', 'paged', expected(wanted, got));
}

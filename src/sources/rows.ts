import { typeError } from '../base/errors.js';
import { after, looping, type Soon, type Visit } from '../engine/later.js';
import { DONE } from '../engine/protocol.js';
import { exactly } from '../engine/view.js';
import { closedError } from './cache.js';
import type { Inquiry } from './inquiry.js';
import type { Pager } from './pager.js';

interface Page {
  readonly offset: number;
  readonly limit: number;
  readonly inquiry: Inquiry;
}

/**
 * What has been read of a table. That of one run has its latest answer alone. That of a cache has
 * all of them, and serves any number of runs.
 */
export class Rows {
  readonly #rows = new Map<number, unknown>();
  /** The requests that may still be under way. */
  #pages: Page[] = [];
  /** There is no row from this index on. */
  #end = Infinity;
  /** For numbered pages: where a short one has ended. */
  #short = Infinity;
  #count: number | undefined;
  #counting: Inquiry | undefined;
  #isClosed = false;

  constructor(
    readonly pager: Pager,
    private readonly keepsAll: boolean,
  ) {}

  at(index: number, count: number, stride: number, visit: Visit): unknown {
    const rows = this.#rows;
    if (rows.has(index)) return rows.get(index);
    return looping(
      () => !rows.has(index) && index < this.#end,
      () => this.#next(index, count, stride, visit).awaitedBy(visit),
      () => (rows.has(index) ? rows.get(index) : DONE),
    );
  }

  /** A reading that has met the end knows better than the count. */
  size(visit: Visit): Soon<number> {
    if (this.#count !== undefined) return Math.min(this.#count, this.#end);
    if (!this.#counting?.isOpen) {
      this.#counting = this.#open(visit).count((count) => {
        this.#count = count;
      });
    }
    return after(this.#counting.awaitedBy(visit), () => this.size(visit));
  }

  close(): void {
    this.#isClosed = true;
    for (const inquiry of [this.#counting, ...this.#pages.map((page) => page.inquiry)])
      inquiry?.abort(closedError());
  }

  #open(visit: Visit): Pager {
    visit.checkOpen();
    if (this.#isClosed) throw closedError();
    return this.pager;
  }

  #pageOver(index: number): Page | undefined {
    return this.#pages.find(({ offset, limit }) => index >= offset && index < offset + limit);
  }

  /** The request that brings a row nearer: one under way, or else a new one. */
  #next(index: number, count: number, stride: number, visit: Visit): Inquiry {
    this.#pages = this.#pages.filter((page) => page.inquiry.isOpen);
    const [offset, limit] = this.#rangeFor(exactly('paged', index), count, stride);
    const shared = this.#pageOver(index) ?? this.#pageOver(offset);
    if (shared) return shared.inquiry;
    const inquiry = this.#open(visit).rows(offset, limit, (rows) => this.#receive(offset, rows));
    this.#pages.push({ offset, limit, inquiry });
    return inquiry;
  }

  /** The offset and the limit. It leaves out the rows that are here, or on their way. */
  #rangeFor(index: number, count: number, stride: number): [number, number] {
    const { pageSize, isNumbered } = this.pager;
    // Only the page after a short one can tell whether that was the last.
    if (isNumbered)
      return [(Math.floor(index / pageSize) + (this.#isInGap(index) ? 1 : 0)) * pageSize, pageSize];
    const gap = Math.abs(stride);
    const span = Math.min(count - 1, Math.floor((pageSize - 1) / gap)) * gap + 1;
    const isWanted = (i: number): boolean =>
      i >= 0 && i < this.#end && !this.#rows.has(i) && !this.#pageOver(i);
    let length = 1;
    while (length < span && isWanted(index + Math.sign(stride) * length)) length++;
    return [stride > 0 ? index : index - length + 1, length];
  }

  #isInGap(index: number): boolean {
    const { pageSize } = this.pager;
    return index >= this.#short && index < Math.ceil(this.#short / pageSize) * pageSize;
  }

  #receive(offset: number, rows: readonly unknown[]): void {
    const { pageSize, isNumbered } = this.pager;
    if (rows.length === 0) {
      this.#end = Math.min(this.#end, this.#isInGap(offset - 1) ? this.#short : offset);
      return;
    }
    if (isNumbered) this.#checkPage(offset, rows.length);
    // A short answer to a reading that goes backwards is continued, and must not be forgotten.
    if (!this.keepsAll && (this.#rows.size >= pageSize || !this.#rows.has(offset - 1)))
      this.#rows.clear();
    for (let i = 0; i < rows.length; i++) this.#rows.set(offset + i, rows[i]);
  }

  /** A short page that comes after a later one is no fault: the table may have shrunk. */
  #checkPage(offset: number, length: number): void {
    const { pageSize } = this.pager;
    const short = this.#short;
    if (offset > short) {
      const text = `page ${Math.floor(short / pageSize)} had ${short % pageSize} rows of ${pageSize}, but a later page has more. Unless the table has grown since, set pageSize to the size that the server uses.`;
      throw typeError('BAD_SOURCE', 'paged', text);
    }
    if (length < pageSize) this.#short = offset + length;
  }
}

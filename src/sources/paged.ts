import { Visit } from '../engine/later.js';
import type { Producer, Reader, View } from '../engine/protocol.js';
import type { Host } from '../engine/run.js';
import type { Flow } from '../engine/steps.js';
import type { Pager } from './pager.js';
import { Rows } from './rows.js';
import { Viewed } from './viewed.js';

/** A table or an API that is read a page at a time. */
export class Paged implements Producer {
  readonly isPaged = true;

  /** `kept` holds the rows of all runs, for a cache. A cache of a cache only borrows them. */
  constructor(
    readonly pager: Pager,
    readonly kept?: Rows,
    private readonly borrows = false,
  ) {}

  describe(): string {
    return `paged(${this.pager.pageSize})${this.kept ? ' -> cache()' : ''}`;
  }

  cached(): Paged {
    return new Paged(this.pager, this.kept ?? new Rows(this.pager, true), !!this.kept);
  }

  close(): void {
    if (!this.borrows) this.kept?.close();
  }

  /** Each view of one run reads rows of its own, and all share one count. */
  view(visit: Visit): View {
    const { pager, kept } = this;
    const rows = kept ?? new Rows(pager, false);
    const counter = kept ?? visit.once(pager, () => rows);
    return {
      at: (index, count, stride) => rows.at(index, count, stride, visit),
      size: pager.hasCount ? () => counter.size(visit) : undefined,
      basis: 'fixed',
      saves: 0,
      cost: Infinity,
      isPaged: true,
    };
  }

  open(host?: Host): Reader {
    const visit = new Visit();
    return new Viewed(this.view(visit), visit).open(host);
  }
}

/** The cache of a flow that is a paged source with no steps, from any copy of the library. */
export function pagedCache({ source, steps }: Flow): Paged | undefined {
  return steps.length === 0 ? (source as Partial<Paged>).cached?.() : undefined;
}

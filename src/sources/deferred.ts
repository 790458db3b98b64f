import { pour } from '../engine/pour.js';
import type { Host, Reader, Reducer, Source } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';

/** A source that is made anew for each run, when its first element is wanted. */
export class Deferred implements Source {
  constructor(
    readonly describe: () => string,
    private readonly produce: () => Source,
  ) {}

  resolve(): Source {
    const source = this.produce();
    return source.resolve?.() ?? source;
  }

  reduce(next: Reducer, acc: unknown, run: Run): unknown {
    return pour(this.resolve(), next, acc, run);
  }

  open(host?: Host): Reader {
    return this.resolve().open(host);
  }
}

import { checkDepth } from '../base/depth.js';
import { describe } from '../base/describe.js';
import type { Producer, Reader, Reducer } from '../engine/protocol.js';
import { pour } from '../engine/push.js';
import type { Host, Run } from '../engine/run.js';

/** A source that is made anew for each run, when its first element is wanted. */
export class Deferred<Subject = unknown> implements Producer {
  constructor(
    private readonly subject: Subject,
    private readonly make: (subject: Subject) => Producer,
  ) {}

  describe(): string {
    return describe(this.subject);
  }

  /** The same, with something done to the source once it has been made. */
  leadingTo(change: (source: Producer) => Producer): Producer {
    return new Deferred(this.subject, () => change(this.resolve()));
  }

  private produce(): Producer {
    return this.make(this.subject);
  }

  resolve(depth = 0): Producer {
    let source = this.produce();
    for (let links = 1; source instanceof Deferred; links++) {
      checkDepth('run', links);
      source = source.produce();
    }
    return source.resolve?.(depth) ?? source;
  }

  reduce(next: Reducer, acc: unknown, run: Run): unknown {
    return pour(this.resolve(), next, acc, run);
  }

  open(host?: Host, depth?: number): Reader {
    return this.resolve().open(host, depth);
  }
}

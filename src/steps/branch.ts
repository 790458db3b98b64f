import { type Fn, identity } from '../base/values.js';
import { Feed } from '../engine/feed.js';
import { DONE, PENDING, type Producer, type Reader } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import type { StepList } from '../engine/stage.js';

/** One running transducer. As a source, it has the output that its input so far has led to. */
export class Branch implements Producer, Reader {
  readonly feed: Feed;

  constructor(
    steps: StepList,
    private readonly run: Run,
    private readonly label: Fn = identity,
  ) {
    this.feed = run.hold(new Feed(steps, run));
  }

  given(value: unknown): Producer {
    this.feed.put(value);
    return this;
  }

  open(): Reader {
    return this;
  }

  poll(): unknown {
    const value = this.feed.poll();
    if (value === DONE) this.run.release([this.feed]);
    return value === DONE || value === PENDING ? DONE : this.label(value);
  }

  close(): void {}
}

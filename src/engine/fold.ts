import { reduced } from '../base/reduced.js';
import { emptyPartial, merge, type PartialState } from './partial.js';
import type { Reducer } from './protocol.js';
import { type Chain, openSink } from './push.js';
import { Run } from './run.js';
import { Drain, type Sink } from './stage.js';
import { STARTS, when } from './traits.js';

/** Does the work of a reduction chunk by chunk, and combines as it goes. */
export class Fold extends Drain {
  readonly name = 'fold';
  override readonly traits: number;

  constructor(
    readonly sink: Sink,
    readonly chunkSize: number,
  ) {
    super();
    this.traits = when(sink.startsEarly, STARTS);
  }

  init(): void {}

  open(outer: Run): Reducer {
    // A run of its own, because only the reduction's callbacks lose their index.
    const run = new Run(outer.host, true);
    outer.hold({ close: (failed) => (failed ? run.fail() : run.end()) });
    return new Folding(this.sink, this.chunkSize, run);
  }

  override get needsEnd(): boolean {
    return this.sink.needsEnd;
  }
}

class Folding implements Reducer {
  private total: PartialState | undefined = undefined;
  private chunk: Chain | undefined;
  private count = 0;

  constructor(
    private readonly sink: Sink,
    private readonly chunkSize: number,
    private readonly run: Run,
  ) {
    this.chunk = openSink(sink, run);
  }

  start(acc: unknown): unknown {
    return this.chunk?.stopped ? reduced(acc) : acc;
  }

  step(acc: unknown, value: unknown): unknown {
    this.chunk ??= openSink(this.sink, this.run);
    if (this.chunk.push(value) && ++this.count < this.chunkSize) return acc;
    return this.endChunk(this.chunk).stopped ? reduced(acc) : acc;
  }

  complete(): unknown {
    if (this.chunk) this.endChunk(this.chunk);
    return this.run.finish(this.sink, (this.total ?? emptyPartial(this.sink)).state);
  }

  private endChunk(chunk: Chain): PartialState {
    this.total = this.total ? merge(this.sink, this.total, chunk.seal(), true) : chunk.seal();
    this.chunk = undefined;
    this.count = 0;
    return this.total;
  }
}

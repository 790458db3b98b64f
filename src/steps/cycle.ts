import { type Endless, LIKELY, SURELY } from '../engine/endless.js';
import { Link } from '../engine/link.js';
import type { Outlet, Producer, Reducer } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { EXPANDS, STOPS } from '../engine/traits.js';
import type { Pipeline } from '../pipeline/pipeline.js';
import { Indexed } from '../sources/indexed.js';
import { Tap } from './tap.js';

/** One whole run of a pipeline for each element, until a run is empty. */
export class Cycle extends Step {
  readonly name = 'cycle';
  override readonly traits = EXPANDS | STOPS;
  override readonly printing = 'hidden';
  /** Worked out at once, because cycles may nest too deeply for recursion. */
  private readonly endless: Endless;

  constructor(
    readonly round: Pipeline,
    private readonly times: number,
  ) {
    super();
    this.endless = times > 0 ? round.endless : 0;
  }

  override isEndless(): Endless {
    const { source, steps } = this.round;
    if (this.endless || this.times < Infinity || source.size === 0) return this.endless;
    return source instanceof Indexed && steps.length === 0 ? SURELY : LIKELY;
  }

  build(out: Outlet): Reducer {
    return new Cycling(out, this.round);
  }
}

class Cycling extends Link<Outlet> {
  private isEmpty = true;
  private readonly round: Producer;

  constructor(out: Outlet, round: Pipeline) {
    super(out);
    const note = (): void => {
      this.isEmpty = false;
    };
    this.round = round.with(round.steps.append(new Tap(note, 'cycle', 'hidden')));
  }

  override step(acc: unknown): unknown {
    this.isEmpty = true;
    return this.next.emit(acc, this.round, () => this.isEmpty);
  }
}

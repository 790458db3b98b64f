// The pull driver: the same steps as in a push, with a gate at the entrance and after each step
// that can expand. These invariants hold between calls:
//
// 1. No gate after `busy` has work waiting, and `busy` is the only one that moves. So elements
//    leave in order, and nothing is computed before it is wanted.
// 2. Every gate before a stopped gate is stopped. A stopped gate passes nothing on.
// 3. The steps before `#incomplete` have completed, and the others have not. Steps complete only
//    while no gate is busy, so their sources have been closed by then.
// 4. A gate's reader may be another Puller. The outermost one then drives it, in a loop, so that
//    nesting takes no stack.
// 5. In an async run, no step completes while a source is closing, because closing may yet fail.

import { checkDepth } from '../base/depth.js';
import { Queue } from '../base/queue.js';
import { reduced } from '../base/reduced.js';
import { Gate, type Gates, stopFrom } from './gate.js';
import { Stepping } from './link.js';
import { DONE, PENDING, type Producer, type Reader, type Reducer } from './protocol.js';
import { Chain, type Linker, pour, publicFace } from './push.js';
import type { Run } from './run.js';
import type { StepList } from './stage.js';
import { leavingFlow } from './steps.js';
import { EXPANDS, FOREIGN, has } from './traits.js';

/** What keeps a Puller from answering: a source to wait for, or an inner Puller to drive first. */
type Obstacle = typeof PENDING | Puller | undefined;

/** Reads a pipeline one element at a time, doing no more work than that element needs. */
export class Puller implements Reader, Gates {
  busy: Gate | undefined = undefined;
  readonly output = new Queue<unknown>();
  /** The gate nearest the consumer. */
  readonly #exit: Gate;
  /** The gate in front of the first step that has yet to complete. */
  #incomplete: Gate | undefined;
  #isOver = false;
  #failure: { error: unknown } | undefined;
  /** The Puller whose gate reads this one. */
  #outer: Puller | undefined;

  /** The source of an async run, until the run has opened anything. */
  #untouched: Producer | undefined;
  constructor(
    source: Producer,
    private readonly steps: StepList,
    private readonly run: Run,
  ) {
    const gates: Gate[] = [];
    const addGate = (position: number, next: Reducer, pausable: boolean): Gate => {
      const gate = new Gate(this, position, next, gates.at(-1), pausable);
      gates.push(gate);
      return gate;
    };
    const linker: Linker = (step, position, next) => {
      if (has(step, FOREIGN)) return publicFace(addGate(position, next, false));
      return has(step, EXPANDS) ? addGate(position, next, true) : next;
    };
    const collect = new Stepping((_, value) => this.output.push(value));
    const chain = run.attempt(() => new Chain(steps, collect, undefined, run, linker));
    this.#incomplete = addGate(0, chain.head, true);
    this.#exit = gates[0] as Gate;
    if (chain.stopped) return;
    this.#incomplete.emit(undefined, source);
    if (run.host) this.#untouched = source;
  }

  poll(): unknown {
    for (let current: Puller = this; ; ) {
      const obstacle = current.#work();
      if (obstacle === PENDING) return PENDING;
      if (obstacle) current = obstacle;
      else if (current === this) break;
      else current = current.#outer as Puller;
    }
    if (this.#failure) this.#failure.error = leavingFlow(this.#failure.error, this.steps);
    return this.#answer();
  }

  /** Closes what is open, innermost first, and throws the first error that this leads to. */
  close(failed: boolean): void {
    let failure: { error: unknown } | undefined;
    for (let current: Puller | undefined = this; current; ) {
      const puller: Puller = current;
      const reader = puller.#takeReader();
      const hasFailed = failed || failure !== undefined;
      try {
        if (reader instanceof Puller) current = reader;
        else if (reader) reader.close(hasFailed);
        else {
          current = puller === this ? undefined : puller.#outer;
          puller.#finish(hasFailed);
        }
      } catch (error) {
        failure ??= { error };
      }
    }
    if (failure && !failed) throw failure.error;
  }

  open(source: Producer, gate: Gate): Reader {
    this.#untouched = undefined;
    const resolved = source.resolve?.(this.run.depth) ?? source;
    if (resolved.pushOnly) return this.#pushThrough(resolved, gate);
    const reader = resolved.open(this.run.host, checkDepth('run', this.run.depth + 1));
    if (reader instanceof Puller) reader.#outer = this;
    return reader;
  }

  /**
   * The Puller that can take its place, because all that is left to do is to hand on that one's
   * elements. So `page(n).concat(async () => page(n + 1))` does not nest.
   */
  get #successor(): Puller | undefined {
    const exit = this.#exit;
    if (!(exit.reader instanceof Puller) || this.#hasAnswer) return undefined;
    const isLast = this.#incomplete === exit && exit.position === this.steps.length;
    return isLast && exit.isOnLastSource && this.run.holdsNothing ? exit.reader : undefined;
  }

  get #hasAnswer(): boolean {
    return this.output.size > 0 || this.#isOver;
  }

  /** What was emitted before an error is still delivered, as it would be in a push. */
  #answer(): unknown {
    if (this.output.size > 0) return this.output.shift();
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure.error;
    return DONE;
  }

  /** Works until it has an answer, or meets an obstacle. */
  #work(): Obstacle {
    const { host } = this.run;
    try {
      while (!this.#hasAnswer) {
        if (host?.mustWait()) return PENDING;
        if (this.busy) {
          const obstacle = this.#advance(this.busy);
          if (obstacle) return obstacle;
        } else if (host?.isClosing) return PENDING;
        else this.#completeNext();
      }
    } catch (error) {
      this.#isOver = true;
      this.#failure = { error };
      if (host) host.cause = error;
      this.close(true);
    }
    return undefined;
  }

  /** Moves the busy gate on by one element, or leaves it if it has none. */
  #advance(gate: Gate): Obstacle {
    const { reader } = gate;
    if (gate.stopped) {
      this.busy = gate.upstream;
      gate.takeReader()?.close(false);
    } else if (!reader) {
      if (!gate.beginWork()) this.busy = gate.upstream;
    } else if (reader instanceof Puller) {
      const successor = reader.#successor;
      if (successor) {
        gate.reader = successor;
        successor.#outer = this;
        // A synchronous chain of them that never ends is a cycle, and so goes on counting.
        if (this.run.host) successor.run.depth = reader.run.depth;
      } else if (!reader.#hasAnswer) return reader;
      else gate.receive(reader.#answer());
    } else {
      const answer = reader.poll();
      if (typeof answer === 'symbol' && answer === PENDING) return PENDING;
      this.run.reads++;
      gate.receive(answer);
    }
    return undefined;
  }

  /** Completes the steps up to the next gate or, if all have completed, ends the run. */
  #completeNext(): void {
    const gate = this.#incomplete;
    this.#incomplete = gate?.downstream;
    if (gate) gate.next.complete(undefined);
    else {
      this.run.end();
      this.#isOver = true;
    }
  }

  /** Stops every gate, and takes the open reader that is nearest the consumer. */
  #takeReader(): Reader | undefined {
    stopFrom(this.#exit);
    this.busy = undefined;
    let gate: Gate | undefined = this.#exit;
    while (gate && !gate.reader) gate = gate.upstream;
    return gate?.takeReader();
  }

  #finish(failed: boolean): void {
    const { host } = this.run;
    const untouched = this.#untouched;
    this.#untouched = undefined;
    let mustWait = false;
    try {
      untouched?.discard?.(host);
      while (!failed && !this.#isOver && !host?.isClosing) this.#completeNext();
      mustWait = !failed && !this.#isOver;
    } finally {
      if (mustWait) host?.whenClosed((hasFailed) => this.#finish(hasFailed));
      else {
        if (failed || !this.#isOver) this.run.fail();
        this.#isOver = true;
      }
    }
  }

  /** A source that cannot pause is pushed through the rest of the pipeline, which may stop it. */
  #pushThrough(source: Producer, gate: Gate): Reader {
    // Once a later step of an async run has to wait, the remaining elements can only be kept.
    const kept = new Queue<unknown>();
    const isHeldUp = (): boolean => this.busy !== undefined && this.busy.position > gate.position;
    const advance = (busy: Gate): boolean => {
      const obstacle = this.#advance(busy);
      if (!(obstacle instanceof Puller)) return obstacle !== PENDING;
      const answer = obstacle.poll();
      if (answer !== PENDING) busy.receive(answer);
      return answer !== PENDING;
    };
    const step = (_: unknown, value: unknown): unknown => {
      if (isHeldUp()) return kept.push(value);
      gate.pass(value);
      while (isHeldUp() && advance(this.busy as Gate));
      return gate.stopped || this.run.host?.isStopping ? reduced() : undefined;
    };
    pour(source, new Stepping(step), undefined, this.run);
    return { poll: () => (kept.size > 0 ? kept.shift() : DONE), close() {} };
  }
}

import {
  DONE,
  isElement,
  type Outlet,
  PENDING,
  type Reader,
  type Reducer,
  type Source,
} from './protocol.js';
import { Queue } from './queue.js';
import { isReduced, reduced } from './reduced.js';

type Work = { value: unknown; source?: undefined } | { source: Source; isLast: Last };
type Last = (() => boolean) | undefined;

/** What the gates of one pipeline share. They are numbered from the consumer's end. */
export interface Gates {
  /** No gate with a lower number has work waiting. */
  nearest: number;
  /** The gates from this number on lead to a step that has stopped. */
  stoppedAt: number;
  readonly output: Queue<unknown>;
  open(source: Source, gate: Gate): Reader;
}

/** The pull driver's outlet. It keeps what a step emits until everything after it is idle. */
export class Gate implements Outlet {
  readonly #work = new Queue<Work>();
  #reader: Reader | undefined;
  #isLast: Last;
  /** Looked up once, because `pass` sees every kind of reducer. */
  readonly #forward: Reducer['step'];

  /** A step that is not `pausable` may emit until told to stop, so unread output cannot hold it. */
  constructor(
    private readonly gates: Gates,
    readonly index: number,
    readonly next: Reducer,
    private readonly pausable: boolean,
  ) {
    this.#forward = next.step;
  }

  get stopped(): boolean {
    return this.index >= this.gates.stoppedAt;
  }

  step(acc: unknown, value: unknown): unknown {
    const { gates } = this;
    if (gates.nearest <= this.index || (this.pausable && gates.output.size > 0)) {
      return this.#defer(acc, { value });
    }
    return !this.stopped && this.pass(value) ? acc : reduced(acc);
  }

  emit(acc: unknown, source: Source, isLast?: () => boolean): unknown {
    return this.#defer(acc, { source, isLast });
  }

  /** The driver completes what follows, once this gate has emptied. */
  complete(acc: unknown): unknown {
    return acc;
  }

  /** Steps what follows. False if that stopped. */
  pass(value: unknown): boolean {
    if (!isReduced(this.#forward.call(this.next, undefined, value))) return true;
    this.#stopFrom(this.index);
    return false;
  }

  /** The next waiting element, `PENDING`, or `DONE` if there is none for now. */
  poll(): unknown {
    while (!this.stopped) {
      if (this.#reader) {
        const value = this.#reader.poll();
        if (isElement(value) || value === PENDING) return value;
        this.#reader = undefined;
        if (this.#isLast?.()) this.#stopFrom(this.index + 1);
      } else if (this.#work.size > 0) {
        const work = this.#work.shift();
        if (!work.source) return work.value;
        this.#isLast = work.isLast;
        this.#reader = this.gates.open(work.source, this);
      } else return DONE;
    }
    this.close(false);
    return DONE;
  }

  close(failed: boolean): void {
    const reader = this.#reader;
    this.#reader = undefined;
    reader?.close(failed);
  }

  #defer(acc: unknown, work: Work): unknown {
    if (this.stopped) return reduced(acc);
    this.#work.push(work);
    this.gates.nearest = Math.min(this.gates.nearest, this.index);
    return acc;
  }

  #stopFrom(index: number): void {
    this.gates.stoppedAt = Math.min(this.gates.stoppedAt, index);
  }
}

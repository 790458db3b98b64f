// Steps that await their callback. The synchronous step gives the meaning: it is handed the
// settled answer in place of the callback.

import { ignore } from '../base/errors.js';
import { isReduced } from '../base/reduced.js';
import { type Fn, isThenable } from '../base/values.js';
import type { Endless } from '../engine/endless.js';
import { Link } from '../engine/link.js';
import type { Printing } from '../engine/list.js';
import { DONE, type Outlet, PENDING, type Producer, type Reducer } from '../engine/protocol.js';
import { publicFace } from '../engine/push.js';
import type { Closeable, Host, Run } from '../engine/run.js';
import { type CallingStep, type Stage, Step } from '../engine/stage.js';
import { EXPANDS } from '../engine/traits.js';
import { guard, guardItems } from './guard.js';
import type { Scope } from './scope.js';

/** A source with no elements, which lasts until a promise settles and then calls `resume`. */
export function waiting(
  promise: PromiseLike<unknown>,
  host: Host | undefined,
  resume: (outcome: unknown, failed: boolean) => void,
): Producer {
  let outcome: unknown = PENDING;
  let failed = false;
  const settle = (value: unknown): void => {
    outcome = value;
    // It may be long before anyone polls.
    guard(value);
    host?.wake();
  };
  Promise.resolve(promise).then(settle, (error) => {
    failed = true;
    settle(error);
  });
  const poll = (): unknown => {
    if (outcome === PENDING) return PENDING;
    resume(outcome, failed);
    return DONE;
  };
  return { open: () => ({ poll, close() {} }) };
}

/** Only a callback that declares a third parameter gets a signal, which is costly to make. */
export function controllerFor({ callback }: Stage): AbortController | undefined {
  return (callback as Fn).length > 2 ? new AbortController() : undefined;
}

/** A step whose callback is awaited. */
export class Await extends Step {
  readonly name: string;
  override readonly traits: number;
  override readonly printing: Printing;
  override readonly callback: Fn;

  /** A lane of a pool has one element, whose index and controller it is given. */
  constructor(
    readonly inner: CallingStep,
    readonly firstIndex = 0,
    readonly controller?: AbortController,
  ) {
    super();
    this.name = inner.name;
    this.traits = (inner.traits ?? 0) | EXPANDS;
    this.printing = inner.printing;
    this.callback = inner.callback;
  }

  override shown(): readonly unknown[] {
    return this.inner.shown();
  }

  build(out: Outlet, run: Run): Reducer {
    return new Awaiting(out, run, this);
  }

  override demand(wanted: number): number {
    return this.inner.demand(wanted);
  }

  override isEndless(input: Endless): Endless {
    return this.inner.isEndless(input);
  }
}

class Awaiting extends Link<Outlet> implements Closeable {
  private readonly operator: Reducer;
  private readonly takesSignal: boolean;
  private index: number;
  private answer: unknown = undefined;
  private failed = false;
  private stopped = false;
  // What the latest call has under way, until all of its result has been handed on.
  private controller: AbortController | undefined = undefined;
  private promise: Promise<unknown> | undefined = undefined;
  private source: Producer | undefined = undefined;

  constructor(
    out: Outlet,
    private readonly run: Run,
    private readonly stage: Await,
  ) {
    super(out);
    const { inner } = stage;
    this.index = stage.firstIndex;
    this.takesSignal = stage.callback.length > 2;
    run.hold(this);
    this.operator = inner.build(inner.adapt ? this.watching(out) : out, run, () => this.replay());
  }

  override step(acc: unknown, value: unknown): unknown {
    const { operator } = this;
    this.call(value);
    if (this.failed || !isThenable(this.answer)) return operator.step(acc, value);
    this.promise = Promise.resolve(this.answer);
    if (this.stage.inner.adapt) this.promise.then(guardItems, ignore);
    const wait = waiting(this.promise, this.run.host, (outcome, failed) => {
      this.promise = undefined;
      this.answer = outcome;
      this.failed = failed;
      this.stopped = isReduced(operator.step(acc, value));
    });
    return this.next.emit(acc, wait, () => this.stopped);
  }

  override complete(acc: unknown): unknown {
    this.run.release([this]);
    return this.operator.complete(acc);
  }

  /** Gives up the call that is under way. */
  close(): void {
    const { host } = this.run;
    this.controller?.abort((host as Scope).reason);
    this.promise?.then((late) => this.stage.inner.adapt?.(late).discard?.()).catch(ignore);
    this.source?.discard?.(host);
    this.controller = this.promise = this.source = undefined;
  }

  private call(value: unknown): void {
    const { callback, controller } = this.stage;
    try {
      if (this.takesSignal) this.controller = controller ?? new AbortController();
      this.answer = this.controller
        ? callback(value, this.index++, { signal: this.controller.signal })
        : callback(value, this.index++);
      this.failed = false;
    } catch (error) {
      this.answer = error;
      this.failed = true;
    }
  }

  private replay(): unknown {
    if (!this.stage.inner.adapt) this.controller = undefined;
    if (this.failed) throw this.answer;
    return this.answer;
  }

  /** The outlet, with a note of the source that it is reading. */
  private watching(out: Outlet): Outlet {
    const emitted = (): boolean => {
      this.controller = this.source = undefined;
      return false;
    };
    const emit: Outlet['emit'] = (acc, source) => {
      this.source = source;
      return out.emit(acc, source, emitted);
    };
    return Object.assign(publicFace(out), { emit });
  }
}

// The operators that look at the clock.

import { checkLimit, checkNumber } from '../base/arguments.js';
import { describeCall } from '../base/describe.js';
import { Link } from '../engine/link.js';
import { DONE, PENDING, type Producer, type Reader, type Reducer } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import type { AsyncPipeline } from './pipeline.js';
import type { Scope } from './scope.js';
import { Upstream } from './upstream.js';

function checkDelay(method: string, ms: unknown): number {
  // Timers fire at once when given more than 32 bits hold.
  return checkNumber(method, ms, 'milliseconds from 0 to 2147483647', (n) => n >= 0 && n < 2 ** 31);
}

interface Timing {
  readonly ms: number;
  readonly maxSize: number;
  /** Each element replaces the one before, and starts the wait again. */
  readonly restarts: boolean;
}

/** Gathers elements, and gives them up when the time is over, there are enough or the input ends. */
class TimedReader implements Reader {
  private items: unknown[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isDue = false;

  private readonly input: Upstream;

  constructor(
    input: Producer,
    private readonly scope: Scope,
    private readonly timing: Timing,
  ) {
    scope.owner.isTimed = true;
    this.input = new Upstream(input.open(scope));
  }

  poll(): unknown {
    const { ms, maxSize, restarts } = this.timing;
    while (!this.isDue && this.items.length < maxSize) {
      const value = this.input.poll();
      if (value === PENDING) return value;
      if (value === DONE && this.items.length === 0) return this.input.ending();
      if (value === DONE) break;
      if (restarts) this.reset();
      if (this.items.push(value) === 1) this.timer = setTimeout(this.expire, ms);
    }
    const items = this.reset();
    return restarts ? items[0] : items;
  }

  close(failed: boolean): void {
    this.reset();
    this.input.close(failed);
  }

  private reset(): unknown[] {
    const { items } = this;
    clearTimeout(this.timer);
    this.items = [];
    this.isDue = false;
    return items;
  }

  private readonly expire = (): void => {
    this.isDue = true;
    this.scope.wake();
  };
}

export function chunkTime(input: AsyncPipeline, delay: unknown, size: unknown): AsyncPipeline {
  const ms = checkDelay('chunkTime', delay);
  const maxSize = size === undefined ? Infinity : checkLimit('chunkTime', size, 'maxSize');
  const timing = { ms, maxSize, restarts: false };
  return input.wrap(
    describeCall('chunkTime', [ms, size]),
    (source, scope) => new TimedReader(source, scope, timing),
  );
}

export function debounce(input: AsyncPipeline, delay: unknown): AsyncPipeline {
  const timing = { ms: checkDelay('debounce', delay), maxSize: Infinity, restarts: true };
  return input.wrap(
    describeCall('debounce', [delay]),
    (source, scope) => new TimedReader(source, scope, timing),
  );
}

/** It reads the clock, as no timer would fire under a source that never waits for anything. */
export class Throttle extends Step {
  readonly name = 'throttle';
  readonly ms: number;

  constructor(delay: unknown) {
    super();
    this.ms = checkDelay(this.name, delay);
  }

  override shown(): unknown[] {
    return [this.ms];
  }

  build(next: Reducer): Reducer {
    return new Throttling(next, this.ms);
  }
}

class Throttling extends Link {
  private last = -Infinity;

  constructor(
    next: Reducer,
    private readonly ms: number,
  ) {
    super(next);
  }

  override step(acc: unknown, value: unknown): unknown {
    const now = Date.now();
    // A clock that has been set back must not silence the run.
    if (now >= this.last && now - this.last < this.ms) return acc;
    this.last = now;
    return this.next.step(acc, value);
  }
}

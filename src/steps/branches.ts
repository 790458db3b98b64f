// Transducers run side by side inside one step: one for each key, or all on every element.

import { checkKey } from '../base/arguments.js';
import { keysFor } from '../base/by-value.js';
import { type Fn, identity } from '../base/values.js';
import { Feed } from '../engine/feed.js';
import { stepsObstacle } from '../engine/partial.js';
import { DONE, PENDING, type Producer, type Reader, type StepList } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import type { Step } from '../engine/stage.js';
import { expanding } from '../engine/steps.js';
import { BUFFERS, has, STARTS, STATELESS, STOPS, when } from '../engine/traits.js';

/** One running transducer. As a source, it has the output that its input so far has led to. */
class Branch implements Producer, Reader {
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

export function byKey(by: unknown, steps: StepList): Step {
  const callback = checkKey('byKey', by);
  return expanding({
    name: 'byKey',
    callback,
    traits: BUFFERS | when(!stepsObstacle(steps), STATELESS),
    build(out, run) {
      const call = run.indexed(callback);
      const keys = keysFor(by);
      const branches = new Map<unknown, Branch>();
      let index = 0;
      return {
        step(acc, value) {
          const key = keys.firstOf(call(value, index++));
          const branch = branches.get(key) ?? new Branch(steps, run, (output) => [key, output]);
          branches.set(key, branch);
          return out.emit(acc, branch.given(value));
        },
        complete(acc) {
          for (const branch of branches.values()) acc = out.emit(acc, branch.given(DONE));
          return out.complete(acc);
        },
      };
    },
  });
}

export function multiplex(transducers: readonly StepList[]): Step {
  const buffers = transducers.some((steps) => has(steps, BUFFERS));
  const isStateless = transducers.length > 0 && !transducers.some(stepsObstacle);
  return expanding({
    name: 'multiplex',
    traits: STARTS | STOPS | when(buffers, BUFFERS) | when(isStateless, STATELESS),
    build(out, run) {
      const branches = transducers.map((steps) => new Branch(steps, run));
      const allDone = (): boolean => branches.every((branch) => branch.feed.done);
      const emit = (acc: unknown, outputOf: (branch: Branch) => Producer): unknown => {
        for (const branch of branches) acc = out.emit(acc, outputOf(branch));
        return out.emit(acc, NOTHING, allDone);
      };
      return {
        start: (acc) => emit(acc, identity),
        step: (acc, value) => emit(acc, (branch) => branch.given(value)),
        complete: (acc) => out.complete(emit(acc, (branch) => branch.given(DONE))),
      };
    },
  });
}

const NOTHING: Producer = { open: () => ({ poll: () => DONE, close() {} }) };

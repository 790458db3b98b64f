// The two ways in which a user drives a run by pushing: `transform` and `start`.

import { typeError } from '../base/errors.js';
import { reduced, unreduced } from '../base/reduced.js';
import { type Transformer, toTransformer } from './interop.js';
import type { Reducer } from './protocol.js';
import { Chain, openSink } from './push.js';
import { Run } from './run.js';
import type { Sink, Step, StepList } from './stage.js';
import { withinDepth } from './steps.js';
import { EXPANDS, FOREIGN, has, STATELESS } from './traits.js';

const flushes = (step: Step): boolean => has(step, EXPANDS | FOREIGN) && !has(step, STATELESS);

/** The steps in front of a user's reducing function. They start with the first accumulator. */
export function transform(steps: StepList, last: Reducer, run = new Run()): Reducer {
  let chain: Chain | undefined;
  let completed = false;
  const resume = (acc: unknown): Chain => {
    if (chain) chain.state = acc;
    else chain = new Chain(steps, last, acc, run);
    return chain;
  };
  return {
    step: (acc, value) =>
      run.attempt(() => {
        // Ramda's `chain` completes after each inner list, which harms only a step that flushes.
        if (completed && steps.toArray().some(flushes)) {
          const text =
            "was stepped after it had completed. After Ramda's chain, use flatMap instead.";
          throw typeError('RUN_ENDED', 'transform', text);
        }
        const current = resume(acc);
        return current.push(value) ? current.state : reduced(current.state);
      }),
    complete: (acc) =>
      run.attempt(() => {
        if (completed) return last.complete(unreduced(acc));
        completed = true;
        const result = resume(unreduced(acc)).complete();
        run.end();
        return result;
      }),
  };
}

/** A run that is fed by hand. */
export interface PushRun<In, Result> {
  /**
   * Feeds one element. It returns `false` once the run wants no more, and ignores further elements.
   */
  push(value: In): boolean;
  /**
   * Completes the run, and returns its result. A second call gives the same result, or the same
   * error.
   */
  end(): Result;
}

export function start(sink: Sink): PushRun<unknown, unknown> {
  const run = new Run();
  const chain = run.attempt(() => withinDepth(sink, () => openSink(sink, run)));
  let outcome: (() => unknown) | undefined;
  let busy = false;

  const enter = <T>(method: string, work: () => T): T => {
    if (busy) {
      const text =
        'was called from a callback of the same run. Queue the element, or use a Channel.';
      throw typeError('REENTERED', method, text);
    }
    busy = true;
    try {
      return work();
    } catch (error) {
      outcome = () => {
        throw error;
      };
      throw run.fail(error);
    } finally {
      busy = false;
    }
  };

  return {
    push: (value) => !outcome && enter('push', () => chain.push(value)),
    end() {
      if (outcome) return outcome();
      const result = enter('end', () => {
        const state = chain.complete();
        run.end();
        return run.finish(sink, state);
      });
      outcome = () => result;
      return result;
    },
  };
}

/**
 * A reduction as a transformer. Each accumulator is a run. A caller that never asks for one, and
 * brings a seed of its own, gets a run in its place at the first step.
 */
export function toProtocol(sink: Sink): Transformer {
  const runs = new WeakSet<object>();
  const begin = (): object => {
    const run = start(sink);
    runs.add(run);
    return run;
  };
  const runOf = (acc: unknown) =>
    (runs.has(acc as object) ? acc : begin()) as PushRun<unknown, unknown>;
  const step = (acc: unknown, value: unknown): unknown => {
    const run = runOf(acc);
    return run.push(value) ? run : reduced(run);
  };
  return toTransformer({ step, complete: (acc) => runOf(acc).end() }, begin);
}

import { checkChoice, checkLimit, checkOptions } from '../base/arguments.js';
import { forAll } from '../base/errors.js';
import { isNullish } from '../base/values.js';
import { describeStage } from '../engine/print.js';
import type { Producer } from '../engine/protocol.js';
import type { Host } from '../engine/run.js';
import { type CallingStep, NO_STEPS } from '../engine/stage.js';
import { Indexed } from '../sources/indexed.js';
import { Await, controllerFor } from './await.js';
import { AwaitPure, awaited } from './await-pure.js';
import { AsyncPipeline, passingOn } from './pipeline.js';
import { Pool, type Work } from './pool.js';
import { WithSignal } from './with-signal.js';

// Callbacks that are awaited, one at a time or several at once, and sources read at once.

/** `isOrdered` is the default of the option `ordered`. */
export function through(
  given: AsyncPipeline,
  stage: CallingStep,
  options?: unknown,
  isOrdered = true,
): AsyncPipeline {
  const { name } = stage;
  const chosen = checkOptions(name, options, 'concurrency', 'ordered', 'signal');
  const { concurrency: limit = 1, ordered: order = isOrdered, signal } = chosen;
  const concurrency = checkLimit(name, limit, 'concurrency');
  const ordered = checkChoice(name, order, [true, false]);
  const input = isNullish(signal) ? given : given.append(new WithSignal(signal, name, 'hidden'));
  if (concurrency === 1) return input.append(awaited(stage));

  const workFor = (value: unknown, index: number): Work => {
    const controller = controllerFor(stage);
    const steps = NO_STEPS.append(new Await(stage, index, controller));
    return { source: new AsyncPipeline(new Indexed([value]), steps), controller };
  };
  return input.wrap(
    describeStage(stage),
    (source, scope) => new Pool(source, scope, workFor, { concurrency, ordered }),
    stage.seek && new AwaitPure(stage, concurrency),
  );
}

export function merge(sources: readonly AsyncPipeline[]): AsyncPipeline {
  const options = { concurrency: Infinity, ordered: false };
  const discard = (host?: Host): void => forAll(sources, (source) => source.discard?.(host));
  return passingOn(Object.assign(new Indexed(sources), { discard }), sources).wrap(
    'merge()',
    (all, scope) => new Pool(all, scope, (source) => ({ source: source as Producer }), options),
  );
}

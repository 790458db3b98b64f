import { badArgument } from '../base/errors.js';
import { hasMethod } from '../base/values.js';
import type { Endless } from '../engine/endless.js';
import { Link } from '../engine/link.js';
import type { Printing } from '../engine/list.js';
import type { Reducer } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { Step } from '../engine/stage.js';
import type { Scope } from './scope.js';

/** As much of an `AbortSignal` as the library needs. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  /** Starts listening for the abort. */
  addEventListener(type: 'abort', listener: () => void): void;
  /** Stops listening for the abort. */
  removeEventListener(type: 'abort', listener: () => void): void;
}

export function checkSignal(method: string, signal: unknown): Signal {
  if (!hasMethod(signal, 'addEventListener')) throw badArgument(method, 'an AbortSignal', signal);
  return signal as Signal;
}

/** By a mark, because the step may come from the package's other format. */
export function isSignal(step: Step): step is WithSignal {
  return (step as WithSignal).isSignal === true;
}

/** The elements, in a run that fails when a signal aborts. */
export class WithSignal extends Step {
  readonly name = 'withSignal';
  readonly isSignal = true;
  readonly signal: Signal;

  constructor(
    given: unknown,
    method = 'withSignal',
    override readonly printing?: Printing,
  ) {
    super();
    this.signal = checkSignal(method, given);
  }

  build(next: Reducer, run: Run): Reducer {
    const { signal } = this;
    const scope = run.host as Scope;
    const abort = (): void => scope.owner.abort(signal.reason);
    if (signal.aborted) abort();
    scope.owner.isTimed = true;
    signal.addEventListener('abort', abort);
    // A source may be stuck in its own clean-up, so the signal is heeded until that is over.
    run.hold({ close: () => scope.whenClosed(() => signal.removeEventListener('abort', abort)) });
    return new Link(next);
  }

  override demand(wanted: number): number {
    return wanted;
  }

  override isEndless(): Endless {
    return 0;
  }
}

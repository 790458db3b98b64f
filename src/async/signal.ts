import { badArgument } from '../base/errors.js';
import { hasMethod } from '../base/values.js';
import type { Step } from '../engine/protocol.js';
import { stepping } from '../engine/steps.js';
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

interface Signalled extends Step {
  readonly isSignal?: true;
}

export function isSignal(step: Signalled): boolean {
  return step.isSignal === true;
}

export function withSignal(given: unknown, method = 'withSignal'): Signalled {
  const signal = checkSignal(method, given);
  return {
    name: 'withSignal',
    isSignal: true,
    build(next, run) {
      const scope = run.host as Scope;
      const abort = (): void => scope.owner.abort(signal.reason);
      if (signal.aborted) abort();
      scope.owner.isTimed = true;
      signal.addEventListener('abort', abort);
      // A source may be stuck in its own clean-up, so the signal is heeded until that is over.
      run.hold({ close: () => scope.whenClosed(() => signal.removeEventListener('abort', abort)) });
      return stepping(next, (acc, value) => next.step(acc, value));
    },
  };
}

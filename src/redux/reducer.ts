import { checkFunction } from '../base/arguments.js';
import { typeError } from '../base/errors.js';
import { isObject } from '../base/values.js';
import { transform } from '../engine/by-hand.js';
import { Stepping } from '../engine/link.js';
import { stepsObstacle } from '../engine/partial.js';
import { Run } from '../engine/run.js';
import { stepsOf } from '../engine/versions.js';
import type { Open, TransducerOf } from '../typing/kind.js';

type Reducer<State, Action> = (state: State | undefined, action: Action) => State;

/** Every store dispatches actions that a reducer knows nothing of. */
type AnyAction = { type: string };

function isReduxOwn(action: unknown): boolean {
  return (
    isObject(action) && typeof action.type === 'string' && /^@@(redux\/|INIT)/.test(action.type)
  );
}

/**
 * Makes a Redux reducer whose actions pass through a transducer first. A reducer must be pure, so a
 * step that keeps state is refused: use `toMiddleware`. Redux's own actions go straight to the
 * reducer.
 * @example
 * toReducer(Transducer.flatMap((a) => [a, a]), (n: number = 0) => n + 1)(0, { type: 'tick' }); // => 2
 */
export function toReducer<State, Action, In>(
  transducer: TransducerOf<Action, unknown> & Open<In>,
  reducer: Reducer<State, Action>,
): Reducer<State, Action | AnyAction>;
export function toReducer<State, Action, In = Action>(
  transducer: TransducerOf<In, NoInfer<Action>>,
  reducer: Reducer<State, Action>,
): Reducer<State, In | AnyAction>;
export function toReducer(transducer: unknown, given: unknown): Reducer<unknown, unknown> {
  const steps = stepsOf('toReducer', transducer);
  const reducer = checkFunction('toReducer', given);
  const obstacle = stepsObstacle(steps);
  if (obstacle) {
    throw typeError(
      'STATEFUL_REDUCER',
      'toReducer',
      `a reducer must be pure, but ${obstacle}. Use toMiddleware.`,
    );
  }
  return (state, action) => {
    if (isReduxOwn(action)) return reducer(state, action);
    // Each action is a run of its own, like a chunk of a fold, and so has no index.
    const run = transform(steps, new Stepping(reducer), new Run(undefined, true));
    const result = run.complete(run.step(state, action));
    return result === undefined ? reducer(result, { type: '@@eduction/INIT' }) : result;
  };
}

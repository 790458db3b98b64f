// Between our reducing functions and the transformers of the `@@transducer` protocol.
import { badArgument } from '../base/errors.js';
import { isReduced, reduced } from '../base/reduced.js';
import { hasMethod, isObject } from '../base/values.js';
import type { Reducer } from './protocol.js';

/** A reducing function in the `@@transducer` protocol. */
export interface Transformer<Acc = unknown, T = unknown, Result = unknown> {
  /** Returns a fresh accumulator. */
  '@@transducer/init'(): Acc;
  /** Folds one element into the accumulator. */
  '@@transducer/step'(acc: Acc, value: T): unknown;
  /** Makes the result of the last accumulator. */
  '@@transducer/result'(acc: Acc): Result;
}

export function isTransformer(value: unknown): value is Transformer {
  return hasMethod(value, '@@transducer/step');
}

export function checkTransformer(method: string, value: unknown): Transformer {
  if (!isTransformer(value)) throw badArgument(method, 'a @@transducer transformer', value);
  return value;
}

function isTheirStop(value: unknown): value is { '@@transducer/value': unknown } {
  return isObject(value) && Boolean(value['@@transducer/reduced']);
}

/** Some libraries wrap a stop once for each `cat` it leaves. */
function unwrap(value: unknown): unknown {
  return isTheirStop(value) ? unwrap(value['@@transducer/value']) : value;
}

/** Their transformer, as our reducer. */
export class Transforming implements Reducer {
  constructor(private readonly transformer: Transformer) {}

  step(acc: unknown, value: unknown): unknown {
    const result = this.transformer['@@transducer/step'](acc, value);
    return isTheirStop(result) ? reduced(unwrap(result)) : result;
  }

  complete(acc: unknown): unknown {
    const { transformer } = this;
    return '@@transducer/result' in transformer
      ? unwrap(transformer['@@transducer/result'](acc))
      : acc;
  }
}

export function toTransformer(reducer: Reducer, init: () => unknown): Transformer {
  return {
    '@@transducer/init': init,
    '@@transducer/step'(acc, value) {
      const result = reducer.step(unwrap(acc), value);
      return isReduced(result)
        ? { '@@transducer/reduced': true, '@@transducer/value': result.value }
        : result;
    },
    // A stop that is still wrapped is on its way out of Ramda's `cat`, and the run is not yet over.
    '@@transducer/result': (acc) => (isTheirStop(acc) ? acc : reducer.complete(acc)),
  };
}

import { describe } from './describe.js';

/** The stable codes, less their `EDUCTION_` prefix. docs/errors.md explains each. */
export type ErrorCode =
  | 'BAD_ARGUMENT'
  | 'BAD_ELEMENT'
  | 'BAD_SOURCE'
  | 'ASYNC_SOURCE'
  | 'SPENT_SOURCE'
  | 'SHARED_STATE'
  | 'UNAWAITED_PROMISE'
  | 'NOT_FOUND'
  | 'MORE_THAN_ONE'
  | 'UNEQUAL_LENGTHS'
  | 'NOT_FOLDABLE'
  | 'RUN_ENDED'
  | 'REENTERED'
  | 'TOO_MANY_STEPS'
  | 'TOO_DEEP'
  | 'ENDLESS_SOURCE'
  | 'LINE_TOO_LONG'
  | 'BAD_ENCODING'
  | 'BAD_GZIP'
  | 'BAD_JSON'
  | 'BAD_CSV'
  | 'NOT_CLONEABLE'
  | 'MISSING_DEPENDENCY'
  | 'UNKNOWN_FOLD'
  | 'WRONG_VERSION'
  | 'FILE_CHANGED'
  | 'NESTED_FOLD'
  | 'WORKER_LOST'
  | 'OUTSIDE_ROOT'
  | 'JOB_FORMAT'
  | 'UNREACHABLE'
  | 'STATEFUL_REDUCER';

function coded(error: Error, code: ErrorCode): Error {
  return Object.assign(error, { code: `EDUCTION_${code}` });
}

export function typeError(
  code: ErrorCode,
  method: string,
  text: string,
  options?: ErrorOptions,
): Error {
  return coded(new TypeError(`${method}: ${text}`, options), code);
}

export function rangeError(
  code: ErrorCode,
  method: string,
  text: string,
  options?: ErrorOptions,
): Error {
  return coded(new RangeError(`${method}: ${text}`, options), code);
}

export function expected(wanted: string, got: unknown): string {
  return `expected ${wanted}, but got ${describe(got)}.`;
}

export function badArgument(method: string, wanted: string, got: unknown): Error {
  return typeError('BAD_ARGUMENT', method, expected(wanted, got));
}

export function badElement(method: string, wanted: string, got: unknown): Error {
  return typeError('BAD_ELEMENT', method, expected(wanted, got));
}

/** The range of an optional peer is open, so that it never stops an install. It is checked at use. */
export function tooOld(method: string, peer: string, oldest: string): Error {
  const text = `this needs ${peer} ${oldest} or later. Run: npm install ${peer}@latest`;
  return typeError('MISSING_DEPENDENCY', method, text);
}

export function ignore(): void {}

/** Runs a clean-up whose own error must not hide the one already on its way to the caller. */
export function quietly(action: () => unknown): void {
  try {
    action();
  } catch {}
}

/** Acts on every item, even if some throw, and then throws the first error. */
export function forAll<T>(items: Iterable<T>, action: (item: T) => void): void {
  const errors: unknown[] = [];
  for (const item of items) {
    try {
      action(item);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

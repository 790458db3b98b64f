// Errors across threads and machines. Structured cloning alone would drop `code` and other properties.
import { inspect, types } from 'node:util';
import { isTooDeep } from './cloneable.js';

export type PackedError =
  | { readonly value: unknown }
  | { readonly fields: Record<string, unknown>; readonly cause?: PackedError };

const CLASSES = [TypeError, RangeError, SyntaxError, ReferenceError, URIError, EvalError];

function sendable(value: unknown): unknown {
  try {
    return isTooDeep(value) ? inspect(value) : structuredClone(value);
  } catch {
    return inspect(value);
  }
}

export function pack(error: unknown, depth = 0): PackedError {
  if (!(error instanceof Error || types.isNativeError(error))) return { value: sendable(error) };
  const { name, message, stack, cause, ...own } = error;
  const fields = Object.fromEntries(
    Object.entries({ ...own, name, message, stack }).map(([key, value]) => [key, sendable(value)]),
  );
  // Causes may form a cycle.
  return 'cause' in error && depth < 16 ? { fields, cause: pack(cause, depth + 1) } : { fields };
}

/** Says which line was being worked on. The message stays, because programs compare it. */
export function placed(packed: PackedError, path: string, line: number): PackedError {
  if ('value' in packed) return packed;
  const { fields } = packed;
  const stack = `${fields.stack}\n    at line ${line} of ${path}`;
  const isPlaced = 'path' in fields || 'line' in fields;
  return { ...packed, fields: { ...fields, stack, ...(isPlaced ? {} : { path, line }) } };
}

export function unpack(packed: PackedError): unknown {
  if ('value' in packed) return packed.value;
  const { name, message, ...fields } = packed.fields;
  const Class = CLASSES.find((known) => known.name === name) ?? Error;
  const error = new Class(String(message), packed.cause && { cause: unpack(packed.cause) });
  return Object.assign(error, fields, name === Class.name ? {} : { name });
}

import { rangeError, typeError } from '../base/errors.js';
import type { Fn } from '../base/values.js';
import { INCOMPLETE } from './encodings.js';
import type { Reading } from './options.js';

// What can be wrong with one line. A fault is plain data, so that a worker can send it.

export interface Fault {
  readonly code: 'BAD_CSV' | 'BAD_ENCODING' | 'BAD_JSON' | 'LINE_TOO_LONG';
  readonly line: number;
  /** What follows the name and the line in the message. */
  readonly text: string;
  readonly cause?: unknown;
  readonly column?: string | undefined;
  /** It shows that the whole file is being misread, so there is no going on. */
  readonly isFatal?: boolean;
}

/** Takes note of a fault, or throws. */
export type Report = (fault: Fault) => void;

export function errorFor({ method, name }: Reading, fault: Fault): Error {
  const { code, line, text, cause, column } = fault;
  const make = code === 'LINE_TOO_LONG' ? rangeError : typeError;
  const error = make(code, method, `${name}, line ${line}, ${text}`, cause ? { cause } : undefined);
  return Object.assign(error, { path: name, line }, column === undefined ? {} : { column });
}

export function reportTo(onError: Fn | undefined, reading: Reading): Report {
  return (fault) => {
    if (!onError || fault.isFatal) throw errorFor(reading, fault);
    onError(errorFor(reading, fault));
  };
}

export function undecodable(line: number, encoding: string): Fault {
  const cure = INCOMPLETE.includes(encoding)
    ? 'Or it has a character that Node lacks: decode it with iconv-lite, as docs/files.md shows.'
    : "Pass the option encoding, such as 'windows-1252' or 'utf-16le'.";
  return { code: 'BAD_ENCODING', line, text: `is not valid ${encoding}. ${cure}` };
}

/** UTF-16 with no mark is often valid UTF-8, but its first line end brings a NUL with it. */
export function unmarked(line: number): Fault {
  const text =
    "has a NUL character, as UTF-16 with no byte-order mark has. Pass the option encoding: 'utf-16le' or 'utf-16be', or 'utf-8' if the NUL is meant.";
  return { code: 'BAD_ENCODING', line, text, isFatal: true };
}

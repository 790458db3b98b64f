// Pieces of text cut into lines. LF, CRLF and CR end a line, wherever the pieces end.

import { checkLimit, checkOptions } from '../base/arguments.js';
import { badElement, rangeError } from '../base/errors.js';
import { Link } from '../engine/link.js';
import type { Outlet, Producer, Reducer } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { BUFFERS, EXPANDS } from '../engine/traits.js';
import { Indexed } from '../sources/indexed.js';
import { generated } from '../sources/iterated.js';

export function checkMaxLineLength(method: string, length: unknown = 64 * 2 ** 20): number {
  return checkLimit(method, length, 'maxLineLength');
}

/** The end of the message about a line that is too long. */
export function tooLong(maxLength: number): string {
  return `is longer than ${maxLength} characters. Raise maxLineLength.`;
}

/** The lines, and then the error. What came before a fault is not lost. */
function failingAfter(lines: readonly unknown[], error: unknown): Producer {
  return generated('lines', function* () {
    yield* lines;
    throw error;
  });
}

export class LineSplitter {
  /** How many lines have ended. */
  count = 0;
  /** The line that has yet to end. */
  rest = '';
  private afterCr = false;

  /** The lines that end in this piece. */
  split(piece: string): string[] {
    if (piece === '') return [];
    const text = this.afterCr && piece[0] === '\n' ? piece.slice(1) : piece;
    this.afterCr = text.endsWith('\r');
    const lines = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
    lines[0] = this.rest + lines[0];
    this.rest = lines.pop() as string;
    this.count += lines.length;
    return lines;
  }

  /** The last line, if it has no end. */
  end(): string[] {
    return this.rest === '' ? [] : [this.rest];
  }
}

export class Lines extends Step {
  readonly name = 'lines';
  override readonly traits = EXPANDS | BUFFERS;
  override readonly emitsLines = true;
  readonly maxLength: number;

  constructor(options: unknown) {
    super();
    const { maxLineLength } = checkOptions(this.name, options, 'maxLineLength');
    this.maxLength = checkMaxLineLength(this.name, maxLineLength);
  }

  build(out: Outlet): Reducer {
    return new SplittingLines(out, this.maxLength);
  }
}

class SplittingLines extends Link<Outlet> {
  private readonly splitter = new LineSplitter();
  private atStart = true;

  constructor(
    out: Outlet,
    private readonly maxLength: number,
  ) {
    super(out);
  }

  override step(acc: unknown, piece: unknown): unknown {
    if (typeof piece !== 'string') throw badElement('lines', 'text (decode bytes first)', piece);
    const { splitter, maxLength } = this;
    const before = splitter.count;
    const isShort = splitter.rest.length + piece.length <= maxLength;
    const ended = splitter.split(this.atStart ? piece.replace(/^\uFEFF/, '') : piece);
    this.atStart &&= piece === '';
    const long = isShort
      ? -1
      : [...ended, splitter.rest].findIndex((line) => line.length > maxLength);
    if (long < 0) return this.next.emit(acc, new Indexed(ended));
    splitter.rest = '';
    const error = rangeError(
      'LINE_TOO_LONG',
      'lines',
      `line ${before + long + 1} ${tooLong(maxLength)}`,
    );
    return this.next.emit(acc, failingAfter(ended.slice(0, long), error));
  }

  override complete(acc: unknown): unknown {
    return super.complete(this.next.emit(acc, new Indexed(this.splitter.end())));
  }
}

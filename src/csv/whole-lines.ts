// Chunks to text that ends where a line does. The line ends stay, since a quoted cell keeps them.

import type { Chunk } from '../node/chunks.js';
import { Decoding } from '../node/decoding.js';
import { faultIn } from '../node/encodings.js';
import { type Fault, undecodable, unmarked } from '../node/faults.js';
import type { Reading } from '../node/options.js';
import { tooLong } from '../steps/lines.js';

export const LINE_END = /\r\n?|\n/g;

function linesIn(text: string): string[] {
  return text.split(/(?<=\n|\r(?!\n))/);
}

export function countEnds(text: string): number {
  if (text.includes('\r')) return text.match(LINE_END)?.length ?? 0;
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

const hasOddQuotes = (text: string): boolean => text.split('"').length % 2 === 0;

export class WholeLines {
  /** What is wrong with the lines, in their order. The reader takes them away. */
  readonly faults: Fault[] = [];
  readonly #decoding: Decoding;
  #count = 0;
  #rest = '';
  #afterCr = false;
  #isValid = true;
  /** While a line that is too long is being dropped: whether it has had an odd number of quotes. */
  #isOdd: boolean | undefined;

  constructor(private readonly reading: Reading) {
    this.#decoding = new Decoding(reading);
  }

  /** A line that is skipped or too long comes as an empty one, so the others keep their numbers. */
  write(chunk: Chunk, isLast: boolean): string {
    const { skip, maxLineLength } = this.reading;
    const { text, valid } = this.#decoding.decode(chunk, isLast);
    this.#isValid &&= valid;
    // A CR at the very end may be half of a CRLF.
    const end = Math.max(text.lastIndexOf('\n'), text.slice(0, -1).lastIndexOf('\r')) + 1;
    const hasEnded = end > 0 || (this.#afterCr && text !== '');
    let whole = hasEnded ? this.#rest + text.slice(0, end) : '';
    this.#rest = (hasEnded ? '' : this.#rest) + text.slice(end);
    if (text !== '') this.#afterCr = text.endsWith('\r');
    // DOS ends a file with Ctrl-Z.
    if (isLast) whole += this.#rest.endsWith('\x1a') ? this.#rest.slice(0, -1) : this.#rest;

    const isSound = this.#isValid && whole.length <= maxLineLength && this.#isOdd === undefined;
    if (isSound && this.#count >= skip + 2) this.#count += countEnds(whole);
    else if (hasEnded || isLast)
      whole = linesIn(whole)
        .map((line) => this.#checked(line))
        .join('');
    if (hasEnded) this.#isValid = valid;
    if (
      !isLast &&
      !this.#afterCr &&
      (this.#rest.length > maxLineLength + 1 || this.#isOdd !== undefined)
    ) {
      this.#drop(this.#rest, this.#count + 1);
      this.#rest = '';
    }
    return whole;
  }

  #checked(text: string): string {
    const { skip, maxLineLength, encoding } = this.reading;
    const line = ++this.#count;
    if (this.#isOdd !== undefined || text.replace(LINE_END, '').length > maxLineLength) {
      this.#drop(text, line);
      // A quote that it opens or closes would turn what follows inside out.
      if (this.#isOdd && line > skip) this.faults.push({ ...this.#tooLong(line), isFatal: true });
      this.#isOdd = undefined;
      return '\r\n';
    }
    if (line <= skip) return '\r\n';
    if (line <= skip + 2 && !encoding && text.includes('\0')) this.faults.push(unmarked(line));
    if (faultIn(text) < 0) return text;
    this.faults.push(undecodable(line, this.#decoding.encoding));
    return text.replace(/\p{Surrogate}/gu, '') || '\r\n';
  }

  #drop(text: string, line: number): void {
    if (this.#isOdd === undefined && line > this.reading.skip)
      this.faults.push(this.#tooLong(line));
    this.#isOdd = (this.#isOdd ?? false) !== hasOddQuotes(text);
  }

  #tooLong(line: number): Fault {
    return { code: 'LINE_TOO_LONG', line, text: tooLong(this.reading.maxLineLength) };
  }
}

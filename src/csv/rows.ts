// The rows of one run, chunk by chunk. A fault is reported when its turn comes.

import type { Chunk } from '../node/chunks.js';
import type { Fault } from '../node/faults.js';
import type { Opening } from '../node/input.js';
import { tooLong } from '../steps/lines.js';
import { Flaw, type Header, isBlank } from './header.js';
import { HeaderSearch } from './header-search.js';
import type { Format } from './options.js';
import { type CsvParse, Passage } from './passage.js';
import { countEnds, WholeLines } from './whole-lines.js';

/** A quoted cell longer than this is parsed again only each time that it has doubled. */
const LONG = 2 ** 16;

const OPEN = 'has a quote that is not closed';

export class Rows {
  readonly #lines: WholeLines;
  readonly #search: HeaderSearch;
  #header: Header | undefined;
  /** What is yet to be parsed. It starts with a record, on `#line`. */
  #text = '';
  #line = 1;
  /** While a quote is open: how long the text was when it was last parsed. */
  #parsed = 0;
  #mayClose = true;
  /** The last fault of a line that has been reported. A record that has this line is left out. */
  #spoilt: Fault | undefined;

  constructor(
    private readonly parse: CsvParse,
    format: Format,
    private readonly opening: Opening,
  ) {
    this.#lines = new WholeLines(opening.reading);
    this.#search = new HeaderSearch(parse, format, opening.report);
  }

  *write(chunk: Chunk, isLast: boolean): Generator<object> {
    const { maxLineLength } = this.opening.reading;
    const text = this.#lines.write(chunk, isLast);
    this.#text += text;
    this.#mayClose ||= text.includes('"');
    const { length } = this.#text;
    const isDue = this.#parsed < LONG || length >= 2 * this.#parsed || length > maxLineLength;
    if (this.#mayClose && (isDue || isLast || this.#lines.faults.length > 0)) {
      if (!this.#header) this.#findHeader();
      if (this.#header) yield* this.#rowsBy(this.#header);
      this.#parsed = this.#text.length;
      this.#mayClose = this.#parsed === 0;
    }
    // There is no telling where such a record ends, and so no going on.
    if (this.#text.length > maxLineLength) this.#refuseLong(this.#line);
    this.#reportUpTo(Infinity);
    if (isLast && this.#text !== '') this.#reportOpen();
    if (isLast && !this.#header) this.#search.end();
  }

  #passage(text = this.#text): Passage {
    const delimiters = this.#header?.spellings ?? this.#search.delimiters;
    return new Passage(this.parse, text, delimiters, this.#line);
  }

  #advance(offset: number): void {
    this.#line += countEnds(this.#text.slice(0, offset));
    this.#text = this.#text.slice(offset);
  }

  /** All that is left is the open record, if there is one. */
  #pass(passage: Passage): void {
    this.#advance(passage.isOpen ? passage.placeOf(passage.records.length).start : Infinity);
  }

  #findHeader(): void {
    const { delimiters } = this.#search;
    const passage = this.#passage();
    for (const [i, cells] of passage.records.entries()) {
      const { line, lastLine, end } = passage.placeOf(i);
      this.#reportUpTo(lastLine);
      if (isBlank(cells)) continue;
      this.#header = this.#search.try(passage.rawOf(i), line);
      if (this.#header && this.#isSpoilt(line))
        this.opening.report({ ...(this.#spoilt as Fault), isFatal: true });
      if (this.#header && passage.runawayIn(i) >= 0) this.#report(line, new Flaw(`${OPEN}.`), true);
      if (!this.#header && delimiters === this.#search.delimiters) continue;
      this.#advance(end);
      if (!this.#header) this.#findHeader();
      return;
    }
    this.#pass(passage);
  }

  *#rowsBy(header: Header): Generator<object> {
    const passage = this.#passage();
    const { records, text } = passage;
    const hasQuotes = text.includes('"');
    const isSound =
      this.#lines.faults.length === 0 &&
      !this.#isSpoilt(this.#line) &&
      text.length <= this.opening.reading.maxLineLength;
    for (let i = 0; i < records.length; i++) {
      if (!isSound && !this.#isWhole(passage, i)) continue;
      const runaway = hasQuotes ? passage.runawayIn(i) : -1;
      const row =
        runaway < 0
          ? header.read(records[i] as string[])
          : new Flaw(
              `${OPEN}, and so runs on to line ${passage.placeOf(i).lastLine}.`,
              header.names[runaway],
            );
      if (row instanceof Flaw) this.#report(passage.placeOf(i).line, row);
      else if (row) yield row;
    }
    this.#pass(passage);
  }

  /** Reports the faults of a record's lines, and gives whether it had none. */
  #isWhole(passage: Passage, index: number): boolean {
    const { line, lastLine } = passage.placeOf(index);
    const length = passage.rawOf(index).replace(/\r?\n$|\r$/, '').length;
    if (lastLine > line && length > this.opening.reading.maxLineLength) this.#refuseLong(line);
    this.#reportUpTo(lastLine);
    return !this.#isSpoilt(line);
  }

  #isSpoilt(line: number): boolean {
    return (this.#spoilt?.line ?? 0) >= line;
  }

  #reportUpTo(line: number): void {
    const { faults } = this.#lines;
    while (faults[0] && faults[0].line <= line) {
      this.#spoilt = faults.shift() as Fault;
      this.opening.report(this.#spoilt);
    }
  }

  #reportOpen(): void {
    const [cells = []] = this.#passage(`${this.#text}"`).records;
    const column = this.#header?.names[cells.length - 1];
    this.#report(this.#line, new Flaw(`${OPEN}, and so runs on to the end of the file.`, column));
  }

  #refuseLong(line: number): void {
    const text = `starts a record that ${tooLong(this.opening.reading.maxLineLength)} Or look there for a quote that is not closed.`;
    this.opening.report({ code: 'LINE_TOO_LONG', line, text, isFatal: true });
  }

  /** A fault in front of the rows is one of the whole file. */
  #report(line: number, flaw: Flaw, isFatal = !this.#header): void {
    this.opening.report({ ...flaw, code: 'BAD_CSV', line, isFatal });
  }
}

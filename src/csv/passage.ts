// Some whole lines, parsed. This is the only place that calls csv-parse.
import type { parse } from 'csv-parse/sync';
import { loadPeer } from '../base/peer.js';
import { countEnds, LINE_END } from './whole-lines.js';

export type CsvParse = typeof parse;

export async function loadParser(): Promise<CsvParse> {
  return (await loadPeer('csv', 'csv-parse', () => import('csv-parse/sync'))).parse;
}

/** It is put after the text, and so is the last record unless a quote is open. */
const END = '\uffff';

/** Where a record stands: its lines, and its part of the text. */
export interface Place {
  readonly line: number;
  readonly lastLine: number;
  readonly start: number;
  readonly end: number;
}

export class Passage {
  readonly records: string[][];
  /** The text ends inside a quoted cell, whose record is not among the others. */
  readonly isOpen: boolean;
  #places: Place[] | undefined;

  constructor(
    parse: CsvParse,
    readonly text: string,
    delimiters: readonly string[],
    readonly firstLine = 1,
  ) {
    this.records = parse(`${text}\n${END}`, {
      delimiter: [...delimiters],
      record_delimiter: text.includes('\r') ? ['\r\n', '\n', '\r'] : ['\n'],
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      skip_records_with_error: true,
    });
    this.isOpen = this.records.at(-1)?.[0] !== END;
    if (!this.isOpen) this.records.pop();
  }

  /**
   * After the last record comes the place of the open one. The parser's own count of lines is slow
   * to ask for, and takes a CRLF in a cell for two.
   */
  placeOf(index: number): Place {
    this.#places ??= this.#locate();
    return this.#places[index] as Place;
  }

  #locate(): Place[] {
    const { text, firstLine } = this;
    const starts = [0, ...Array.from(text.matchAll(LINE_END), (end) => end.index + end[0].length)];
    let next = 0;
    return [...this.records, []].map((cells) => {
      while (/[\r\n]/.test(text[starts[next] ?? text.length] ?? '')) next++;
      const first = next;
      next += cells.reduce((lines, cell) => lines + countEnds(cell), 1);
      const [start = text.length, end = text.length] = [starts[first], starts[next]];
      return { line: firstLine + first, lastLine: firstLine + next - 1, start, end };
    });
  }

  /**
   * The cell whose quote was left open, and then ran into a quote on a later line. The parser takes
   * that for text, as it takes any quote in an odd place, and so would make one record of several.
   */
  runawayIn(index: number): number {
    return (this.records[index] as string[]).findIndex((cell) => {
      if (cell[0] !== '"' || countEnds(cell) === 0) return false;
      return !this.rawOf(index).includes(`"${cell.replaceAll('"', '""')}"`);
    });
  }

  rawOf(index: number): string {
    const { start, end } = this.placeOf(index);
    return this.text.slice(start, end);
  }
}

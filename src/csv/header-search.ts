// Finding the header, and with it the delimiter, among the first records of a file.

import type { Report } from '../node/faults.js';
import { excerpt, Header } from './header.js';
import type { Format } from './options.js';
import { type CsvParse, Passage } from './passage.js';

const MAX_RECORDS = 20;

/** Excel's way to name the delimiter. A spreadsheet that saves it again pads it like any row. */
const SEP = /^"?sep=([^"\r\n])"?\1*[\r\n]*$/i;

export class HeaderSearch {
  /** Until the header is found, records are cut at all of these. */
  delimiters: readonly string[];
  #tried = 0;
  /** The record that came nearest to being the header, and its line. */
  #nearest: readonly [Header, number] | undefined;

  constructor(
    private readonly parse: CsvParse,
    private readonly format: Format,
    private readonly report: Report,
  ) {
    this.delimiters = format.delimiters;
  }

  /** Takes the text of a record that is not blank, and gives the header if that is it. */
  try(raw: string, line: number): Header | undefined {
    const named = this.#tried === 0 && SEP.exec(raw)?.[1];
    if (named) {
      if (!this.format.isDelimiterGiven) this.delimiters = [named];
      return undefined;
    }
    const bare = raw.replace(/"[^"]*"/g, '');
    const marks = ({ delimiter }: Header): number => bare.split(delimiter).length - 1;
    const [header, rival] = this.delimiters
      .map((delimiter) => {
        // In a file that is typed as `a, b, c`, the space is part of the delimiter.
        const [, ...rest] = bare.split(delimiter);
        const isSpaced = rest.length > 0 && rest.every((cell) => cell.startsWith(' '));
        const spellings = isSpaced ? [`${delimiter} `, delimiter] : [delimiter];
        const [cells = []] = new Passage(this.parse, raw, spellings).records;
        return new Header(cells, spellings, this.format.columns);
      })
      .sort((a, b) => a.missing.length - b.missing.length || marks(b) - marks(a)) as [
      Header,
      Header?,
    ];

    if (header.missing.length > 0) {
      const [nearest] = this.#nearest ?? [];
      const lead =
        nearest &&
        (nearest.missing.length - header.missing.length ||
          header.names.length - nearest.names.length);
      if (lead === undefined || lead > 0) this.#nearest = [header, line];
      if (++this.#tried === MAX_RECORDS) this.end();
      return undefined;
    }
    if (rival?.missing.length === 0 && marks(rival) > 0 && marks(rival) === marks(header))
      this.#refuse(
        line,
        `has a header that ${excerpt(header.delimiter)} and ${excerpt(rival.delimiter)} split equally well: ${header}. Pass the option delimiter.`,
      );
    const { repeated } = header;
    if (repeated !== undefined)
      this.#refuse(
        line,
        `has a header with the column ${excerpt(repeated)} twice: ${header}.`,
        repeated,
      );
    return header;
  }

  /** No header has come. That is no fault in an empty file of which no column is wanted. */
  end(): void {
    const [header, line = 1] = this.#nearest ?? [];
    const missing = header?.missing ?? this.format.columns?.map(([name]) => name);
    if (!missing) return;
    const lacks = `lacks the ${missing.length > 1 ? 'columns' : 'column'} ${missing.join(', ')}`;
    const found = header ? `The header that was found is ${header}.` : 'The file is empty.';
    const advice =
      this.#tried === MAX_RECORDS && missing.length === this.format.columns?.length
        ? ` Pass skip if it comes after ${MAX_RECORDS} records.`
        : '';
    this.#refuse(line, `${lacks}. ${found}${advice}`, missing[0]);
  }

  #refuse(line: number, text: string, column?: string): void {
    this.report({ code: 'BAD_CSV', line, text, column, isFatal: true });
  }
}

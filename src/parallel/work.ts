// One task, done where a worker runs.
import { typeError } from '../base/errors.js';
import { type PartialState, serialize } from '../engine/partial.js';
import { openSink } from '../engine/push.js';
import { Run } from '../engine/run.js';
import type { Sink } from '../engine/stage.js';
import { readChunks } from '../node/chunks.js';
import { errorFor, type Report } from '../node/faults.js';
import { plain } from '../node/gzip.js';
import { jsonParser } from '../node/json.js';
import { batchesOf, LineDecoder } from '../node/line-decoder.js';
import { Pipeline } from '../pipeline/pipeline.js';
import { Indexed } from '../sources/indexed.js';
import { checkCloneable } from './cloneable.js';
import { pack, placed } from './errors.js';
import { countLines } from './ranges.js';
import { checkSample } from './snapshot.js';
import type { FileTask, Outcome, Receipt, Task, Terms } from './task.js';

/** The lines of one range of a file. */
class RangeReader {
  /** The line that the reduction has in hand, if any, from the start of the range. */
  lineInHand: number | undefined;

  constructor(
    readonly task: FileTask,
    private readonly terms: Terms | undefined,
    private readonly receipt: Receipt,
  ) {}

  /** It reads the file up to the range, so it is called only for an error. */
  numberInFile(line: number): number {
    const { path, reading, range } = this.task;
    return line + (range?.start ? countLines(path, reading.encoding as string, range.start) : 0);
  }

  async reduce(sink: Sink): Promise<PartialState> {
    const { path, reading, range, sample } = this.task;
    if (sample) checkSample(path, reading, sample);
    const isMidFile = Boolean(range?.start);
    let isFaulty = false;
    const report: Report = (fault) => {
      isFaulty = !this.terms?.lenient || Boolean(fault.isFatal);
      if (isFaulty) throw errorFor(reading, { ...fault, line: this.numberInFile(fault.line) });
      this.receipt.faults.push(fault);
    };
    const parse = this.terms?.json && jsonParser(undefined, isMidFile);
    const decoder = new LineDecoder(reading, report, parse, isMidFile);
    const chunks = readChunks(path, undefined, range);
    const run = new Run(undefined, true);
    try {
      const chain = openSink(sink, run);
      for await (const batch of batchesOf(isMidFile ? chunks : plain(chunks, reading), decoder)) {
        try {
          chain.pour(batch, run);
        } catch (error) {
          if (!isFaulty) this.lineInHand = batch.line;
          throw error;
        }
        if (chain.stopped) break;
      }
      this.receipt.lines = decoder.count;
      const partial = chain.seal();
      run.end();
      return serialize(sink, partial);
    } catch (error) {
      throw run.fail(error);
    }
  }
}

/** The sink's `finally` is left out. It runs once, where the fold was started. */
export async function work(name: string, given: Sink, task: Task): Promise<Outcome> {
  const sink = given.with({ cleanup: undefined });
  const receipt: Receipt = { faults: [], lines: 0 };
  const besides = task.terms && { receipt };
  let reader: RangeReader | undefined;
  try {
    let partial: PartialState;
    if ('elements' in task) {
      partial = new Pipeline(new Indexed(task.elements)).partial(sink);
    } else {
      reader = new RangeReader(task, task.terms, receipt);
      partial = await reader.reduce(sink);
    }
    const { marks, loss } = checkCloneable(name, partial.state, 'a partial state');
    if (!task.marks) return { partial, ...besides };
    if (loss) return { error: pack(typeError('NOT_CLONEABLE', name, loss)), loss };
    return { partial, ...besides, marks };
  } catch (thrown) {
    const error = reader?.lineInHand
      ? placed(pack(thrown), reader.task.reading.name, reader.numberInFile(reader.lineInHand))
      : pack(thrown);
    return { error, ...besides };
  }
}

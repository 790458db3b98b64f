import type { Signal } from '../async/with-signal.js';
import { typeError } from '../base/errors.js';
import { keepName } from '../base/names.js';
import type { LinesOptions } from '../node/options.js';
import type { AnyReduction } from '../typing/kind.js';
import type { Accepted, Given, IfGiven, IsOpen } from '../typing/open.js';
import type { Source, Stream } from '../typing/signatures.js';
import { checkSettings, coordinate, type Subject } from './coordinate.js';
import { Definition } from './definition.js';
import { chunksOfElements } from './elements.js';
import { pack } from './errors.js';
import type { Executor } from './executor.js';
import { chunksOfFiles } from './files.js';
import { restore } from './marks.js';
import { type Outcome, type Task, type Terms, WORK } from './task.js';
import { work } from './work.js';

/** The options of every parallel run. */
export interface FoldOptions {
  /**
   * How many workers to keep busy. The default is one thread for each core, the size of a
   * `threadExecutor`, or 8 for a queue.
   */
  workers?: number;
  /** An abort rejects the fold with the signal's reason, and cancels its chunks. */
  signal?: Signal;
  /** Runs the chunks. Without one, a pool of threads is started for this run. */
  executor?: Executor;
}

/** The options of `fromLines` and `fromJsonLines`. */
export interface FromLinesOptions extends FoldOptions, LinesOptions {
  /** About how many bytes make a chunk. By default it follows the size of the files, up to 8 MiB. */
  chunkBytes?: number;
}

/** The options of `ParallelFold.from`. */
export interface FromOptions extends FoldOptions {
  /** How many elements make a chunk. By default, 10,000. */
  chunkSize?: number;
  /** Called after each chunk, with how many elements are done. */
  onProgress?: (progress: { elements: number }) => void;
}

/**
 * A reduction that runs on worker threads, or on other machines. Closures cannot cross threads, so
 * each worker imports the module that defines the fold.
 */
export class ParallelFold<In, Result, Parameters = never> {
  static {
    keepName(this, 'ParallelFold');
  }

  /** The name under which its module exports it. */
  readonly name: string;
  /** @hidden */
  declare readonly '~open'?: IsOpen<In>;

  /** @internal What `with` has fixed. */
  private readonly bound: Subject | undefined;

  /** @internal */
  private constructor(
    /** @internal */
    private readonly definition: Definition,
    terms?: Terms,
  ) {
    this.name = definition.address.name;
    this.bound = terms && this.subject(terms);
  }

  /**
   * Defines a fold. `module` is the `import.meta.url` or `__filename` of the module that exports
   * the result as `name`. A reduction that cannot be split is refused here. With a `version`, only
   * workers that have the same version run its chunks.
   * @example
   * ParallelFold.define('file:///app/total.js', 'total', Reduction.sum()).name; // => 'total'
   */
  static define<In, Result>(
    module: string | URL,
    name: string,
    reduction: AnyReduction<In, Result>,
    options?: { version?: string | number },
  ): ParallelFold<In, Result>;
  /** Defines a fold whose reduction is made from parameters, which `with` supplies. */
  static define<In, Result, Parameters>(
    module: string | URL,
    name: string,
    make: (parameters: Parameters) => AnyReduction<In, Result>,
    options?: { version?: string | number },
  ): ParallelFold<In, Result, Parameters>;
  static define(module: unknown, name: unknown, reduction: unknown, options?: unknown): unknown {
    return new ParallelFold(new Definition(module, name, reduction, options));
  }

  /**
   * Returns the fold for these parameters. They are cloned to every worker, so they must be plain data.
   * @example
   * ParallelFold.define('file:///app/top.js', 'top', (n: number) => Reduction.largest(n)).with(3).name; // => 'top'
   */
  with(parameters: Parameters): ParallelFold<In, Result, Parameters> {
    return new ParallelFold(this.definition, this.definition.termsWith(parameters));
  }

  /**
   * Folds the lines of a file, or of several in order, by the rules of `lines`. Each worker reads
   * its own range of bytes, so a record must not span lines.
   */
  fromLines(
    this: string extends Accepted<In> ? unknown : never,
    paths: string | URL | readonly (string | URL)[],
    options?: FromLinesOptions,
  ): Promise<IfGiven<Result, In, string>>;
  fromLines(paths: unknown, options?: unknown): Promise<unknown> {
    return this.fromFiles('fromLines', paths, options, {});
  }

  /** Folds the values in a file of JSON Lines, or in several, by the rules of `jsonLines`. */
  fromJsonLines<E extends Accepted<In> = Accepted<In>>(
    paths: string | URL | readonly (string | URL)[],
    options?: FromLinesOptions,
  ): Promise<IfGiven<Result, In, E>>;
  fromJsonLines(paths: unknown, options?: unknown): Promise<unknown> {
    return this.fromFiles('fromJsonLines', paths, options, { json: true });
  }

  /** Folds the elements of any source, sync or async. They are cloned to the workers in chunks. */
  from<E extends Accepted<In>>(
    this: { readonly '~open'?: true },
    source: Source<E> | Stream<E> | (() => Stream<E>),
    options?: FromOptions,
  ): Promise<Given<Result, In, E>>;
  from<E extends Accepted<In>>(
    source: Source<E> | Stream<E> | (() => Stream<E>),
    options?: FromOptions,
  ): Promise<Result>;
  from(source: unknown, options?: unknown): Promise<unknown> {
    const settings = checkSettings('from', options);
    const subject = this.subject();
    const chunks = chunksOfElements(this.name, source, options, subject.terms);
    return coordinate(subject, chunks, settings);
  }

  /** @internal */
  private fromFiles(
    method: string,
    paths: unknown,
    options: unknown,
    more: Terms,
  ): Promise<unknown> {
    const settings = checkSettings(method, options);
    const subject = this.subject();
    const terms = { ...subject.terms, ...more };
    const chunks = chunksOfFiles(method, paths, options, settings.workers, terms);
    return coordinate(subject, chunks, settings);
  }

  /** @internal */
  private subject(given?: Terms): Subject {
    if (this.bound) return this.bound;
    const terms = given ?? this.definition.plainTerms();
    const { address } = this.definition;
    return { address, sink: this.definition.sinkFor(terms), fold: this, terms };
  }

  /** @internal */
  toJSON(): { name: string } {
    return { name: this.name };
  }

  /** @internal */
  async [WORK](task: Task): Promise<Outcome> {
    const { ordinal } = this.definition.address;
    if ((task.ordinal ?? ordinal) !== ordinal) {
      const text = 'the worker has another fold of this name.';
      return { error: pack(typeError('UNKNOWN_FOLD', this.name, text)), isOther: true };
    }
    try {
      task.marks?.forEach(restore);
      return await work(this.name, this.definition.sinkFor(task.terms), task);
    } catch (error) {
      return { error: pack(error) };
    }
  }
}

// What `ParallelFold.define` is given, and how a worker gets the reduction that a task asks for.
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkOptions } from '../base/arguments.js';
import { badArgument, expected, typeError } from '../base/errors.js';
import type { Fn } from '../base/values.js';
import { checkFoldable } from '../engine/partial.js';
import type { Sink } from '../engine/stage.js';
import { sinkOf } from '../engine/versions.js';
import { checkCloneable, unsendable } from './cloneable.js';
import type { Address } from './executor.js';
import { restore } from './marks.js';
import type { Terms } from './task.js';
import { RECIPES } from './worker-file.js';

const definitionCounts = new Map<string, number>();

function addressOf(module: unknown, name: unknown): Address {
  const isPath = typeof module === 'string' && isAbsolute(module);
  const url = isPath ? pathToFileURL(module).href : String(module);
  if (!url.startsWith('file:')) {
    const text = `${expected('import.meta.url or __filename', module)} ${RECIPES}`;
    throw typeError('BAD_ARGUMENT', 'define', text);
  }
  if (typeof name !== 'string') throw badArgument('define', 'the name of the export', name);
  const ordinal = definitionCounts.get(`${url} ${name}`) ?? 0;
  definitionCounts.set(`${url} ${name}`, ordinal + 1);
  return { url, name, ordinal };
}

function checkVersion(options: unknown): string | undefined {
  const { version } = checkOptions('define', options, 'version');
  if (version === undefined) return version;
  if (typeof version === 'string' || typeof version === 'number') return String(version);
  throw badArgument('define', 'a string or a number as version', version);
}

const foldable = (method: string, reduction: unknown): Sink =>
  checkFoldable(method, sinkOf(method, reduction));

const named = (version: string | undefined): string =>
  version === undefined ? 'no version' : `version ${version}`;

function copyOf(parameters: unknown): unknown {
  const { marks } = checkCloneable('with', parameters, 'a parameter');
  try {
    const copy = structuredClone({ parameters, marks });
    restore(copy.marks);
    return copy.parameters;
  } catch (cause) {
    throw unsendable('with', 'a parameter', cause);
  }
}

export class Definition {
  readonly address: Address;
  readonly #version: string | undefined;
  /** A sink, or the function that makes a reduction of the parameters. */
  readonly #reduction: Sink | Fn;

  constructor(module: unknown, name: unknown, reduction: unknown, options: unknown) {
    this.#version = checkVersion(options);
    if (typeof reduction === 'function' && reduction.length > 1)
      throw badArgument(
        'define',
        'a function of one parameter (a record holds several)',
        reduction,
      );
    this.#reduction =
      typeof reduction === 'function' ? (reduction as Fn) : foldable('define', reduction);
    this.address = addressOf(module, name);
  }

  /** The terms of a run that was given no parameters. */
  plainTerms(): Terms {
    const reduction = this.#reduction;
    if (typeof reduction !== 'function')
      return this.#version === undefined ? {} : { version: this.#version };
    if (reduction.length === 0) return this.termsWith(undefined);
    const text = 'this fold takes parameters. Pass them first: fold.with(parameters).';
    throw typeError('BAD_ARGUMENT', this.address.name, text);
  }

  /** The parameters are copied, so that a later change reaches no chunk. */
  termsWith(parameters: unknown): Terms {
    if (typeof this.#reduction !== 'function') {
      const text =
        'this fold takes no parameters. Give define a function that makes the reduction.';
      throw typeError('BAD_ARGUMENT', 'with', text);
    }
    return { version: this.#version, parameters: [copyOf(parameters)] };
  }

  /** Refuses terms that were made for another fold of the same name. */
  sinkFor({ version, parameters }: Terms = {}): Sink {
    const reduction = this.#reduction;
    const refuse = (text: string): Error => typeError('WRONG_VERSION', this.address.name, text);
    if (version !== this.#version)
      throw refuse(`the caller has ${named(version)}, and the worker ${named(this.#version)}.`);
    if (typeof reduction === 'function' && parameters)
      return foldable('with', reduction(copyOf(parameters[0])));
    if (typeof reduction !== 'function' && !parameters) return reduction;
    throw refuse(`only the ${parameters ? 'caller' : 'worker'}'s fold takes parameters.`);
  }
}

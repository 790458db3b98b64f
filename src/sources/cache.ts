import { leaving } from '../base/depth.js';
import { typeError } from '../base/errors.js';
import type { Endless } from '../engine/endless.js';
import { DONE, type Producer, type Reader } from '../engine/protocol.js';

export function closedError(): Error {
  return typeError('SPENT_SOURCE', 'cache', 'was closed before this element had been read.');
}

export function reenteredError(): Error {
  const text =
    'was asked for the element that it is computing. Read only the elements before it, as with take.';
  return typeError('REENTERED', 'cache', text);
}

/** Reads a source once, on demand, for any number of readers. */
export class Cache implements Producer {
  readonly #items: unknown[] = [];
  #reader: Reader | undefined;
  #isReading = false;
  /** What a reader gets past the last item, once the source will give no more. */
  #ending: (() => typeof DONE) | undefined;

  readonly endless: Endless | undefined;

  constructor(readonly input: Producer) {
    this.endless = input.endless;
  }

  describe(): string {
    return 'cache()';
  }

  open(): Reader {
    const items = this.#items;
    let index = 0;
    const poll = (): unknown => {
      if (index === items.length && !this.#ending) this.readOne();
      return index < items.length ? items[index++] : this.#ending?.();
    };
    return { poll, close() {} };
  }

  close(failed = false): void {
    this.#ending ??= () => {
      throw closedError();
    };
    if (this.#reader) this.#reader.close(failed);
    else this.input.discard?.();
  }

  private readOne(): void {
    if (this.#isReading) throw reenteredError();
    this.#isReading = true;
    try {
      this.#reader ??= this.input.open();
      const value = this.#reader.poll();
      if (value === DONE) this.#ending = () => DONE;
      else this.#items.push(value);
    } catch (thrown) {
      const error = leaving(thrown);
      this.#ending = () => {
        throw error;
      };
    }
    this.#isReading = false;
  }
}

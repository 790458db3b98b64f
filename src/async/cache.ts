import { DONE, PENDING, type Producer, type Reader } from '../engine/protocol.js';
import type { Host } from '../engine/run.js';
import { closedError, reenteredError } from '../sources/cache.js';
import { Owner } from './owner.js';

/** Reads a source once, on demand, for any number of readers. It outlives them, so it has an owner. */
export class AsyncCache implements Producer {
  readonly #owner: Owner;
  readonly #items: unknown[] = [];
  /** The readers that wait for the next element. There are some only while it is being read. */
  readonly #waiting = new Set<Host>();
  /** What a reader gets past the last item, once the source will give no more. */
  #ending: (() => typeof DONE) | undefined;

  constructor(readonly input: Producer) {
    this.#owner = new Owner(input);
  }

  describe(): string {
    return 'cache()';
  }

  open(host?: Host): Reader {
    let index = 0;
    const poll = (): unknown => {
      if (index < this.#items.length) return this.#items[index++];
      if (this.#ending) return this.#ending();
      if (this.#owner.isWorking) throw reenteredError();
      const isReading = this.#waiting.size > 0;
      this.#waiting.add(host as Host);
      if (!isReading) this.#readOne();
      return PENDING;
    };
    return { poll, close() {} };
  }

  async close(): Promise<void> {
    this.#end(closedError());
    await this.#owner.cancel();
  }

  async #readOne(): Promise<void> {
    try {
      const { done, value } = await this.#owner.request();
      if (done) this.#ending ??= () => DONE;
      else this.#items.push(value);
    } catch (error) {
      this.#end(error);
    }
    const hosts = [...this.#waiting];
    this.#waiting.clear();
    for (const host of hosts) host.wake();
  }

  #end(error: unknown): void {
    this.#ending ??= () => {
      throw error;
    };
  }
}

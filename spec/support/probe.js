export class Planted extends Error {}

/** Records everything that a run does to the code around it. Its `failAt`th event throws. */
export class Probe {
  trace = [];
  /** For each iterator handed out: 'open', 'ended', 'failed' or 'closed'. */
  iterators = [];
  /** Breaches of the iterator protocol. */
  abuses = [];
  #ids = 0;

  constructor(failAt = Infinity) {
    this.failAt = failAt;
  }

  note(...event) {
    if (this.trace.push(event) === this.failAt) throw new Planted(`event ${this.failAt}`);
  }

  spy(fn) {
    const id = this.#ids++;
    const spy = (...args) => {
      this.note('call', id, ...args);
      return fn(...args);
    };
    return Object.defineProperty(spy, 'length', { value: fn.length });
  }

  source(items, id = this.#ids++) {
    return { [Symbol.iterator]: () => this.#iterator(items, id) };
  }

  asyncSource(items, id = this.#ids++) {
    return {
      [Symbol.asyncIterator]: () => {
        const inner = this.#iterator(items, id);
        return { next: async () => inner.next(), return: async () => inner.return() };
      },
    };
  }

  #iterator(items, id) {
    const slot = this.iterators.push('open') - 1;
    const enter = (action, state) => {
      if (this.iterators[slot] !== 'open')
        this.abuses.push(`${action} when ${this.iterators[slot]}`);
      this.iterators[slot] = state;
      this.note(action, id);
    };
    let index = 0;
    return {
      next: () => {
        enter('read', 'failed');
        const done = index === items.length;
        this.iterators[slot] = done ? 'ended' : 'open';
        return { done, value: items[index++] };
      },
      return: () => {
        enter('close', 'closed');
        return { done: true };
      },
    };
  }
}

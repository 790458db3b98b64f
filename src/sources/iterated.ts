import { expected, quietly, typeError } from '../base/errors.js';
import { isObject, isThenable } from '../base/values.js';
import { type Code, type Fragment, fragment } from '../engine/fragment.js';
import { DONE, type Producer, type Reader } from '../engine/protocol.js';
import { OneShot } from './one-shot.js';

class IteratedReader implements Reader {
  /** Read once, as `for…of` reads it. */
  readonly next: Iterator<unknown>['next'];

  constructor(
    private readonly source: Iterated,
    public iterator: Iterator<unknown> | undefined,
  ) {
    this.next = source.nextOf(iterator as Iterator<unknown>);
  }

  poll(): unknown {
    const { iterator } = this;
    if (!iterator) return DONE;
    // An iterator that throws or ends is not closed.
    this.iterator = undefined;
    const result = this.next.call(iterator);
    const done = result?.done;
    if (done !== false && (done === true || this.source.isEnd(result))) return DONE;
    const { value } = result;
    this.iterator = iterator;
    return value;
  }

  close(): void {
    const { iterator } = this;
    this.iterator = undefined;
    if (iterator) this.source.close(iterator);
  }
}

function loop(name: string): Fragment {
  const iteratorOf = (code: Code<Iterated, IteratedReader>): string =>
    code.state('iterator', `${code.use('begin', begin)}(${code.stage})`);
  return fragment<Iterated, IteratedReader>({
    name,
    step(code) {
      const [source, iterator] = [code.stage, iteratorOf(code)];
      const next = code.state('next', `${code.use('nextOf', nextOf)}(${source}, ${iterator})`);
      return `for (;;) {
        const result = ${next}.call(${iterator});
        const done = result?.done;
        if (done !== false && (done === true || ${code.use('isEnd', isEnd)}(${source}, result))) break;
        const item = result.value;
        try {
          ${code.emit('item')}
        } catch (error) {
          ${code.use('abandon', abandon)}(${source}, ${iterator});
          throw error;
        }
      }`;
    },
    flush: (code) =>
      `if (${code.stopped}) ${code.use('close', close)}(${code.stage}, ${iteratorOf(code)});`,
  });
}

const begin = (source: Iterated): unknown => source.iterator();
const nextOf = (source: Iterated, iterator: Iterator<unknown>): unknown => source.nextOf(iterator);
const isEnd = (source: Iterated, result: unknown): boolean => source.isEnd(result);
const close = (source: Iterated, iterator: Iterator<unknown>): void => source.close(iterator);
const abandon = (source: Iterated, iterator: Iterator<unknown>): void =>
  quietly(() => source.close(iterator));

const ITERATOR = loop('iterator');
// Apart from other iterators, because V8 does away with that of a Set or Map if it sees no other.
const COLLECTION = loop('collection');

/** Any iterable or iterator. The compiler's loop calls the same methods as the reader. */
export class Iterated extends OneShot implements Producer {
  readonly fragment: Fragment;

  /** `next` is that of a bare iterator, which had to be read to know it for one. */
  constructor(
    subject: object,
    readonly size?: number,
    private readonly next?: Iterator<unknown>['next'],
  ) {
    super(subject);
    this.fragment = size === undefined ? ITERATOR : COLLECTION;
  }

  iterator(): Iterator<unknown> {
    const subject = this.subject as Partial<Iterable<unknown>> & Iterator<unknown>;
    return this.claim(subject[Symbol.iterator]?.() ?? subject);
  }

  nextOf(iterator: Iterator<unknown>): Iterator<unknown>['next'] {
    return this.next ?? iterator.next;
  }

  /** For a result whose `done` is no boolean. */
  isEnd(result: unknown): boolean {
    if (isObject(result) && !isThenable(result)) return Boolean(result.done);
    const text = `${expected('{ value, done } from next()', result)} For promises, use AsyncEduction.`;
    throw typeError('BAD_SOURCE', this.describe(), text);
  }

  close(iterator: Iterator<unknown>): void {
    if (!iterator.return) return;
    this.noteClosed(iterator);
    iterator.return();
  }

  discard(): void {
    const subject = this.subject as Iterator<unknown>;
    // It may be another run's by now.
    if (this.isUnclaimed && 'next' in subject) this.close(subject);
  }

  open(): Reader {
    return new IteratedReader(this, this.iterator());
  }
}

/** A source whose elements a generator function makes afresh for each run. */
export function generated(name: string, elements: () => Iterator<unknown>): Producer {
  return Object.assign(new Iterated({ [Symbol.iterator]: elements }), { describe: () => name });
}

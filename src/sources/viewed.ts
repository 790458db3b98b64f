import { type Endless, SURELY } from '../engine/endless.js';
import { isLater, type Visit } from '../engine/later.js';
import { PENDING, type Producer, type Reader, type View } from '../engine/protocol.js';
import type { Host } from '../engine/run.js';
import { freeSize } from '../engine/view.js';

/** A view as the source of one run, which wants `wanted` of its elements as far as is known. */
export class Viewed implements Producer {
  constructor(
    private readonly elements: View,
    private readonly visit: Visit,
    private readonly wanted = Infinity,
  ) {}

  get size(): number | undefined {
    return this.elements.isPaged ? undefined : freeSize(this.elements);
  }

  get endless(): Endless {
    return this.size === Infinity ? SURELY : 0;
  }

  open(host?: Host): Reader {
    return new ViewReader(this.elements, this.visit, this.wanted, host);
  }
}

class ViewReader implements Reader {
  private index = 0;
  /** Gives the answer that had to be waited for. */
  private awaited: (() => unknown) | undefined = undefined;

  constructor(
    private readonly view: View,
    private readonly visit: Visit,
    private readonly wanted: number,
    private readonly host: Host | undefined,
  ) {}

  poll(): unknown {
    return this.awaited ? this.awaited() : this.read();
  }

  close(): void {
    this.visit.close(this.host?.reason);
  }

  private read(): unknown {
    const index = this.index++;
    const answer = this.view.at(index, index < this.wanted ? this.wanted - index : Infinity, 1);
    if (!this.host || !isLater(answer)) return answer;
    const settle = (outcome: () => unknown): void => {
      this.awaited = () => {
        this.awaited = undefined;
        return outcome();
      };
      this.host?.wake();
    };
    this.awaited = () => PENDING;
    answer(
      (value) => settle(() => value),
      (error) =>
        settle(() => {
          throw error;
        }),
    );
    return PENDING;
  }
}

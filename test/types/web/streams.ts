import { AsyncEduction, Eduction, Reduction, Transducer } from 'eduction';
import { is } from '../core/is.js';

declare const numbers: ReadableStream<number>;
declare const texts: WritableStream<string>;

is<AsyncEduction<number>>()(AsyncEduction.from(numbers).withSignal(AbortSignal.timeout(1)));
is<Promise<number[]>>()(Reduction.toArray().from(numbers));
is<ReadableStream<string>>()(AsyncEduction.from(numbers).map(String).toReadableStream());
is<ReadableStream<string>>()(
  numbers.pipeThrough(Transducer.map((x: number) => `${x}`).toTransformStream()),
);
is<Promise<WritableStream<string>>>()(AsyncEduction.from(['a']).into(texts));
// @ts-expect-error: the stream takes strings
AsyncEduction.from(numbers).into(texts);
// @ts-expect-error: only an async run can wait for a stream
Eduction.of('a').into(texts);

using cursor = Eduction.of(1).cursor();
is<number>()(cursor.current);
using cached = Eduction.of(1).cache();
is<number[]>()(cached.toArray());

// Tasks and outcomes as text. JSON alone would lose Maps, BigInts, NaN and `undefined`.
//
// `v8.serialize` writes a typed array as its own bytes alone, where a thread gets its whole buffer.
// A bare `Serializer` does as threads do, and `v8.deserialize` reads both.
import { types } from 'node:util';
import { DefaultDeserializer, DefaultSerializer, Serializer } from 'node:v8';
import { unsendable } from '../parallel/cloneable.js';
import type { Outcome, Task } from '../parallel/task.js';

/** Elements are often views of one large buffer, which must not go to Redis with every chunk. */
const MAX_UNVIEWED_BYTES = 2 ** 20;

/** Node documents these two hooks, and its types leave them out. */
const WRITER = DefaultSerializer.prototype as unknown as { _writeHostObject(view: object): void };
const READER = DefaultDeserializer.prototype as unknown as { _readHostObject(): ArrayBufferView };

class ViewWriter extends DefaultSerializer {
  readonly views: ArrayBufferView[] = [];

  _writeHostObject(view: ArrayBufferView): void {
    WRITER._writeHostObject.call(this, view);
    this.views.push(view);
  }
}

/** A view that was written alone gets a buffer of its own, and not the whole message. */
class ViewReader extends DefaultDeserializer {
  _readHostObject(): ArrayBufferView {
    const view = READER._readHostObject.call(this);
    const own = view.buffer.slice(view.byteOffset, view.byteOffset + view.byteLength);
    return Buffer.isBuffer(view) ? Buffer.from(own) : Reflect.construct(view.constructor, [own]);
  }
}

function write(writer: Serializer, value: unknown): Buffer {
  writer.writeHeader();
  writer.writeValue(value);
  return writer.releaseBuffer();
}

function canSendBuffers(views: ArrayBufferView[], maxUnviewed: number): boolean {
  const buffers = [...new Set(views.map(({ buffer }) => buffer))];
  const bytes = (parts: { byteLength: number }[]): number =>
    parts.reduce((sum, { byteLength }) => sum + byteLength, 0);
  return !buffers.some(types.isSharedArrayBuffer) && bytes(buffers) - bytes(views) <= maxUnviewed;
}

function encode(method: string, what: string, value: unknown, maxUnviewed: number): string {
  try {
    const writer = new ViewWriter();
    const bytes = write(writer, value);
    const hasBuffers = writer.views.length > 0 && canSendBuffers(writer.views, maxUnviewed);
    return (hasBuffers ? write(new Serializer(), value) : bytes).toString('base64');
  } catch (cause) {
    throw unsendable(method, what, cause);
  }
}

export function encodeTask(method: string, task: Task): string {
  return encode(method, 'a chunk', task, MAX_UNVIEWED_BYTES);
}

export function encodeOutcome(method: string, outcome: Outcome): string {
  return encode(method, 'a partial state', outcome, Infinity);
}

export function decode<T>(text: string): T {
  const reader = new ViewReader(Buffer.from(text, 'base64'));
  reader.readHeader();
  return reader.readValue();
}

// The bytes of a file, a chunk at a time. The file is open only while the chunks are being read.

import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { isAnyArrayBuffer } from 'node:util/types';
import { badElement, ignore } from '../base/errors.js';
import type { OnProgress, Reading } from './options.js';

/** The text of a larger chunk would be too large for V8's young generation. */
const CHUNK = 64 * 1024;
/** Each read is a round trip to another thread, so one brings several chunks. */
const READ = 8 * CHUNK;

/** What a file or a stream gives. */
export type Chunk = Buffer | string;

export function toBuffer({ method }: Reading, chunk: unknown): Buffer {
  if (isAnyArrayBuffer(chunk)) return Buffer.from(chunk);
  if (!ArrayBuffer.isView(chunk)) throw badElement(method, 'bytes or text from the stream', chunk);
  return Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
}

/** Node names the path when it cannot open a file, but not when it cannot read one. */
function naming(path: string, error: unknown): unknown {
  const failed = error as NodeJS.ErrnoException | undefined;
  if (failed?.syscall !== 'read' || failed.path) return error;
  return Object.assign(failed, { path, message: `${failed.message} '${path}'` });
}

/** From `start` up to, but not including, `end`. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** A chunk is overwritten once the next has been asked for. */
export async function* readChunks(
  path: string,
  onProgress?: OnProgress,
  range?: ByteRange,
): AsyncGenerator<Buffer> {
  const file = await open(path);
  try {
    const stats = await file.stat();
    const totalBytes = stats.isFile() ? stats.size : undefined;
    const most = Math.min(READ, Math.max(CHUNK, stats.size));
    const buffers = [Buffer.allocUnsafe(most), Buffer.allocUnsafe(most)];
    const read = (offset: number): Promise<{ buffer: Buffer; bytesRead: number }> => {
      const length = range ? Math.min(most, range.end - range.start - offset) : most;
      const buffer = buffers.reverse()[0] as Buffer;
      const reading = file.read(buffer, 0, length, range ? range.start + offset : null);
      // A read that is under way when the run stops is never awaited.
      reading.catch(ignore);
      return reading;
    };
    let bytes = 0;
    for (let ahead: ReturnType<typeof read> | undefined; ; ) {
      const { buffer, bytesRead } = await (ahead ?? read(bytes));
      if (bytesRead === 0) return;
      // One buffer is filled while the other is worked on. A pipe might never give more.
      ahead = stats.isFile() ? read(bytes + bytesRead) : undefined;
      for (let start = 0; start < bytesRead; start += CHUNK) {
        const chunk = buffer.subarray(start, Math.min(start + CHUNK, bytesRead));
        bytes += chunk.length;
        onProgress?.({ bytes, totalBytes });
        yield chunk;
      }
    }
  } catch (error) {
    throw naming(path, error);
  } finally {
    await file.close();
  }
}

export function* readChunksSync(path: string, onProgress?: OnProgress): Generator<Buffer> {
  const file = openSync(path, 'r');
  try {
    const stats = fstatSync(file);
    for (let bytes = 0; ; ) {
      const buffer = Buffer.allocUnsafe(CHUNK);
      const bytesRead = readSync(file, buffer);
      if (bytesRead === 0) return;
      bytes += bytesRead;
      onProgress?.({ bytes, totalBytes: stats.isFile() ? stats.size : undefined });
      yield buffer.subarray(0, bytesRead);
    }
  } catch (error) {
    throw naming(path, error);
  } finally {
    closeSync(file);
  }
}

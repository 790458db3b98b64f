// What both ends of the queue agree on.
import type { ConnectionOptions } from 'bullmq';
import { checkOptions } from '../base/arguments.js';
import { badArgument, tooOld, typeError } from '../base/errors.js';
import { loadPeer, missingPeer } from '../base/peer.js';
import { hasMethod } from '../base/values.js';
import { checkConnection } from './connection.js';

/** Which queue to use. Both ends must give the same. */
export interface QueueOptions {
  /** The name of the BullMQ queue. */
  queue: string;
  /** What BullMQ takes as `connection`, such as `{ host, port }`, or a `redis:` or `rediss:` URL. */
  connection: object;
  /** What all keys in Redis start with, as in BullMQ. The default is `'bull'`. */
  prefix?: string;
}

/** The values of `format` that a worker reads. It refuses any other. */
export const FORMATS: readonly unknown[] = [1, 2];

/** A job is named after its fold. It holds a task and, once that is done, the outcome instead. */
export interface JobData {
  format: number;
  task?: string;
  outcome?: string;
}

type Settings = { connection: ConnectionOptions; prefix: string };

export function checkQueue(method: string, options: unknown): [string, Settings] {
  const {
    queue,
    connection,
    prefix = 'bull',
  } = checkOptions(method, options, 'queue', 'connection', 'prefix');
  if (typeof queue !== 'string' || queue === '')
    throw badArgument(method, 'a name as queue', queue);
  if (typeof prefix !== 'string' || prefix === '')
    throw badArgument(method, 'a string as prefix', prefix);
  return [queue, { connection: checkConnection(method, connection), prefix }];
}

export function unreachable(method: string, cause: unknown): Error {
  const { name, message, code } = (cause ?? { message: 'no answer' }) as NodeJS.ErrnoException;
  // BullMQ 6 loads ioredis only if it is given no client, and its error has no code.
  if (/could not load .*'ioredis'/.test(message)) return missingPeer(method, 'ioredis', cause);
  const text =
    name === 'ReplyError'
      ? `Redis refuses the work: ${message}`
      : `Redis cannot be reached (${message || code}). Check the option connection.`;
  return typeError('UNREACHABLE', method, text, { cause });
}

export async function loadBullmq(method: string): Promise<typeof import('bullmq')> {
  const bullmq = await loadPeer(method, 'bullmq ioredis', () => import('bullmq'));
  // It exports no version number. A release that has this method can also close by force.
  if (!hasMethod(bullmq.Queue.prototype, 'removeDeduplicationKey'))
    throw tooOld(method, 'bullmq', '5.20');
  return bullmq;
}

// The connection to Redis: what a user may give for it, and where BullMQ keeps it.
import type { ConnectionOptions, QueueBase } from 'bullmq';
import { badArgument, typeError } from '../base/errors.js';
import { isObject, isRecord } from '../base/values.js';

/** BullMQ would wait up to 20 seconds, and a worker that is away so long counts as gone. */
const retryStrategy = (times: number): number => Math.min(100 * times, 1000);

function credential(method: string, encoded: string): string | undefined {
  try {
    return decodeURIComponent(encoded) || undefined;
  } catch {
    const text = "the URL's user or password is not percent-encoded. Write a % as %25.";
    throw typeError('BAD_ARGUMENT', method, text);
  }
}

/** BullMQ would take a URL for an empty object of options, and dial the default port. */
function optionsOf(method: string, url: URL): object {
  const db = url.pathname.slice(1);
  // A bare # in a password turns the user into the host, and the host into a fragment.
  const hasExtras = url.search !== '' || url.hash.includes('@');
  if (!/^rediss?:$/.test(url.protocol) || !/^\d*$/.test(db) || hasExtras) {
    // It may hold a password, and so is not shown.
    const text = 'expected a URL such as redis://user:password@host:6379/0, with no query.';
    throw typeError('BAD_ARGUMENT', method, text);
  }
  return {
    host: url.hostname.replace(/^\[|\]$/g, ''),
    port: Number(url.port || 6379),
    username: credential(method, url.username),
    password: credential(method, url.password),
    db: Number(db),
    tls: url.protocol === 'rediss:' ? {} : undefined,
  };
}

export function checkConnection(method: string, given: unknown): ConnectionOptions {
  if (!isObject(given)) throw badArgument(method, 'a connection, such as { host, port }', given);
  const connection = given instanceof URL ? optionsOf(method, given) : given;
  if (Object(connection).keyPrefix || Object(connection).options?.keyPrefix) {
    const text = "BullMQ cannot work with a connection's keyPrefix. Use the option prefix.";
    throw typeError('BAD_ARGUMENT', method, text);
  }
  return (isRecord(connection) ? { retryStrategy, ...connection } : connection) as never;
}

export interface Client {
  readonly status: string;
  readonly options?: { readonly db?: number };
  get(key: string): Promise<string | null>;
  del(key: string): Promise<number>;
  lrange(key: string, start: number, end: number): Promise<string[]>;
}

interface Link {
  readonly client: Promise<Client>;
  close(force: boolean): Promise<void>;
}

/** BullMQ 6 has a backend where BullMQ 5 has the connection itself. */
export function linkOf(end: Pick<QueueBase, 'name'>): Link {
  return Object(end).getBackend?.() ?? Object(end).connection;
}

/** ioredis only reports that Redis has refused the database, and goes on in database 0. */
export function isRefusedDatabase(error: unknown): boolean {
  return Object(error).name === 'ReplyError' && Object(error).command?.name === 'select';
}

/** Every worker renews this key when it looks for stalled jobs, once in each `lockDuration`. */
export const HEARTBEAT = 'stalled-check';

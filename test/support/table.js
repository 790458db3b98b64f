import { AsyncEduction, Eduction } from 'eduction';

/**
 * Rows behind a server, which notes each request as text. `cap` is the most rows that it gives.
 * `paged` is synchronous, and `pagedAsync` is not.
 */
export function server(
  rows,
  { pageSize = 100, cap = Infinity, counts = true, numbered = false } = {},
) {
  const requests = [];
  const slice = (offset, limit) => rows.slice(offset, offset + Math.min(limit, cap));
  const functions = (answer) => ({
    pageSize,
    ...(numbered
      ? { page: (i) => requests.push(`page ${i}`) && answer(slice(i * pageSize, pageSize)) }
      : {
          read: (offset, limit) =>
            requests.push(`${offset}+${limit}`) && answer(slice(offset, limit)),
        }),
    count: counts ? () => requests.push('count') && answer(rows.length) : undefined,
  });
  return {
    requests,
    paged: Eduction.paged(functions((answer) => answer)),
    pagedAsync: AsyncEduction.paged(functions((answer) => Promise.resolve(answer))),
  };
}

/** A table whose requests stay open until the test answers them. */
export function slowServer(options) {
  const calls = [];
  const ask = (...args) =>
    new Promise((resolve, reject) =>
      calls.push({ args: args.slice(0, -1), ...args.at(-1), resolve, reject }),
    );
  return { calls, paged: AsyncEduction.paged({ pageSize: 3, read: ask, count: ask, ...options }) };
}

export const numbers = (length) => Array.from({ length }, (_, i) => i);

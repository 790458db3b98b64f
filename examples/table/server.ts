// Serves the page and the flights on the loopback address:
//   GET /flights?column=delay&direction=descending&offset=0&limit=100
//   GET /flights/count
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { bundlePage, type Content } from './bundle.js';
import { PAGE_SIZE } from './columns.js';
import { BadQuery, type Database } from './database.js';

const json = (value: unknown) => ({ type: 'application/json', body: JSON.stringify(value) });
const text = (body: string) => ({ type: 'text/plain', body });

function wholeNumber(query: URLSearchParams, name: string, least: number, most: number): number {
  const given = query.get(name);
  const n = /^\d+$/.test(given ?? '') ? Number(given) : Number.NaN;
  if (n >= least && n <= most) return n;
  throw new BadQuery(name, `a whole number from ${least} to ${most}`, given);
}

/** With port 0, the system picks a free one. */
export async function startServer(database: Database, port = 0) {
  const files = await bundlePage();

  function contentAt(url: string): Content | undefined {
    const [path] = url.split('?');
    if (path === '/flights/count') return json(database.count());
    if (path !== '/flights') return files.get(path);
    const query = new URLSearchParams(url.slice(path.length));
    const order = { column: query.get('column'), direction: query.get('direction') };
    const offset = wholeNumber(query, 'offset', 0, Number.MAX_SAFE_INTEGER);
    return json(database.rows(order, offset, wholeNumber(query, 'limit', 1, PAGE_SIZE)));
  }

  const server = createServer(({ method, url = '/' }, response) => {
    const send = (status: number, { type, body }: Content) =>
      response
        .writeHead(status, {
          Allow: 'GET',
          'Cache-Control': 'no-store',
          'Content-Security-Policy': "default-src 'self'; img-src data:",
          'Content-Type': `${type}; charset=utf-8`,
          'X-Content-Type-Options': 'nosniff',
        })
        .end(body);
    if (method !== 'GET') return send(405, text('Only GET is served.'));
    try {
      const content = contentAt(url);
      return content ? send(200, content) : send(404, text('There is nothing at this path.'));
    } catch (error) {
      if (error instanceof BadQuery) return send(400, text(error.message));
      console.error(error);
      return send(500, text('The query failed.'));
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const bound = server.address() as AddressInfo;
  return {
    base: `http://${bound.address}:${bound.port}`,
    close: () => server.close().closeAllConnections(),
  };
}

// examples/table: its server, and its page in Chromium.
import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { dataset } from '../../examples/data.ts';
import { openDatabase } from '../../examples/table/database.ts';
import { startServer } from '../../examples/table/server.ts';
import { launchChromium } from '../support/browser.js';
import { MANIFEST } from '../support/project.js';
import { freePort, host, start, stopAll } from '../support/servers.js';

const pad = (n) => String(n).padStart(2, '0');
const FLIGHTS = JSON.parse(readFileSync(dataset('flights-200k.json'), 'utf8')).map(
  ({ time, distance, delay }, index) => {
    const departs = `${pad(Math.floor(time))}:${pad(Math.round(time * 60) % 60)}`;
    return { id: index + 1, departs, distance, delay };
  },
);

function sorted(column, direction = 'ascending') {
  const flights = FLIGHTS.toSorted((a, b) => (a[column] > b[column]) - (a[column] < b[column]));
  return direction === 'ascending' ? flights : flights.reverse();
}

let base;
let browser;

beforeAll(async () => {
  const port = await freePort();
  base = `http://${host}:${port}`;
  // What the npm script runs, but in one process, so that it can be stopped.
  const [, main] = MANIFEST.scripts.table.match(/^tsx (\S+)$/);
  await start(process.execPath, ['--import', 'tsx', main], `${base}/`, { PORT: port });
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  stopAll();
});

describe('the server', () => {
  const GOOD = { column: 'id', direction: 'ascending', offset: 0, limit: 100 };
  const ask = (query) => fetch(`${base}/flights?${new URLSearchParams({ ...GOOD, ...query })}`);

  test.each(['id', 'departs', 'distance', 'delay'])('orders by %s, then by id', async (column) => {
    for (const direction of ['ascending', 'descending']) {
      const flights = sorted(column, direction);
      for (const offset of [0, 99_950, 199_950, 200_000, Number.MAX_SAFE_INTEGER]) {
        const rows = await (await ask({ column, direction, offset })).json();
        expect(rows).toEqual(flights.slice(offset, offset + 100));
      }
    }
  });

  test.each([
    ...['', 'DELAY', 'rowid', 'constructor', 'id; DROP TABLE flights'].map((v) => ['column', v]),
    ...['', 'DESC', 'ascending, 1'].map((v) => ['direction', v]),
    ...['', '-1', '1.5', '1e3', ' 1', '9007199254740992'].map((v) => ['offset', v]),
    ...['0', '101', '-1', 'all'].map((v) => ['limit', v]),
  ])('refuses %s=%s', async (name, value) => {
    const response = await ask({ [name]: value });
    expect(response.status).toBe(400);
    expect(await response.text()).toMatch(new RegExp(`^${name} must be .*, but was "${value}"`));
  });

  test.each([
    ['GET', '/flights', 400],
    ['GET', '/server.ts', 404],
    ['GET', '//', 404],
    ['POST', '/flights/count', 405],
  ])('answers %s %s with %i', async (method, path, status) =>
    expect((await fetch(base + path, { method })).status).toBe(status),
  );
});

describe('the page', () => {
  const ROWS = /\/flights\?/;
  const until = (read) => expect.poll(read, { timeout: 30_000 });
  let page;
  /** The requests for rows. */
  let requests;
  let aborted;
  let problems;

  async function open({ at = base, before } = {}) {
    page = await browser.newPage({ viewport: { width: 880, height: 600 } });
    [requests, aborted, problems] = [[], [], []];
    page.on('request', (request) => {
      if (ROWS.test(request.url())) requests.push(request.url());
      if (!request.url().startsWith(`${at}/`)) problems.push(request.url());
    });
    page.on('requestfailed', (request) => aborted.push(request.url()));
    page.on('pageerror', (error) => problems.push(error));
    page.on('console', (message) => {
      if (!message.text().startsWith('Failed to load resource')) problems.push(message.text());
    });
    await before?.();
    await page.goto(at);
  }

  afterEach(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });

  /** The text of the rows that lie wholly between the header and the bottom edge. */
  const visible = () =>
    page.getByRole('region').evaluate((scroller) => {
      const top = scroller.querySelector('thead').getBoundingClientRect().bottom;
      const { bottom } = scroller.getBoundingClientRect();
      return [...scroller.querySelectorAll('tbody [aria-rowindex]')]
        .filter((row) => row.getBoundingClientRect().top >= top - 1)
        .filter((row) => row.getBoundingClientRect().bottom <= bottom)
        .map((row) => [...row.cells].map((cell) => cell.textContent));
    });

  const cells = (flights, index) =>
    [index + 1, ...Object.values(flights[index])].map((value) => value.toLocaleString('en'));

  async function shows(flights, index) {
    const expected = Array.from({ length: 10 }, (_, i) => cells(flights, index + i));
    await until(async () => (await visible()).slice(0, 10)).toEqual(expected);
    await until(status).not.toBe('Loading…');
  }

  async function enter(label, value) {
    await page.locator('form button:enabled').first().waitFor();
    await page.getByLabel(label).fill(String(value));
    await page.getByLabel(label).press('Enter');
  }

  const status = () => page.getByRole('status').textContent();
  const press = (name) => page.getByRole('button', { name }).click();
  const scrollTo = (index) =>
    page.getByRole('region').evaluate((scroller, top) => scroller.scrollTo({ top }), index * 32);
  const fail = (url) => page.route(url, (route) => route.fulfill({ status: 503, body: 'Busy.' }));

  /** Keeps requests waiting, until the function that it gives is called. */
  async function hold(url) {
    let release;
    const released = new Promise((resolve) => {
      release = resolve;
    });
    await page.route(url, (route) => released.then(() => route.continue()));
    return release;
  }

  test('a jump to row 150,000 takes at most 3 requests, and scrolling back takes none', async () => {
    await open();
    await shows(FLIGHTS, 0);
    expect(requests).toHaveLength(1);
    await enter('Go to row', 150_000);
    await shows(FLIGHTS, 149_999);
    expect(requests.length).toBeLessThanOrEqual(3);
    expect(await page.locator('[aria-current] th').textContent()).toBe('150,000');
    expect(await page.locator('tr').count()).toBeLessThan(60);

    requests.length = 0;
    for (const index of [0, 40, 149_980]) {
      await scrollTo(index);
      await shows(FLIGHTS, index);
    }
    expect(requests).toEqual([]);
  });

  test('scrolling on fetches each page once', async () => {
    await open();
    await shows(FLIGHTS, 0);
    await page.getByRole('region').hover();
    for (let index = 45; index <= 315; index += 45) {
      await page.mouse.wheel(0, 45 * 32);
      await shows(FLIGHTS, index);
    }
    expect(requests.map((url) => url.split('offset=')[1])).toEqual(['0', '100', '200', '300']);
  });

  test('a header sorts, and then turns the order', async () => {
    await open();
    await enter('Go to row', 5_000);
    await shows(FLIGHTS, 4_999);
    for (const direction of ['ascending', 'descending']) {
      requests.length = 0;
      await press('Delay');
      await shows(sorted('delay', direction), 0);
      expect(requests).toHaveLength(1);
      expect(await page.locator(`[aria-sort=${direction}]`).textContent()).toBe('Delay (min)');
      await enter('Go to row', 99_996);
      await shows(sorted('delay', direction), 99_995);
    }
  });

  test.each([
    ['distance', 'ascending', 1000, (f) => f.distance >= 1000],
    ['distance', 'ascending', -5, () => true],
    ['delay', 'ascending', 0, (f) => f.delay >= 0],
    ['delay', 'descending', -10, (f) => f.delay <= -10],
    ['departs', 'ascending', '17:30', (f) => f.departs >= '17:30'],
  ])('by %s, %s, it finds %s', async (column, direction, value, predicate) => {
    const flights = sorted(column, direction);
    const title = column.slice(0, 5);
    await open();
    await press(title);
    if (direction === 'descending') await press(title);
    await shows(flights, 0);
    requests.length = 0;
    await enter(`Find by ${title}`, value);
    const index = flights.findIndex(predicate);
    await until(status).toBe(`Jumped to row ${(index + 1).toLocaleString('en')}.`);
    await shows(flights, index);
    expect(requests.length).toBeLessThanOrEqual(14);
  });

  test('a value or a row past the end moves nothing', async () => {
    await open();
    await enter('Find by flight', 200_001);
    await until(status).toBe('No flight reaches 200,001.');
    for (const row of [200_001, 0, 1.5]) await enter('Go to row', row);
    expect(await status()).toBe('No flight reaches 200,001.');
    await shows(FLIGHTS, 0);
  });

  test('the keyboard sorts, and reaches both ends', async () => {
    await open();
    await shows(FLIGHTS, 0);
    for (let i = 0; i < 5; i++) await page.keyboard.press('Tab');
    await page.keyboard.press('End');
    await until(async () => (await visible()).at(-1)).toEqual(cells(FLIGHTS, 199_999));
    await page.keyboard.press('Home');
    await shows(FLIGHTS, 0);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await shows(sorted('id', 'descending'), 0);
  });

  test('it shows that it is loading, and aborts what has left the view', async () => {
    await open();
    await shows(FLIGHTS, 0);
    const release = await hold(ROWS);
    await enter('Go to row', 50_050);
    await until(() => requests.length).toBe(2);
    expect(await status()).toBe('Loading…');
    expect((await visible())[0]).toEqual(['50,050', '', '', '', '']);
    await enter('Go to row', 70_050);
    await until(() => aborted).toEqual([requests[1]]);
    release();
    await shows(FLIGHTS, 70_049);
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  test('a sort aborts the rows and the search of the old order', async () => {
    await open();
    await shows(FLIGHTS, 0);
    const release = await hold(ROWS);
    await scrollTo(550);
    await enter('Find by flight', 123_456);
    await until(() => requests.length).toBe(3);
    await press('Distance');
    await until(() => aborted.toSorted()).toEqual(requests.slice(1, 3).sort());
    release();
    await shows(sorted('distance'), 0);
    expect(await status()).toBe('');
  });

  test.each([
    ['the count', /\/count/],
    ['the rows', ROWS],
  ])('a failure of %s is shown, and can be retried', async (_, url) => {
    await open({ before: () => fail(url) });
    const alert = page.getByRole('alert');
    expect(await alert.textContent()).toContain('503: Busy.');
    await press('Retry');
    expect(await alert.textContent()).toContain('503: Busy.');
    await page.unrouteAll();
    await press('Retry');
    await shows(FLIGHTS, 0);
    expect(await alert.count()).toBe(0);
  });

  test('a search that loses its connection can be retried', async () => {
    await open();
    await shows(FLIGHTS, 0);
    await page.route(/offset=150000/, (route) => route.abort());
    await enter('Find by flight', 160_000);
    await page.getByRole('alert').waitFor();
    await page.unrouteAll();
    await press('Retry');
    await shows(FLIGHTS, 159_999);
  });

  test('markup in a row stays text', async () => {
    const departs = '<img src="x" onerror="console.log(1)"><b>{{ 1 + 1 }}</b> &amp;';
    const database = await openDatabase([{ id: 1, departs, distance: 2, delay: 3 }]);
    const server = await startServer(database);
    onTestFinished(() => {
      server.close();
      database.close();
    });
    await open({ at: server.base });
    await until(visible).toEqual([['1', '1', departs, '2', '3']]);
    expect(await page.locator('td *').count()).toBe(0);
  });
});

import { AsyncEduction, Channel, Eduction, Transducer } from 'eduction';
import { expect, test } from 'vitest';
import { fail, settle } from '../support/sources.js';

const drain = (channel) => AsyncEduction.from(channel).toArray();

test.each([0, 1, 2])('put waits while %i elements do', async (capacity) => {
  const channel = new Channel({ capacity });
  const accepted = [];
  for (const x of [1, 2, 3, 4]) channel.put(x).then(() => accepted.push(x));
  await settle();
  expect(accepted).toHaveLength(capacity);
  const iterator = channel[Symbol.asyncIterator]();
  expect((await iterator.next()).value).toBe(1);
  await settle();
  expect(accepted).toHaveLength(capacity + 1);
  channel.close();
  expect([await channel.put(5), await drain(channel)]).toEqual([false, [2, 3, 4]]);
});

test('a waiting reader is woken, and each element goes to one reader', async () => {
  const channel = new Channel({ capacity: 0 });
  const readers = [drain(channel), drain(channel)];
  for (const x of [1, 2, 3, 4]) await channel.put(x);
  channel.close();
  expect((await Promise.all(readers)).flat().sort()).toEqual([1, 2, 3, 4]);
});

test('a stop of the transducer flushes it and closes the channel', async () => {
  const channel = new Channel({ transducer: Transducer.take(3).chunk(2) });
  expect(await Promise.all([1, 2, 3, 4].map((x) => channel.put(x)))).toEqual([
    true,
    true,
    true,
    false,
  ]);
  expect(await drain(channel)).toEqual([[1, 2], [3]]);
});

test('an endless expansion fills only the buffer', async () => {
  const channel = new Channel({ transducer: Transducer.flatMap(() => Eduction.range(Infinity)) });
  await channel.put(0);
  expect(await AsyncEduction.from(channel).take(20).last()).toBe(19);
});

test.each([
  ['fail', Transducer.identity(), (channel) => channel.fail('boom')],
  [
    'an error in the transducer',
    Transducer.map((x) => (x > 1 ? fail('boom')() : x)),
    (channel) => channel.put(2),
  ],
])('%s reaches the reader after the buffer', async (_, transducer, breakIt) => {
  const channel = new Channel({ transducer });
  const seen = [];
  await channel.put(1);
  breakIt(channel);
  await expect(AsyncEduction.from(channel).forEach((x) => seen.push(x))).rejects.toBe('boom');
  expect([seen, await channel.put(3)]).toEqual([[1], false]);
});

test('a reader that leaves releases the producers, and the channel is spent', async () => {
  const channel = new Channel({ capacity: 0 });
  const puts = [1, 2].map((x) => channel.put(x));
  expect([await AsyncEduction.from(channel).first(), await Promise.all(puts)]).toEqual([
    1,
    [true, false],
  ]);
  await expect(drain(channel)).rejects.toMatchObject({ code: 'EDUCTION_SPENT_SOURCE' });
});

test('a reader may put into its own channel', async () => {
  const channel = new Channel();
  channel.put(1);
  const e = AsyncEduction.from(channel).tap((x) => (x < 3 ? channel.put(x + 1) : channel.close()));
  expect(await e.toArray()).toEqual([1, 2, 3]);
  await expect(e.count()).rejects.toMatchObject({ code: 'EDUCTION_SPENT_SOURCE' });
});

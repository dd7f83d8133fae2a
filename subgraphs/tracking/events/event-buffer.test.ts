import { createEventBuffer, MAX_WAITING_CHARACTERS } from './event-buffer.ts';

const caller = { subject: 'jo', channel: { id: 'web' } };
const event = (searchTerm) => ({ type: 'search', searchTerm });

function bufferWith(write) {
  const batches = [];
  const warnings = [];
  const record = (rows) => write(batches.push(rows.map((row) => JSON.parse(row).searchTerm)));
  const buffer = createEventBuffer(record, { warn: (_, message) => warnings.push(message) });
  return { buffer, batches, warnings };
}

test('what waits is written as one batch, and not for a reader who has nothing in it', async () => {
  const { buffer, batches } = bufferWith(async () => {});
  buffer.add(caller, [event('a')]);
  await buffer.flushFor('someone else');
  buffer.add(caller, [event('b')]);
  await buffer.flushFor('jo');
  expect(batches).toEqual([['a', 'b']]);
});

test('a stalled write fills the buffer only to its limit, and it recovers from the failure', async () => {
  let fail;
  const stalled = new Promise((_resolve, reject) => (fail = reject));
  const { buffer, batches, warnings } = bufferWith(async (count) => count === 1 && stalled);
  buffer.add(caller, [event('lost')]);
  void buffer.flush();
  await Promise.resolve();

  const large = event('x'.repeat(MAX_WAITING_CHARACTERS * 0.4));
  expect([1, 2, 3].map(() => buffer.add(caller, [large]))).toEqual([true, true, false]);
  fail(new Error('down'));
  await buffer.flush();
  expect(batches.map((batch) => batch.length)).toEqual([1, 2]);
  expect(warnings).toEqual(['dropped tracking events', 'the tracking buffer was full']);
});

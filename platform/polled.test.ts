import { jest } from '@jest/globals';
import { polled } from './polled.ts';

let now = 0;
beforeAll(() => jest.spyOn(performance, 'now').mockImplementation(() => now));
afterAll(() => jest.restoreAllMocks());

test('it loads once a second, however often it is asked', async () => {
  let loads = 0;
  const read = polled(async () => ++loads);
  expect([...(await Promise.all([read(), read()])), await read()]).toEqual([1, 1, 1]);
  now += 1000;
  expect(await read()).toBe(2);
});

test('a failure or a hang gives the last value, once there is one', async () => {
  const load = jest.fn().mockRejectedValueOnce(new Error('away')).mockResolvedValueOnce('known');
  const read = polled(load);
  await expect(read()).rejects.toThrow('away');
  expect(await read()).toBe('known');
  for (const trouble of [() => Promise.reject(new Error('away')), () => new Promise(() => {})]) {
    now += 1000;
    load.mockImplementationOnce(trouble);
    expect(await read()).toBe('known');
  }
  expect(load).toHaveBeenCalledTimes(4);
});

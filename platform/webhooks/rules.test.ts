import { pauseAfter } from './backoff.ts';
import { topics } from './topics.ts';
import { requireHttps, secretOf, webhooksFile } from './webhooks-file.ts';

const entry = {
  id: 'erp',
  url: 'https://erp.example/',
  events: ['order.placed'],
  secretFrom: 'KEY',
};

test('ten pauses last about a day, and then there is none', () => {
  const pauses = Array.from({ length: 10 }, (_, index) => pauseAfter(index + 1, 0.5));
  expect(pauses.reduce((sum, pause) => sum + pause) / 3600).toBeCloseTo(24, 0);
  expect(pauseAfter(11)).toBeUndefined();
});

test('many items are split over deliveries, and none make none', () => {
  const items = Array.from({ length: 1001 }, (_, stock) => ({ itemId: `item-${stock}`, stock }));
  const payloads = topics['stock.changed'].payloads({ items });
  expect(payloads.map((data) => data.items.length)).toEqual([500, 500, 1]);
  expect(payloads.flatMap((data) => data.items)).toEqual(items);
  expect(topics['stock.changed'].payloads({ items: [] })).toEqual([]);
});

test.each([
  [[{ ...entry, url: 'ftp://erp.example/' }], 'http:// or https://'],
  [[{ ...entry, url: 'https://me:secret@erp.example/' }], 'user name'],
  [[{ ...entry, events: ['order.lost'] }], 'order.placed'],
  [[entry, entry], 'used twice'],
])('the file refuses %j', (content, cause) => {
  expect(webhooksFile.safeParse(content).error.issues[0].message).toContain(cause);
});

test('production needs https, except on loopback', () => {
  const check = (url) => () => requireHttps({ ...entry, url });
  expect(check('https://erp.example/')).not.toThrow();
  expect(check('http://127.0.0.1:9000/')).not.toThrow();
  expect(check('http://127.0.0.1.example/')).toThrow('must be https://');
});

test.each([undefined, 'a'.repeat(44), 'whsec_c2hvcnQ=', `whsec_${'?'.repeat(44)}`])(
  'the secret %j is refused',
  (KEY) => expect(() => secretOf(entry, { KEY })).toThrow('Set KEY to the secret'),
);

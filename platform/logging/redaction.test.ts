import fc from 'fast-check';
import { redactLine } from './redaction.ts';

const redact = (text) => JSON.parse(redactLine(JSON.stringify({ text }))).text;

test.each([
  ['mail to kim@example.com failed', 'mail to [REDACTED] failed'],
  ['/unsubscribe/kim%40example.com', '/unsubscribe/[REDACTED]'],
  ['first\njürgen@müller.example', 'first\n[REDACTED]'],
  ['Bearer eyJhbGciOiJub25lIn0.eyJzdWIiOiJ4In0.c2ln', 'Bearer [REDACTED]'],
  ['postgres://shop:hunter2@db/shop', 'postgres://[REDACTED]@db/shop'],
  ['at node_modules/@apollo/server/index.js', 'at node_modules/@apollo/server/index.js'],
])('redacts %j', (text, expected) => {
  expect(redact(text)).toBe(expected);
});

test('a redacted line is still JSON, whatever surrounds the address', () => {
  const noise = fc.string({ unit: 'binary-ascii' });
  fc.assert(
    fc.property(noise, noise, (before, after) => {
      expect(redact(`${before}kim@example.com ${after}`)).not.toContain('kim@example.com');
    }),
    { seed: 1 },
  );
});

import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { mailsTo } from '../support/mail.ts';
import { eventually } from '../support/processes.ts';
import { startShop } from '../support/shop.ts';

const password = 'mail-secret';
const received = [];
let attempts = 0;

const smtp = new SMTPServer({
  disabledCommands: ['STARTTLS'],
  disableReverseLookup: true,
  onAuth: (login, _session, done) =>
    login.password === password ? done(null, { user: login.username }) : done(new Error('No')),
  onRcptTo({ address }, _session, done) {
    if (++attempts > 1) return done();
    done(Object.assign(new Error(`<${address}> is greylisted`), { responseCode: 451 }));
  },
  async onData(stream, { user, envelope }, done) {
    const to = envelope.rcptTo.map(({ address }) => address);
    received.push({ user, to, raw: await text(stream) });
    done();
  },
});

let shop;
beforeAll(async () => {
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  const SMTP_URL = `smtp://shop:${password}@127.0.0.1:${smtp.server.address().port}`;
  shop = await startShop({ env: { SMTP_URL } });
});
afterAll(async () => {
  await shop?.dispose();
  await new Promise((resolve) => smtp.close(resolve));
});

test('a mail that the SMTP server refuses at first arrives on the next try', async () => {
  const { browser, email } = await shop.customer();
  await browser.fillIn('/login/forgot', { email });
  await eventually(() => expect(received).toMatchObject([{ user: 'shop', to: [email] }]));
  expect(attempts).toBe(2);
  expect(mailsTo(shop, email)).toEqual([]);

  const [, token] = /token=3D([\w-]+)/.exec(received[0].raw.replaceAll('=\r\n', ''));
  expect((await browser.open(`/login/reset?token=${token}`)).status).toBe(200);
  expect(shop.server.stdout).toContain('is greylisted');
  for (const secret of [email, password, token]) expect(shop.server.stdout).not.toContain(secret);
});

import { cleanUrl, looksPersonal, truncateIp } from './anonymize.ts';

test.each([
  ['203.0.113.77', '203.0.113.0'],
  ['2001:db8:12:3456::1', '2001:db8:12::'],
  ['::ffff:203.0.113.77', '203.0.113.0'],
  ['203.0.113.77, 10.0.0.1', undefined],
  ['12345', undefined],
  ['', undefined],
])('the address "%s" becomes %s', (ip, kept) => expect(truncateIp(ip)).toBe(kept));

test.each([
  ['/shirts?token=abc&utm_source=mail#me', '/shirts?utm_source=mail'],
  ['https://jo:secret@news.example/a?q=jo', 'https://news.example/a'],
  ['/unsubscribe/jo%40example.com/done;jsessionid=1', '/unsubscribe/-/done'],
  ['/?utm_content=jo@example.com', '/'],
  ['android-app://com.example.mail/', 'android-app://com.example.mail/'],
  ['mailto:jo@example.com', undefined],
  ['http://', undefined],
])('the URL %s becomes %s', (url, kept) => expect(cleanUrl(url)).toBe(kept));

test.each([
  ['jo@example.com', true],
  ['4111 1111 1111 1111', true],
  ['+49 (40) 123-456', true],
  ['jeans 32/34', false],
  ['regal 120 x 200', false],
])('"%s" looks personal: %s', (term, personal) => expect(looksPersonal(term)).toBe(personal));

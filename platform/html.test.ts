import { html } from './html.ts';

test('text stays text, and nested markup stays markup', () => {
  const typed = `"><script>'&`;
  const page = html`<p title="${typed}">${[html`<b>${typed}</b>`, false, null, 0]}</p>`;
  const escaped = '&#34;&#62;&#60;script&#62;&#39;&#38;';
  expect(String(page)).toBe(`<p title="${escaped}"><b>${escaped}</b>0</p>`);
});

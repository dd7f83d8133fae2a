import { htmlToText, safeHtml } from './html.ts';

test.each([
  ['<p onclick="x()" style="color:red">a</p><script>x()</script>', '<p>a</p>'],
  ['<style>p{}</style><iframe src="https://a.example"></iframe>b', 'b'],
  ['<a href=" jAva&#115;cript:x()">a</a>', '<a>a</a>'],
  ['<img src="data:text/html,x" onerror="x()">', '<img />'],
  ['<a href="/help"><b>a', '<a href="/help"><b>a</b></a>'],
])('sanitising %s', (html, safe) => {
  expect(safeHtml(html)).toBe(safe);
});

test.each([
  ['<h2>A</h2>\n<p>b\n c<br>d</p>', 'A\n\nb c\nd'],
  ['a<ul> <li>b</li> <li>c</li></ul>', 'a\n\n- b\n- c'],
  ['<table><tr><th>a</th><td>1</td></tr><tr><th>b</th><td>2</td></tr></table>', 'a 1\nb 2'],
  ['Gr&ouml;&szlig;e &quot;M&quot; &amp;lt; 3 < 4<script>x()</script>', 'Größe "M" &lt; 3 < 4'],
  ['<a title="a>b">un</a><b>broken</b>', 'unbroken'],
  ['', ''],
])('the plain text of %j', (html, text) => {
  expect(htmlToText(html)).toBe(text);
});

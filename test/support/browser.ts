const unescapeHtml = (text) =>
  text.replace(/&#(\d+);/g, (_entity, code) => String.fromCodePoint(Number(code)));

function attributesOf(tag) {
  const pairs = [...tag.matchAll(/\s([\w-]+)(?:="([^"]*)")?/g)];
  return Object.fromEntries(pairs.map(([, name, value = '']) => [name, unescapeHtml(value)]));
}

async function pageOf(response, url) {
  const html = await response.text();
  const tags = (name) => (html.match(new RegExp(`<${name}\\s[^>]*>`, 'g')) ?? []).map(attributesOf);
  const text = html.replace(/<style>.*?<\/style>|<[^>]*>/gs, ' ').replace(/\s+/g, ' ');
  const { status, headers } = response;
  return { url, status, headers, html, tags, text: unescapeHtml(text).trim() };
}

/**
 * A browser made of `fetch`: it keeps cookies, fills in forms and follows redirects within
 * `origin`. A redirect to anywhere else is not followed, and becomes the page's `url`.
 */
export function createBrowser(origin, headers = {}) {
  const cookies = new Map();

  function keepCookies(response) {
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      const path = /; path=([^;]*)/i.exec(line)?.[1] ?? '/';
      const expired = Date.parse(/; expires=([^;]*)/i.exec(line)?.[1]) < Date.now();
      if (value === '' || expired) cookies.delete(`${name} ${path}`);
      else cookies.set(`${name} ${path}`, { name, value, path });
    }
  }

  /** Returns `{ url, status, headers, html, text, tags(name) }`. With `fields`, it posts them. */
  async function open(address, fields, { follow = true } = {}) {
    const url = new URL(address, origin);
    const cookie = [...cookies.values()]
      .filter(({ path }) => url.pathname.startsWith(path))
      .map(({ name, value }) => `${name}=${value}`)
      .join('; ');
    const response = await fetch(url, {
      redirect: 'manual',
      headers: { accept: 'text/html', cookie, ...headers },
      ...(fields && { method: 'POST', body: new URLSearchParams(fields) }),
    });
    keepCookies(response);
    const location = response.headers.get('location');
    const page = await pageOf(response, new URL(location ?? url, url));
    return follow && location && page.url.origin === url.origin ? open(page.url) : page;
  }

  /** Sends the page's form with its hidden inputs and `fields`. */
  function submit(page, fields = {}, options = {}) {
    const [form] = page.tags('form');
    if (!form) throw new Error(`No form at ${page.url}: ${page.text}`);
    const hidden = page.tags('input').filter(({ type }) => type === 'hidden');
    const values = Object.fromEntries(hidden.map(({ name, value }) => [name, value]));
    return open(new URL(form.action, page.url), { ...values, ...fields }, options);
  }

  const fillIn = async (address, fields) => submit(await open(address), fields);

  return {
    cookies,
    open,
    submit,
    fillIn,
    signIn: ({ email, password }) => fillIn('/login', { email, password }),
    /** `person` has `firstname`, `lastname`, `email` and `password`. */
    register: (person) => fillIn('/login/register', person),
  };
}

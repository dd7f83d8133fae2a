import { customerToken } from './customer.js';
import { guestToken } from './guest.js';
import { config, element, notify } from './page.js';
import { withSampleVariables } from './sample-variables.js';

export async function currentToken(options) {
  return customerToken.get() ?? (await guestToken(element('channel').value, options));
}

async function post(request, givenHeaders) {
  const headers = new Headers(givenHeaders);
  headers.set('content-type', 'application/json');
  function attempt(token) {
    if (token) headers.set('authorization', `Bearer ${token}`);
    return fetch(config.endpoint, { method: 'POST', headers, body: JSON.stringify(request) });
  }
  if (headers.get('authorization')) return attempt();

  const response = await attempt(await currentToken());
  if (response.status !== 401) return response;
  // A request that got 401 has not run, so even a mutation can be sent again.
  if (!customerToken.get()) return attempt(await currentToken({ renew: true }));
  notify('Your sign-in has expired. Go back to guest, and sign in again.');
  return response;
}

/** Sends an editor's request to this shop. An Authorization among `headers` wins over the page's. */
export async function send(request, headers) {
  async function query(text, variables) {
    const response = await post({ query: text, variables }, headers);
    return (await response.json()).data;
  }
  return post(await withSampleVariables(request, query), headers);
}

import { config, stored } from './page.js';

const guestUuid = stored(localStorage, 'guest');

let current;

async function requestToken(mcs) {
  const response = await fetch(config.guestTokenPath, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ mcs, uuid: guestUuid.get() ?? undefined }),
  });
  const body = await response.json();
  if (!response.ok) throw new Error(`No guest token: ${body.errors[0].message}`);
  guestUuid.set(body.uuid);
  return body.access_token;
}

/** Requests that start together share one token, and so cannot become two guests. */
export async function guestToken(mcs, { renew = false } = {}) {
  if (renew || current?.mcs !== mcs) current = { mcs, token: requestToken(mcs) };
  try {
    return await current.token;
  } catch (error) {
    current = undefined;
    throw error;
  }
}

import { customerToken, startSignIn } from './customer.js';
import { config, element, notify, stored } from './page.js';
import { currentToken } from './requests.js';

const SIGN_IN_FRAGMENT = '#sign-in';
const lastChannel = stored(sessionStorage, 'channel');
const channel = element('channel');

function showCaller() {
  const signedIn = customerToken.get() !== null;
  element('caller').textContent = signedIn ? 'Customer' : 'Guest';
  element('sign-in').hidden = signedIn;
  element('be-guest').hidden = !signedIn;
}

async function signIn() {
  if (location.origin === config.publicUrl) return startSignIn(channel.value, { askAgain: true });
  // The callback is at the public URL, and cannot read what another origin (localhost) has stored.
  const address = new URL(config.endpoint + location.search + SIGN_IN_FRAGMENT, config.publicUrl);
  address.searchParams.set('mcs', channel.value);
  location.assign(address);
}

function beGuest() {
  customerToken.clear();
  showCaller();
}

async function changeChannel() {
  lastChannel.set(channel.value);
  if (!customerToken.get()) return;
  // A token carries its channel, so the customer needs a new one.
  beGuest();
  await startSignIn(channel.value, { askAgain: false });
}

async function copyToken() {
  if (!isSecureContext) throw new Error('Copying needs https or a loopback address.');
  await navigator.clipboard.writeText(await currentToken({ renew: true }));
  notify('The token is in the clipboard. Send it as "Authorization: Bearer <token>".');
}

const reporting = (action) => async () => {
  notify('');
  try {
    await action();
  } catch (error) {
    notify(error.message);
  }
};

export async function setUpToolbar() {
  const address = new URL(location.href);
  const handedOver = address.hash === SIGN_IN_FRAGMENT;
  if (handedOver) lastChannel.set(address.searchParams.get('mcs'));
  if (config.channels.includes(lastChannel.get())) channel.value = lastChannel.get();
  showCaller();
  channel.addEventListener('change', reporting(changeChannel));
  element('sign-in').addEventListener('click', reporting(signIn));
  element('be-guest').addEventListener('click', reporting(beGuest));
  element('copy-token').addEventListener('click', reporting(copyToken));
  if (!handedOver) return;
  address.searchParams.delete('mcs');
  history.replaceState(null, '', address.pathname + address.search);
  await reporting(signIn)();
}

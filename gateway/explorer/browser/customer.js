import { config, stored } from './page.js';
import * as oauth from './vendor/oauth4webapi.js';

const server = { issuer: config.publicUrl, token_endpoint: `${config.publicUrl}/oauth2/token` };
const client = { client_id: config.clientId };
const redirectUri = config.publicUrl + config.callbackPath;
const attempt = stored(sessionStorage, 'sign-in');

export const customerToken = stored(sessionStorage, 'customer');

/** With `askAgain`, the login page shows even to someone whom the shop still knows. */
export async function startSignIn(mcs, { askAgain }) {
  if (!isSecureContext) throw new Error('Signing in needs https or a loopback address.');
  const verifier = oauth.generateRandomCodeVerifier();
  const state = oauth.generateRandomState();
  attempt.set({ verifier, state, search: location.search });
  const parameters = new URLSearchParams({
    ...client,
    response_type: 'code',
    scope: 'shop-customer',
    redirect_uri: redirectUri,
    code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
    state,
    mcs,
    ...(askAgain && { prompt: 'login' }),
  });
  location.assign(`/oauth2/authorize?${parameters}`);
}

/** Trades the callback's code for a token, and returns the address where the sign-in began. */
export async function finishSignIn() {
  const begun = attempt.get();
  attempt.clear();
  if (!begun) throw new Error('It was not started in this tab.');
  const answer = oauth.validateAuthResponse(server, client, new URL(location.href), begun.state);
  const response = await oauth.authorizationCodeGrantRequest(
    server,
    client,
    oauth.None(),
    answer,
    redirectUri,
    begun.verifier,
    { [oauth.allowInsecureRequests]: location.protocol === 'http:' },
  );
  const tokens = await oauth.processAuthorizationCodeResponse(server, client, response);
  customerToken.set(tokens.access_token);
  return config.endpoint + begun.search;
}

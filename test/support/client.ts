export const storefront = { client_id: 'demo-storefront', client_secret: 'demo-secret' };

export const englishMcs = '[brand=demo channel=web country=de currency=EUR language=en store=]';

export async function requestToken(url, parameters, headers = {}) {
  const response = await fetch(`${url}/oauth2/token`, {
    method: 'POST',
    headers,
    body: new URLSearchParams(parameters),
  });
  return { status: response.status, body: await response.json() };
}

/** Sends GraphQL to `endpoint` with one token. */
export function graphqlClient(endpoint, token) {
  async function send(query, variables, headers = {}) {
    const response = await fetch(endpoint, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...(token && { authorization: `Bearer ${token}` }),
        ...headers,
      },
      body: JSON.stringify({ query, variables }),
    });
    return { status: response.status, headers: response.headers, ...(await response.json()) };
  }
  return {
    token,
    /** The status, headers, data and errors. */
    send,
    /** The data. Any error fails the test. */
    async query(query, variables) {
      const { data, errors } = await send(query, variables);
      if (errors) throw new Error(JSON.stringify(errors, null, 2));
      return data;
    },
  };
}

/** A guest of the shop at `url`. `parameters` may hold `uuid` and `mcs`. */
export async function guestOf(url, parameters = {}) {
  const grant = { grant_type: 'client_credentials', scope: 'shop-guest' };
  const { body } = await requestToken(url, { ...grant, ...storefront, ...parameters });
  if (!body.access_token) throw new Error(JSON.stringify(body));
  return { ...graphqlClient(`${url}/api/graphql`, body.access_token), uuid: body.uuid };
}

export const demoPartner = { client_id: 'demo-partner', client_secret: 'demo-secret' };

/** A partner of the shop at `url`, with all scopes. `parameters` may hold `scope` and `mcs`. */
export async function partnerOf(url, parameters = {}) {
  const grant = { grant_type: 'client_credentials', ...demoPartner, ...parameters };
  const { body } = await requestToken(url, grant);
  if (!body.access_token) throw new Error(JSON.stringify(body));
  return graphqlClient(`${url}/api/graphql`, body.access_token);
}

import { readFileSync } from 'node:fs';
import type { FastifyReply } from 'fastify';
import { GRAPHQL_PATH } from '../../platform/graphql/addresses.ts';
import { html } from '../../platform/html.ts';
import type { Runtime } from '../../platform/runtime.ts';
import type { Channel } from '../../platform/shop/channel.ts';
import { EXPLORER_CLIENT_ID } from './client.ts';
import { CALLBACK_PATH, EXPLORER_PATH, GUEST_TOKEN_PATH } from './paths.ts';

export type Editor = 'sandbox' | 'graphiql';

const sandbox = {
  script:
    'https://embeddable-sandbox.cdn.apollographql.com/v2/embeddable-sandbox.umd.production.min.js',
  frameOrigin: 'https://sandbox.embed.apollographql.com',
};

const samples = readFileSync(new URL('samples.graphql', import.meta.url), 'utf8');

function contentSecurityPolicy(editor: Editor): string {
  return [
    "default-src 'none'",
    ...(editor === 'sandbox'
      ? [`script-src 'self' ${sandbox.script}`, `frame-src ${sandbox.frameOrigin}`]
      : ["script-src 'self'"]),
    // Both editors set styles from script, and GraphiQL's style sheet embeds its fonts.
    "style-src 'self' 'unsafe-inline'",
    'font-src data:',
    "img-src 'self' data:",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

function channelOption({ id, mcs, country, language, currency }: Channel) {
  return html`<option value="${mcs}">${id} (${country}, ${language}, ${currency})</option>`;
}

function render({ shop, publicUrl }: Runtime, editor: Editor) {
  const config = {
    publicUrl,
    endpoint: GRAPHQL_PATH,
    guestTokenPath: GUEST_TOKEN_PATH,
    callbackPath: CALLBACK_PATH,
    clientId: EXPLORER_CLIENT_ID,
    channels: shop.channels.map((channel) => channel.mcs),
    sandbox: editor === 'sandbox' ? sandbox : undefined,
    samples,
  };
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>API explorer · ${shop.name}</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="${EXPLORER_PATH}/explorer.css" />
        <script type="module" src="${EXPLORER_PATH}/main.js"></script>
      </head>
      <body data-config="${JSON.stringify(config)}">
        <header id="toolbar">
          <h1>${shop.name} <span>API explorer</span></h1>
          <label for="channel">Channel</label>
          <select id="channel">
            ${shop.channels.map(channelOption)}
          </select>
          <span id="caller"></span>
          <button id="copy-token" type="button">Copy token</button>
          <button id="sign-in" type="button" hidden>Sign in as a customer</button>
          <button id="be-guest" type="button" hidden>Back to guest</button>
        </header>
        <p id="notice" role="status"></p>
        <main id="editor"><noscript>The explorer needs JavaScript.</noscript></main>
      </body>
    </html>`;
}

export function sendPage(reply: FastifyReply, runtime: Runtime, editor: Editor) {
  return reply
    .type('text/html; charset=utf-8')
    .headers({
      'content-security-policy': contentSecurityPolicy(editor),
      'cache-control': 'no-store',
      'referrer-policy': 'strict-origin',
      'x-content-type-options': 'nosniff',
    })
    .send(render(runtime, editor).toString());
}

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { html, Html } from '../../../platform/html.ts';
import type { Channel } from '../../../platform/shop/channel.ts';
import type { Shop } from '../../../platform/shop/shop.ts';
import type { Client } from '../clients.ts';
import { pageLanguage, speakerOf, type Say } from './texts.ts';

const stylesheet = readFileSync(new URL('pages.css', import.meta.url), 'utf8');

/** For whom a page is drawn. */
export interface Audience {
  shop: Shop;
  channel: Channel;
  client?: Client;
}

export interface Page {
  title: string;
  content: Html;
  /** Marks the window's title, which a screen reader says first. */
  failed?: boolean;
}

export interface View extends Audience {
  say: Say;
}

export const viewOf = (audience: Audience): View => ({
  ...audience,
  say: speakerOf(audience.channel),
});

function backgroundRule(background: Client['background']): string {
  if (!background) return '';
  return 'colour' in background
    ? `body { background-color: ${background.colour}; }`
    : `body { background-image: url("${background.image}"); }`;
}

/** A policy cannot name every host, such as an IPv6 address. Then the scheme has to do. */
function policySource(address: string): string[] {
  if (!URL.canParse(address)) return [];
  const { origin, protocol } = new URL(address);
  return [/^https?:\/\/[a-z\d.:-]+$/.test(origin) ? origin : protocol];
}

function securityPolicy(style: string, client: Client | undefined): string {
  // Chromium applies form-action to every redirect that follows a form, up to the client's page.
  const destinations = client
    ? [...client.redirectUris, ...client.postLogoutRedirectUris, ...client.allowedOrigins]
    : [];
  const image = client?.background && 'image' in client.background ? client.background.image : '';
  return [
    "default-src 'none'",
    `style-src 'sha256-${createHash('sha256').update(style).digest('base64')}'`,
    ["img-src 'self' data:", ...policySource(image)].join(' '),
    ["form-action 'self'", ...new Set(destinations.flatMap(policySource))].join(' '),
    "frame-ancestors 'none'",
    "base-uri 'none'",
  ].join('; ');
}

/** A whole document, and the headers that must go with it. */
export function renderPage(view: View, { title, content, failed }: Page) {
  // A customer must see that the password goes to the shop, not to somebody else's app.
  const ownClient = view.client?.thirdParty ? undefined : view.client;
  const style = stylesheet + backgroundRule(ownClient?.background);
  const brand = ownClient?.name ?? view.shop.name;
  const document = html`<!doctype html>
    <html lang="${pageLanguage(view.channel)}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <title>${failed ? view.say('errorTitle', { title }) : title} · ${brand}</title>
        <link rel="icon" href="data:," />
        ${new Html(`<style>${style}</style>`)}
      </head>
      <body>
        <main>
          <p class="brand">${brand}</p>
          <h1>${title}</h1>
          ${content}
        </main>
      </body>
    </html>`;
  const headers = {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': securityPolicy(style, view.client),
    'cache-control': 'no-store',
    'referrer-policy': 'no-referrer',
    'x-content-type-options': 'nosniff',
    'x-frame-options': 'DENY',
  };
  return { headers, body: document.markup };
}

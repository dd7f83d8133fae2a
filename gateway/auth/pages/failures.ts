import { html } from '../../../platform/html.ts';
import type { Page, View } from './layout.ts';
import type { TextKey } from './texts.ts';

/** `details` are for the client's developer, and are not translated. */
export function failurePage({ say }: View, text: TextKey, details: string[]): Page {
  const explanation = html`<p>${say(text)}</p>`;
  const lines = details.map((detail) => html`<p class="detail" lang="en">${detail}</p>`);
  return { title: say('failed'), content: html`${explanation}${lines}` };
}

export function unknownMcsPage(view: View): Page {
  const known = view.shop.channels.map((channel) => channel.mcs);
  return failurePage(view, 'failed.mcs', known);
}

import { eventually } from '../../support/processes.ts';

const itemId = 'wool-hat';
const orderLines = [{ itemId, name: 'Hat', sku: itemId, price: 20, quantity: 1 }];
const events = [
  { itemView: { itemId } },
  { search: { query: 'zelt', total: 1, results: [{ productId: 'tent', itemIds: ['tent'] }] } },
  { search: { query: 'xylophon', total: 0, results: [] } },
  { checkout: { index: 1, step: 'address', orderLines } },
];

export async function tracking({ shop, partner, read, succeed }) {
  const guest = await shop.guest();
  await succeed(guest, 'tracking_setPrivacyConsent', { consent: { tracking: true } });
  await succeed(guest, 'tracking_init', { event: { ip: '192.0.2.1', url: '/' } });
  await succeed(guest, 'tracking_addEvents', { events });
  for (const term of ['zelt', 'xylophon']) {
    await guest.query(
      `{ core_search(filter: { searchTerm: "${term}", byUser: true }) { __typename } }`,
    );
  }

  // Events are written in batches.
  await eventually(async () => {
    const { steps, terms } = await partner.query(`{
      steps: partner_checkoutFunnel { steps { __typename } }
      terms: partner_searchesWithoutHits { __typename }
    }`);
    expect([steps.steps.length, terms.length]).not.toContain(0);
  });
  await read(guest, [
    'tracking_privacyConsent',
    'tracking_lastSeenItems',
    'tracking_lastSearchTerms',
    'core_lastSearchRecommendations(paging: { limit: 2 })',
  ]);
  await read(partner, [
    'partner_topSearches',
    'partner_searchesWithoutHits',
    'partner_checkoutFunnel',
  ]);
}

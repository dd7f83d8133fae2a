import { openTo, shoppers } from '../rows.ts';

const readers = ['the owner', 'a partner'];
const ownHistory = { allowed: readers, reachedBy: readers, scope: 'partner-analytics:read' };

export default {
  ...openTo(shoppers, [
    'tracking_addEvents',
    'tracking_init',
    'tracking_privacyConsent',
    'tracking_setPrivacyConsent',
  ]),
  tracking_lastSearchTerms: {
    ...ownHistory,
    async prepare(owner) {
      await owner.query(`mutation {
        tracking_setPrivacyConsent(consent: { tracking: true })
        tracking_addEvents(events: [{ search: { query: "buch", total: 1, results: [] } }])
      }`);
      return owner.id;
    },
    call: (id) => `tracking_lastSearchTerms(userId: "${id}") { count }`,
    reaches: (result) => result.count > 0,
  },
  tracking_lastSeenItems: {
    ...ownHistory,
    async prepare(owner) {
      await owner.query(`mutation {
        tracking_setPrivacyConsent(consent: { tracking: true })
        tracking_addEvents(events: [{ productView: { itemId: "book-1" } }])
      }`);
      return owner.id;
    },
    call: (id) => `tracking_lastSeenItems(userId: "${id}") { count }`,
    reaches: (result) => result.count > 0,
  },
};
